package marker.languages;

import static marker.languages.HostFaultsTest.GREETS;
import static marker.languages.HostFaultsTest.mark;
import static marker.languages.HostFaultsTest.program;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import marker.engine.Marker;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import marker.languages.testing.Processes;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Isolated("it kills every probe that starts while it runs")
class KilledProcessesTest {
    /** The reference never sleeps, so the process that is killed is the student's. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            run: sh work.sh                                       ; sleep ; false
            run: sh work.sh | cat                                 ; sleep ; false
            run: sh work.sh 2>/dev/null | cat                     ; sleep ; true
            run: sh work.sh                                       ; java  ; false
            "build: sh work.sh >out || exit 1\\n    run: cat out" ; sleep ; false
            """, quoteCharacter = '"')
    void whatIsKilledOnceFromOutsideIsTriedAgain(String commands, String victim, boolean flagged) throws Exception {
        Marker marker = Schemes.open(program(commands.replace("\\n", "\n")), Mode.FINAL);
        List<ProcessHandle> others = Processes.probes();
        CompletableFuture<Result> marking =
                CompletableFuture.supplyAsync(() -> mark(marker, "sleep 1.001 || exit\n" + GREETS));

        List<ProcessHandle> sleepers = List.of();
        while (sleepers.isEmpty() && !marking.isDone()) {
            Thread.sleep(10);
            sleepers = Processes.running("sleep", "1.001");
        }
        assertThat(sleepers).isNotEmpty();
        (victim.equals("sleep") ? sleepers : Processes.probes())
                .stream().filter(process -> !others.contains(process)).forEach(ProcessHandle::destroyForcibly);

        assertThat(Schemes.marks(marking.get())).isEqualTo("1");
        assertThat(marking.get().notes().stream().anyMatch(Note::needsStaff)).isEqualTo(flagged);
    }
}
