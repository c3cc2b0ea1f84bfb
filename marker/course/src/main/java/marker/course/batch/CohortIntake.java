package marker.course.batch;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import marker.common.MarkingException;
import marker.course.cohort.Cohort;
import marker.course.report.Report;
import marker.course.student.Names;
import marker.course.student.Snapshot;
import marker.course.student.Student;
import marker.course.student.StudentId;
import marker.engine.result.Note;

/** A cohort's work as it is now, with no deadline. */
final class CohortIntake implements Intake {
    private static final Pattern NUMBER = Pattern.compile("-[1-9]$");

    private final Cohort cohort;
    private final Predicate<String> wanted;
    private final Map<StudentId, Student> students = new LinkedHashMap<>();
    private final Map<StudentId, List<String>> groups = new HashMap<>();
    /** The students whose ids end in a number, by the rest of their id. */
    private final Map<String, List<Student>> numbered;

    CohortIntake(Cohort cohort, Predicate<String> wanted) {
        cohort.requireWorkInStudentFolders(wanted);
        this.cohort = cohort;
        this.wanted = wanted;
        cohort.students().forEach(student -> students.put(student.id(), student));
        for (List<Student> group : cohort.groups()) {
            List<String> members =
                    group.stream().map(member -> member.id().text()).toList();
            group.forEach(member -> groups.put(member.id(), members));
        }
        this.numbered = cohort.students().stream()
                .filter(student -> NUMBER.matcher(student.id().collisionKey()).find())
                .collect(groupingBy(
                        student -> NUMBER.matcher(student.id().collisionKey()).replaceFirst("")));
    }

    @Override
    public List<StudentId> students() {
        return List.copyOf(students.keySet());
    }

    @Override
    public Assessment assess(StudentId student, Marking marking) throws IOException, InterruptedException {
        Student.Source source = requireNonNull(students.get(student)).source();
        MarkedWork work = MarkedWork.of(source, wanted, marking);
        Optional<String> elsewhere = work.isZero() ? namesakeOf(student) : Optional.empty();
        if (work.isZero() && elsewhere.isEmpty()) {
            elsewhere = source.secondRepository();
        }
        Snapshot snapshot = elsewhere
                .map(fact ->
                        work.snapshot().with(Note.of(Note.Kind.MISSING, fact).forStaff()))
                .orElse(work.snapshot());
        return new Assessment(
                Report.of(student.text(), snapshot.commit(), snapshot.notes(), work.result())
                        .withDeadlines(List.of(), groups.getOrDefault(student, List.of())),
                repositoryOf(student).orElse(null),
                snapshot.submission().digest());
    }

    @Override
    public Names names() {
        return cohort.names();
    }

    @Override
    public Optional<String> repositoryOf(StudentId student) {
        return cohort.repositoryOf(student);
    }

    @Override
    public List<String> warnings() {
        return cohort.warnings();
    }

    /** A second repository or upload of `x` is often called `x-1`, and is then taken for another student. */
    private Optional<String> namesakeOf(StudentId student) {
        return numbered.getOrDefault(student.collisionKey(), List.of()).stream()
                .filter(this::mayHaveFiles)
                .findFirst()
                .map(other -> "There is also a submission `" + other.id()
                        + "`, which was marked as a different student. This student's work may be there.");
    }

    private boolean mayHaveFiles(Student student) {
        try {
            return student.source().read(wanted).submission().files().stream()
                    .anyMatch(file -> wanted.test(file.path()));
        } catch (IOException | MarkingException e) {
            return true;
        }
    }
}
