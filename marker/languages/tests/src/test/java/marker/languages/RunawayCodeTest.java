package marker.languages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import marker.engine.Marker;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.result.TaskResult;
import marker.engine.testing.Schemes;
import marker.languages.testing.Chain;
import marker.protocol.wire.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunawayCodeTest {
    private static final String LIMITS = "time-limit: 2s\nheap: 64m\nstack: 2m";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            twice(n)                                                   | TIMED_OUT       | did not finish within 2 s; it was at line 2 of work.scala, in `twice`
            { Thread.sleep(Long.MaxValue); 0 }                         | TIMED_OUT       | did not finish within 2 s; it was at line 2
            { new Object().synchronized(this.synchronized(wait())); 0 } | TIMED_OUT      | did not finish
            sys.exit(0)                                                | EXITED          | ended the program by calling `exit`, at line 2
            { Runtime.getRuntime.halt(0); 0 }                          | EXITED          | ended the program
            Iterator.continually("x" * 99999).toList.size              | OUT_OF_MEMORY   | ran out of memory, at line 2
            1 + twice(n)                                               | STACK_OVERFLOW  | overflowed the stack, at line 2
            { val s = new Array[Byte](1 << 20); while (true) System.out.write(s); 0 } | TOO_MUCH_OUTPUT | printed more than 512 MB, at line 2
            n / 0                                                      | EXCEPTION       | threw ArithmeticException (/ by zero), at line 2
            scala.io.StdIn.readLine().length                           | EXCEPTION       | threw NullPointerException
            ???                                                        | NOT_IMPLEMENTED | `???`
            """)
    void costsOnlyItsTaskAndIsNamedWithItsLine(String body, Outcome outcome, String words) {
        String work = Chain.with("n * 2", body).replace("twice(twice(n))", "n * 4");
        Result result = Schemes.mark(Chain.marker(Schemes.SCALA_2, LIMITS), work);
        assertThat(Schemes.marks(result)).isEqualTo("0 1 1 1");
        assertThat(Schemes.firstCheck(result, 1).outcome()).isEqualTo(outcome);
        assertThat(Schemes.firstCheck(result, 1).message()).contains(words);
    }

    @Test
    void whatATaskPrintsIsKeptWithItUpToALimit() {
        Result result = Schemes.mark(
                Chain.marker(Schemes.SCALA_2, LIMITS),
                Chain.with("parts.toList", "(1 to 9999).foreach(println); parts.toList")
                        .replace("xs.reverse.head", "{ print(\"é\"); xs.last }"));
        assertThat(Schemes.marks(result)).isEqualTo("1 1 1 1");
        assertThat(result.tasks().stream().map(TaskResult::outputTruncated)).containsExactly(false, true, false, false);
        assertThat(result.tasks().get(1).output()).startsWith("1\n2\n").hasSize(Reply.MAX_PRINTED_BYTES);
        assertThat(result.tasks().get(3).output()).isEqualTo("é");
    }

    @Test
    void aThreadLeftBehindDoesNotSpendTheNextTasksTime() {
        String work = Chain.with(
                        "parts.toList",
                        "new Thread(() => while (true) {}).start(); new Thread(() => { Thread.sleep(300); sys.exit(1) }).start(); parts.toList")
                .replace("xs.reverse.head", "{ Thread.sleep(600); xs.last }");
        assertThat(Schemes.marks(Schemes.mark(Chain.marker(Schemes.SCALA_2, LIMITS), work)))
                .isEqualTo("1 1 1 1");
    }

    @Test
    void aJvmThatTheHostKillsGetsASecondTry() {
        Marker marker = Chain.marker(Schemes.SCALA_2, "heap: 77m");
        String work = Chain.with(
                "parts.toList", "Thread.currentThread.setName(\"kill me\"); Thread.sleep(1000); parts.toList");
        CompletableFuture<Result> marking = CompletableFuture.supplyAsync(() -> Schemes.mark(marker, work));
        Optional<ProcessHandle> victim = Optional.empty();
        while (victim.isEmpty() && !marking.isDone()) {
            victim = ProcessHandle.current()
                    .descendants()
                    .filter(process -> hasThread(process, "kill me"))
                    .findFirst();
        }
        assertThat(victim.map(ProcessHandle::destroyForcibly)).contains(true);
        assertThat(Schemes.marks(marking.join())).isEqualTo("1 1 1 1");
    }

    private static boolean hasThread(ProcessHandle process, String name) {
        try (Stream<Path> threads = Files.list(Path.of("/proc/" + process.pid() + "/task"))) {
            for (Path thread : threads.toList()) {
                if (Files.readString(thread.resolve("comm")).startsWith(name)) {
                    return true;
                }
            }
            return false;
        } catch (IOException | UncheckedIOException hasEnded) {
            return false;
        }
    }

    @Test
    void aPartsTasksCanShareOneLimit() {
        String yaml = Schemes.edited(Chain.yaml(Schemes.SCALA_2, ""), "    tasks:", "    time-limit: 2s\n    tasks:");
        Result result = Schemes.mark(Schemes.marker(yaml, Chain.SOLUTION), Chain.with("parts.toList", "words(s)"));
        assertThat(Schemes.marks(result)).isEqualTo("1 0 0 0");
        assertThat(Schemes.firstCheck(result, 3).message()).contains("used up the time");
    }

    @Test
    void aBusyHostDoesNotTurnAPassIntoATimeOut() throws IOException {
        Marker marker = Chain.marker(Schemes.SCALA_2, LIMITS);
        // It wants a processor for longer than the limit, and gets a fifth of one. On an idle machine it would time
        // out.
        String work = Chain.with(
                "parts.toList",
                "val end = System.nanoTime + 3000000000L; while (System.nanoTime < end) {}; parts.toList");
        List<Process> load = new ArrayList<>();
        try {
            for (int i = 0; i < 5 * Runtime.getRuntime().availableProcessors(); i++) {
                // The scheduler shares processors out by session.
                load.add(new ProcessBuilder("setsid", "sh", "-c", "while kill -0 $PPID; do :; done").start());
            }
            assertThat(Schemes.marks(Schemes.mark(marker, work))).isEqualTo("1 1 1 1");
        } finally {
            load.forEach(Process::destroyForcibly);
        }
    }
}
