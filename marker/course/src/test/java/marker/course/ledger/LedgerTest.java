package marker.course.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.Threads;
import marker.course.git.RemoteAddress;
import marker.course.report.Report;
import marker.course.sqlite.Database;
import marker.course.sqlite.Schema;
import marker.engine.result.Mode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LedgerTest {
    private static final String REPOSITORY = "github.com/example-course/sample";
    private static final Instant NOON = Instant.parse("2027-01-19T12:00:00Z");

    @TempDir
    Path out;

    /** The sample stands for every ledger that is in use, so it must never be written again. */
    @Test
    void opensALedgerOfVersionOne() throws IOException {
        copySample();
        try (Ledger ledger = Ledger.open(out)) {
            assertThat(ledger.pushes()
                            .latest(REPOSITORY, "refs/heads/main")
                            .orElseThrow()
                            .commit())
                    .isEqualTo("b".repeat(40));
            assertThat(ledger.pushes().logReadAt(REPOSITORY)).contains(Instant.parse("2027-01-20T12:00:00Z"));
            Report report = ledger.finalReport("words", "overridden").orElseThrow();
            assertThat(report.mark()).isEqualByComparingTo("7.25");
            assertThat(report.override().replacedMark()).isEqualByComparingTo("8.5");
            assertThat(report.deadlines().get(0).daysLate()).isEqualTo(1);
            assertThat(ledger.decisions().chosenCommit("words", "overridden", List.of("2")))
                    .isPresent();
            assertThat(ledger.decisions().chosenCommit("words", "overridden", List.of("1")))
                    .isEmpty();
            assertThat(ledger.decisions().isReleased("words")).isTrue();
            assertThat(ledger.runs().latest("words", Mode.FINAL).orElseThrow().students())
                    .containsExactly("overridden");
            assertThat(History.of(ledger, "overridden", Set.of())).hasSize(6);
        }
    }

    @Test
    void aMigrationIsWholeOrNotAtAllAndANewerLedgerIsRefused() throws IOException {
        copySample();
        String later = "CREATE TABLE later (id INTEGER);";
        assertThatThrownBy(() -> withFurtherScripts(later, "broken").open(Ledger.fileIn(out)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("The ledger");
        Ledger.open(out).close();
        try (Database database = withFurtherScripts(later).open(Ledger.fileIn(out))) {
            assertThat(database.query("SELECT count(*) FROM pushes", row -> row.getInt(1)))
                    .containsExactly(2);
        }
        assertThatThrownBy(() -> Ledger.open(out))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("upgrade the marker");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pushes", "readings", "results", "runs", "overrides", "releases"})
    void nothingOnRecordCanBeChanged(String table) throws IOException {
        copySample();
        try (Database database = Ledger.SCHEMA.open(Ledger.fileIn(out))) {
            for (String change : List.of("DELETE FROM " + table, "UPDATE " + table + " SET at = 0")) {
                assertThatThrownBy(() -> database.execute(change)).hasMessageContaining("only ever added to");
            }
        }
    }

    @Test
    void aPushIsRecordedOnceHoweverOftenItIsTold() {
        try (Ledger ledger = Ledger.open(out.resolve("odd ?#%20 é"))) {
            assertThat(ledger.pushes().record(push("b", NOON, "one"))).isTrue();
            assertThat(ledger.pushes().record(push("b", NOON.plusSeconds(60), "one")))
                    .isFalse();
            assertThat(ledger.pushes().record(push("b", NOON, "two"))).isFalse();
            assertThat(ledger.pushes().record(push("c", NOON.minusSeconds(60), "arrives-last")))
                    .isTrue();
            assertThat(ledger.pushes().latest(REPOSITORY, "refs/heads/main")).contains(push("b", NOON, "one"));
        }
        assertThat(Ledger.fileIn(out.resolve("odd ?#%20 é"))).isNotEmptyFile();
    }

    @Test
    void severalWritersAtOnceLoseAndDoubleNothing() {
        List<Long> added = Threads.map(List.of(1, 2, 3, 4), 4, writer -> {
            try (Ledger ledger = Ledger.open(out)) {
                return IntStream.range(0, 25)
                        .filter(i -> ledger.pushes().record(push("b", NOON.plusSeconds(i), null)))
                        .count();
            }
        });
        assertThat(added.stream().mapToLong(Long::longValue).sum()).isEqualTo(25);
        try (Ledger ledger = Ledger.open(out)) {
            assertThat(ledger.pushes().of(REPOSITORY)).hasSize(25);
        }
    }

    @Test
    void aFileThatIsNoLedgerIsRefusedAndLeftAlone() throws IOException {
        String text = "These are somebody's notes, and no database.\n".repeat(10);
        Files.writeString(Ledger.fileIn(out), text);
        assertThatThrownBy(() -> Ledger.open(out))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("backup");
        assertThat(Ledger.fileIn(out)).hasContent(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://token@GitHub.com/Example-Course/sample.git/",
                "git@github.com:example-course/sample.git",
                "ssh://git@github.com:22/example-course/sample"
            })
    void everySpellingOfAnAddressNamesOneRepository(String address) {
        assertThat(RemoteAddress.parse(address, out).key()).isEqualTo(REPOSITORY);
    }

    private static Push push(String digit, Instant at, String event) {
        return new Push(
                REPOSITORY, "refs/heads/main", "a".repeat(40), digit.repeat(40), at, Push.Source.WEBHOOK, event, null);
    }

    private static Schema withFurtherScripts(String... scripts) {
        Schema today = Ledger.SCHEMA;
        return new Schema(
                today.name(),
                today.ifDamaged(),
                today.applicationId(),
                Stream.concat(today.scripts().stream(), Stream.of(scripts)).toList());
    }

    private void copySample() throws IOException {
        try (InputStream sample = LedgerTest.class.getResourceAsStream("/ledger-version-1/ledger.sqlite")) {
            Files.copy(sample, Ledger.fileIn(out));
        }
    }
}
