package marker.course.download;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import marker.common.MarkingException;
import marker.course.cohort.Cohort;
import marker.course.student.Student;
import marker.course.student.StudentId;
import marker.engine.submission.FileKinds;

/** Reads students' work from the kept downloads. Each zip is opened once, and threads may share it. */
public final class OpenDownloads implements AutoCloseable {
    private record Open(Cohort cohort, Map<StudentId, Student> students) {}

    private final KeptDownloads kept;
    private final Map<StudentId, List<Event>> events;
    private final Map<String, Open> open = new ConcurrentHashMap<>();

    OpenDownloads(KeptDownloads kept, Map<StudentId, List<Event>> events) {
        this.kept = kept;
        this.events = events;
    }

    /**
     * Oldest first.
     *
     * @param given the times that staff gave, by the name of the download that each is for, oldest first
     */
    public List<HandIn> of(StudentId student, Map<String, Instant> given, Predicate<String> wanted) {
        return HandIns.of(events.getOrDefault(student, List.of()), given, this, wanted);
    }

    @Override
    public void close() {
        open.values().forEach(each -> each.cohort().close());
        open.clear();
    }

    Student.Source filesOf(Event.Work work) {
        return wanted -> {
            Open download = open.computeIfAbsent(work.download(), name -> {
                Cohort cohort = kept.open(name);
                return new Open(cohort, cohort.students().stream().collect(toMap(Student::id, student -> student)));
            });
            return requireNonNull(download.students().get(work.owner().id()))
                    .source()
                    .read(wanted);
        };
    }

    /** Work that cannot be read is like no other. Marking meets the same failure, and reports it. */
    String digestOf(Event.Work work, Predicate<String> wanted) {
        return digestOf(filesOf(work), wanted.or(FileKinds::isWorthReading))
                .or(() -> digestOf(filesOf(work), wanted))
                .orElse(work.download());
    }

    private static Optional<String> digestOf(Student.Source files, Predicate<String> wanted) {
        try {
            return Optional.of(files.read(wanted).submission().digest());
        } catch (IOException | MarkingException unreadable) {
            return Optional.empty();
        }
    }
}
