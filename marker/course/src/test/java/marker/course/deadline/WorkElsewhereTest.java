package marker.course.deadline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import marker.course.report.ReportNote;
import marker.course.testing.SampleCourse;
import marker.course.testing.SampleRepository;
import org.eclipse.jgit.lib.FileMode;
import org.junit.jupiter.api.Test;

class WorkElsewhereTest extends CourseFixture {
    @Test
    void workOutsideTheFolderIsFlaggedAndAnotherAssignmentsIsNot() throws IOException {
        push("beside", file("cw2/work.scala", "nothing yet"), file("work.scala", "first"));
        push("submodule", new SampleRepository.Item("year", FileMode.GITLINK, ""));
        push("earlier", file("cw1/work.scala", "another assignment"));
        course.write(true, DEADLINE, "folder: cw2");
        summary();
        assertThat(flags("beside")).singleElement().asString().contains("not marked: `work.scala`");
        assertThat(flags("earlier")).isEmpty();

        for (String folder : List.of("year", "year/cw2")) {
            course.write(true, DEADLINE, "folder: " + folder);
            summary();
            assertThat(flags("submodule")).singleElement().asString().contains("`year` is a git submodule");
        }
    }

    @Test
    void anUnusedRepositoryBesideANumberedOneIsFlagged() throws Exception {
        course.repository("empty");
        course.repository("alone");
        course.push("untouched", IN_TIME, "template");
        course.push("done", IN_TIME, "first");
        SampleRepository.bare(course.folder.resolve("class/alone-1.git"));
        SampleRepository.bare(course.folder.resolve("class/untouched-1.git"));
        for (String name : List.of("empty-1", "untouched-2", "done-1")) {
            SampleRepository.bare(course.folder.resolve("class/" + name + ".git"))
                    .commit("main", "first second");
        }
        summary();
        assertThat(flags("empty")).singleElement().asString().contains("a repository `empty-1`");
        assertThat(flags("untouched")).singleElement().asString().contains("a repository `untouched-2`");
        assertThat(flags("alone")).isEmpty();
        assertThat(flags("done")).isEmpty();
    }

    private void push(String student, SampleRepository.Item... items) throws IOException {
        String commit = course.repository(student).commit("main", SampleCourse.time(EARLY), items);
        course.log(student, "main", SampleCourse.NEW_BRANCH, commit, IN_TIME, "branch_creation");
    }

    private static SampleRepository.Item file(String path, String text) {
        return new SampleRepository.Item(path, FileMode.REGULAR_FILE, text);
    }

    private List<String> flags(String student) throws IOException {
        return course.report(student).notes().stream()
                .filter(ReportNote::needsStaff)
                .map(ReportNote::message)
                .toList();
    }
}
