package marker.app;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import marker.course.github.OrganisationStandIn;
import marker.course.testing.Folders;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each of these is refused before the host is asked anything. */
class DistributeCommandTest {

    @TempDir
    private Path folder;

    private OrganisationStandIn host;

    @BeforeEach
    void write() throws IOException {
        host = new OrganisationStandIn(folder.resolve("host"));
        Sums.writeInto(folder);
        Folders.write(folder.resolve("roster.csv"), "student\ns1\n");
        Folders.write(folder.resolve("kits/sums/marker-kit/answers.bin"), "");
    }

    @AfterEach
    void stop() {
        host.close();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "distribute: none | | does not say where",
                "distribute: https://host/course | | not the name of an organisation",
                "distribute: {organisation: course, name: '{username}'} | | needs {student} or {group}",
                "distribute: course | , kit: sums | There is no kit in",
            })
    void aMistakeInTheCourseFileIsNamed(String key, String own, String message) throws IOException {
        assertThat(refusal(key, "{path: sums" + requireNonNullElse(own, "") + "}"))
                .contains(message);
    }

    @Test
    void aKitThatHoldsTheSolutionOrALinkIsRefused() throws IOException {
        Path work = Folders.write(folder.resolve("kits/sums/" + Sums.FILE), Sums.RIGHT);
        assertThat(refusal("distribute: course", "{path: sums}")).contains(Sums.FILE, "is the solution");

        Files.delete(work);
        Files.createSymbolicLink(work, folder.resolve("sums").resolve(Sums.FILE));
        assertThat(refusal("distribute: course", "{path: sums}")).contains("is a link");
    }

    @Test
    void aTermsAssignmentsAreNotAllHandedOutByAccident() throws IOException {
        Folders.write(folder.resolve("later/assignment.yaml"), Sums.SCHEME);

        assertThat(refusal("distribute: course", "{path: sums}, {path: later}")).contains("--assignment: sums, later");
    }

    private String refusal(String key, String assignments) throws IOException {
        Path file = Folders.write(
                folder.resolve("course.yaml"),
                "roster: roster.csv\nout: out\n" + host.section() + "\n" + key + "\nassignments: [" + assignments
                        + "]\n");
        Cli run = Cli.inThisJvm("distribute", file);
        assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(2);
        return run.err();
    }
}
