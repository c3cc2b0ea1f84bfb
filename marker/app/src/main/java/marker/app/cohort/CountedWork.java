package marker.app.cohort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import marker.app.options.OpenCourse;
import marker.common.BadInputException;
import marker.common.MarkingException;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.deadline.CountedDownloads;
import marker.course.deadline.Member;
import marker.course.deadline.Members;
import marker.course.deadline.Timetable;
import marker.course.report.Report;
import marker.course.report.ReportJson;
import marker.course.report.ReportTask;
import marker.course.student.Snapshot;
import marker.course.student.Student;
import marker.course.student.StudentId;
import marker.engine.result.Status;
import org.jspecify.annotations.Nullable;

/** A course's students with the work that their reports are about, so that a change after the deadline hides nothing. */
final class CountedWork implements AutoCloseable {
    private final Course course;
    private final CourseAssignment assignment;
    private final Path reports;
    private final OpenCourse open;
    private final Members members;
    private @Nullable CountedDownloads downloads;

    CountedWork(OpenCourse open, CourseAssignment assignment, String id) {
        this.course = open.course();
        this.assignment = assignment;
        this.reports = open.out().resolve(id);
        this.open = open;
        this.members = Members.of(assignment, id, open.github(), open.ledger());
    }

    static void requireReports(Path reports) {
        if (!Files.isDirectory(reports.resolve("students"))) {
            throw new BadInputException(reports
                    + " holds no reports, so it is not known which work counts; run `marker mark` on the course"
                    + " first, or give the --out that you gave to `marker mark`");
        }
    }

    Members members() {
        return members;
    }

    /** Every student once, with the rest of their group. */
    List<List<Student>> teams() {
        Map<StudentId, List<Student>> teams = new LinkedHashMap<>();
        for (Member member : members.all()) {
            teams.computeIfAbsent(member.team().get(0), id -> new ArrayList<>())
                    .add(new Student(member.id(), wanted -> read(member, wanted)));
        }
        return List.copyOf(teams.values());
    }

    @Override
    public synchronized void close() {
        if (downloads != null) {
            downloads.close();
        }
    }

    private Snapshot read(Member member, Predicate<String> wanted) throws IOException {
        Path file =
                reports.resolve("students").resolve(member.id().folderName()).resolve("report.json");
        Report report = ReportJson.read(file)
                .orElseThrow(() -> new MarkingException("There is no report. Mark the course again."));
        if (member.isDownloaded()) {
            return downloads(report).read(member, report, wanted);
        }
        String commit = report.commit();
        if (commit != null) {
            return open.mirrors().of(member.address()).read(commit, assignment.folder(), wanted);
        }
        if (report.status() == Status.ERROR) {
            throw new MarkingException("Marking found no commit. " + report.failure());
        }
        return Snapshot.empty(
                "Nothing was " + (assignment.enrolment().usesGit() ? "pushed" : "uploaded") + " in time.");
    }

    /** A report gives the ids of the tasks, for which the reference would otherwise have to be run. */
    private synchronized CountedDownloads downloads(Report sample) {
        if (downloads == null) {
            List<String> tasks = sample.tasks().stream().map(ReportTask::id).toList();
            downloads = new CountedDownloads(Timetable.of(course, assignment, tasks, members, open.ledger()));
        }
        return downloads;
    }
}
