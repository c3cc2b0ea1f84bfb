package marker.course.deadline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import marker.course.git.RemoteAddress;
import marker.course.ledger.Push;
import marker.course.testing.SampleCourse;
import marker.course.testing.SampleRepository;
import org.eclipse.jgit.lib.FileMode;
import org.junit.jupiter.api.BeforeEach;

/** A course whose students upload, as the server would record it. */
abstract class UploadFixture extends HandInFixture {
    @BeforeEach
    void enrol() throws IOException {
        write("roster.csv", "student,group", "alone,", "left,Pair", "right,pair");
    }

    void uploads(String... lines) throws IOException {
        course(Stream.concat(
                        Stream.concat(Stream.of(DEADLINE), Stream.of(lines)),
                        Stream.of("/roster: roster.csv", "/uploads: true"))
                .toArray(String[]::new));
    }

    void upload(String student, String time, String content) throws Exception {
        RemoteAddress address = timetable().members().named(student).address();
        Path path = Path.of(address.toString());
        SampleRepository repository = Files.exists(path) ? new SampleRepository(path) : SampleRepository.bare(path);
        String before = repository.tip("main").orElse(SampleCourse.NEW_BRANCH);
        Instant at = SampleCourse.time(time);
        String commit =
                repository.commit("main", at, new SampleRepository.Item("work.scala", FileMode.REGULAR_FILE, content));
        ledger.pushes()
                .record(new Push(
                        address.key(), "refs/heads/main", before, commit, at, Push.Source.UPLOAD, null, student));
    }

    /** Such as "2025-03-28T17:00". */
    static List<String> dueFor(Timetable timetable, String student) {
        return timetable.of(timetable.members().named(student)).stream()
                .map(due -> due.time().toLocalDateTime().toString())
                .toList();
    }
}
