package marker.app.cohort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import marker.common.BadInputException;
import marker.common.MarkingException;
import marker.course.coursefile.CourseAssignment;
import marker.course.deadline.Member;
import marker.course.deadline.Members;
import marker.course.git.Mirrors;
import marker.course.report.Report;
import marker.course.report.ReportJson;
import marker.course.student.Snapshot;
import marker.course.student.Student;
import marker.course.student.StudentId;
import marker.engine.result.Status;

/** A course's students with the commits that their reports name, so that a push after the deadline hides nothing. */
record MarkedCommits(CourseAssignment assignment, Path reports, Mirrors mirrors) {
    MarkedCommits {
        if (!Files.isDirectory(reports.resolve("students"))) {
            throw new BadInputException(reports
                    + " holds no reports, so it is not known which commits count; run `marker mark` on the course"
                    + " first, or give the --out that you gave to `marker mark`");
        }
    }

    /** Every student once, with the rest of their group. */
    List<List<Student>> teamsOf(Members members) {
        Map<StudentId, List<Student>> teams = new LinkedHashMap<>();
        for (Member member : members.all()) {
            StudentId first =
                    member.group().isEmpty() ? member.id() : member.group().get(0);
            teams.computeIfAbsent(first, id -> new ArrayList<>())
                    .add(new Student(member.id(), wanted -> read(member, wanted)));
        }
        return List.copyOf(teams.values());
    }

    private Snapshot read(Member member, Predicate<String> wanted) throws IOException {
        Path file =
                reports.resolve("students").resolve(member.id().folderName()).resolve("report.json");
        Report report = ReportJson.read(file)
                .orElseThrow(() -> new MarkingException("There is no report. Mark the course again."));
        String commit = report.commit();
        if (commit != null) {
            return mirrors.of(member.address()).read(commit, assignment.folder(), wanted);
        }
        if (report.status() == Status.ERROR) {
            throw new MarkingException("Marking found no commit. " + report.failure());
        }
        return Snapshot.empty("Nothing was pushed in time.");
    }
}
