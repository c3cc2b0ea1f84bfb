package marker.languages.marking;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import marker.engine.AssignmentMarker;
import marker.engine.Marker;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Overrides;
import marker.engine.marking.AnswerChecker;
import marker.engine.result.Mode;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import marker.engine.toolchain.SandboxedTools;
import marker.languages.testing.Processes;
import marker.sandbox.SandboxChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** The one JVM in which a scheme's judges serve every student. */
@Isolated
class JudgesTest {
    private static final String SCHEME = """
            language: java 17
            parts:
              - file: Work.java
                tasks:
                  - title: any even number
                    marks: 1
                    checks: [{call: even(), judge: '%s'}]
                  - {title: one, marks: 1, checks: [one()]}
            """;
    private static final String EVEN = "actual % 2 == 0";

    private static String work(int even) {
        return "class Work { static int even() { return " + even + "; } static int one() { return 1; } }";
    }

    private static Path folder(String judge) {
        return Schemes.folder("assignment.yaml", SCHEME.formatted(judge), "Work.java", work(2));
    }

    private static Result mark(Marker marker, int even) {
        return marker.mark(Schemes.submission("Work.java", work(even)));
    }

    @Test
    void aJudgeThatThrowsAnErrorMeansAWrongAnswerThatStaffHearOf() {
        try (Marker marker = Schemes.open(
                folder("java.util.Optional.of(actual).filter(n -> n > 0).orElseThrow(AssertionError::new) > 0"),
                Mode.FINAL)) {
            Result result = mark(marker, -1);

            assertThat(Schemes.marks(result)).isEqualTo("0 1");
            assertThat(result.notes())
                    .anyMatch(note -> note.needsStaff() && note.message().contains("AssertionError"));
            assertThat(Schemes.marks(mark(marker, 4))).isEqualTo("1 1");
        }
    }

    /** The server's queue interrupts a job that is overdue. */
    @Test
    void theVerdictOnInterruptedWorkGoesToNobodyElse() throws InterruptedException {
        String slowForSix = "(actual != 6 || new java.util.concurrent.CompletableFuture<Boolean>()"
                + ".completeOnTimeout(true, 2, java.util.concurrent.TimeUnit.SECONDS).join()) && " + EVEN;
        try (Marker marker = Schemes.open(folder(slowForSix), Mode.FINAL)) {
            Thread job = new Thread(() -> mark(marker, 6));
            job.start();
            while (job.isAlive() && !aJudgeIsThinking()) {
                Thread.sleep(10);
            }
            assertThat(job.isAlive()).isTrue();
            job.interrupt();
            job.join();

            assertThat(Stream.of(7, 8).map(even -> Schemes.marks(mark(marker, even))))
                    .containsExactly("0 1", "1 1");
        }
    }

    private static boolean aJudgeIsThinking() {
        return Thread.getAllStackTraces().values().stream()
                .map(calls -> Stream.of(calls)
                        .map(call -> call.getClassName() + "." + call.getMethodName())
                        .collect(joining(" ")))
                .anyMatch(calls -> calls.contains("ProbeSession.run " + AnswerChecker.class.getName()));
    }

    @Test
    void aKilledJudgeIsReplacedAndAClosedMarkerLeavesNone() {
        try (SandboxedTools tools = new SandboxedTools(SandboxChoice.AUTO, step -> {})) {
            List<ProcessHandle> others = Processes.probes();
            Marker marker = AssignmentMarker.open(Assignment.read(folder(EVEN), Overrides.NONE), tools);
            assertThat(Schemes.marks(mark(marker, 4))).isEqualTo("1 1");
            List<ProcessHandle> judges = Processes.probes().stream()
                    .filter(jvm -> !others.contains(jvm))
                    .toList();
            assertThat(judges).hasSize(1);

            judges.forEach(ProcessHandle::destroyForcibly);
            assertThat(Schemes.marks(mark(marker, 6))).isEqualTo("1 1");

            marker.close();
            assertThat(Processes.probes()).isSubsetOf(others);
            assertThat(Schemes.marks(mark(marker, 8))).isEqualTo("1 1");
            assertThat(Processes.probes()).isSubsetOf(others);
        }
    }

    @Test
    void anEditOfTheReferenceDoesNotReachTheFingerprintOfAnOpenMarker() throws IOException {
        Path folder = folder(EVEN);
        try (Marker marker = Schemes.open(folder, Mode.FINAL)) {
            String before = marker.checksFingerprint();

            Files.writeString(folder.resolve("Work.java"), work(4));

            assertThat(marker.checksFingerprint()).isEqualTo(before);
            assertThat(Schemes.open(folder, Mode.FINAL).checksFingerprint()).isNotEqualTo(before);
        }
    }
}
