package marker.languages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static marker.sandbox.SandboxChoice.CONTAINER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marker.common.MarkingException;
import marker.engine.AssignmentMarker;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import marker.languages.python.PythonContainmentTest;
import marker.languages.sandbox.HostToolsTest;
import marker.languages.sandbox.Shells;
import marker.languages.testing.Chain;
import marker.sandbox.Budget;
import marker.sandbox.Event;
import marker.sandbox.SandboxedProcess;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The namespace sandboxes' own tests, on the engine that .ci/services starts and no other. */
@Tag("slow")
class ContainerTest {
    private final ContainmentTest containment = new ContainmentTest();
    private final HostToolsTest hostTools = new HostToolsTest();

    @BeforeAll
    static void needsTheTestsOwnEngine() {
        String engine = System.getenv("MARKER_TEST_DOCKER");
        assumeTrue(engine != null || System.getenv("CI") != null, "source .ci/services first");
        assertThat(System.getenv("DOCKER_HOST")).isEqualTo("unix://" + engine + "/socket");
    }

    @Test
    void theHostsFilesPortsAndProcessesAreOutOfReach(@TempDir Path host) throws IOException {
        containment.theHostsFilesPortsAndProcessesAreOutOfReach(CONTAINER, host);
    }

    @Test
    void codeHasNoPrivilegeAndNothingOfTheHostsSettings() {
        containment.codeHasNoPrivilegeAndNothingOfTheHostsSettings(CONTAINER);
    }

    @Test
    void diskThreadsAndMemoryRunOutInsideTheSandboxOnly() {
        containment.diskThreadsAndMemoryRunOutInsideTheSandboxOnly(CONTAINER);
    }

    @Test
    void theImagesPythonIsContainedToo(@TempDir Path host) throws IOException {
        new PythonContainmentTest().theHostsFilesPortsAndProcessesAreOutOfReach(CONTAINER, host);
        new PythonContainmentTest().diskProcessesAndMemoryRunOutInsideTheSandboxOnly(CONTAINER);
    }

    @Test
    void noProcessOutlivesItsRun() {
        containment.noProcessOutlivesItsRun(CONTAINER);
    }

    @Test
    void theImagesToolsRunAndAreMetered() {
        hostTools.toolsRunWhatTheyBuildAndSeeNothingPrivate(CONTAINER);
        hostTools.childrenThatHaveEndedSpendTheBudget(CONTAINER);
        hostTools.childrenShareTheMemoryAndNoneCanTakeMoreAlone(CONTAINER);
    }

    @Test
    void codeCannotStopTheProcessThatMeasuresIt() {
        try (SandboxedProcess jvm = Shells.shellIn(Schemes.tools(CONTAINER).sandbox())) {
            assertThat(Shells.run(jvm, "kill -0 1")).contains("not permitted");
            jvm.send("printf 'a\\r\\n.\\n) R' >/proc/$$/comm; while :; do :; done".getBytes(UTF_8));
            assertThat(jvm.next(new Budget(Duration.ofMillis(500)))).isEqualTo(new Event.OutOfTime());
        }
    }

    @Test
    void aContainerThatIsStoppedFromOutsideIsNoFaultOfTheCode() throws IOException, InterruptedException {
        Set<String> others = containers();
        try (SandboxedProcess jvm = Shells.shellIn(Schemes.tools(CONTAINER).sandbox())) {
            Set<String> own = containers();
            own.removeAll(others);
            assertThat(own).hasSize(1);
            docker("kill", own.iterator().next());
            assertThatThrownBy(() -> jvm.next(new Budget(Shells.AMPLE)))
                    .isInstanceOf(MarkingException.class)
                    .hasMessageContaining("stopped from outside");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            twice(n)                                      | TIMED_OUT
            { Thread.sleep(Long.MaxValue); 0 }            | TIMED_OUT
            { Runtime.getRuntime.halt(0); 0 }             | EXITED
            Iterator.continually("x" * 99999).toList.size | OUT_OF_MEMORY
            """)
    void runawayCodeCostsOnlyItsTask(String body, Outcome outcome) {
        AssignmentMarker usual = Chain.marker(Schemes.SCALA_2, "time-limit: 2s\nheap: 64m\nstack: 2m");
        Result result = Schemes.mark(
                new AssignmentMarker(usual.assignment(), usual.key(), Schemes.tools(CONTAINER)),
                Chain.with("n * 2", body).replace("twice(twice(n))", "n * 4"));
        assertThat(Schemes.marks(result)).isEqualTo("0 1 1 1");
        assertThat(Schemes.firstCheck(result, 1).outcome()).isEqualTo(outcome);
        assertThat(result.sandbox()).isEqualTo("container");
    }

    /** Those that this JVM started. */
    private static Set<String> containers() throws IOException, InterruptedException {
        String label = "label=marker.sandbox=" + ProcessHandle.current().pid();
        return new HashSet<>(docker("ps", "--quiet", "--filter", label).lines().toList());
    }

    private static String docker(String... arguments) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("docker").redirectErrorStream(true);
        builder.command().addAll(List.of(arguments));
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        return printed;
    }
}
