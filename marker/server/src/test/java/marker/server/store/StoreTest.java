package marker.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.Instant;
import java.util.Set;
import marker.common.BadInputException;
import marker.course.sqlite.Database;
import marker.course.student.StudentId;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The samples stand for every server that is in use, so they must never be written again. */
class StoreTest {
    private static final String REPOSITORY = "github.com/example-course/sample";
    private static final String LINK = "JlHy9L6M7Ybl3zWgAC4OFtJw5nwN_HR8";

    private Path file;

    @BeforeEach
    void copySample(@TempDir Path folder) throws IOException {
        file = folder.resolve("server.sqlite");
        try (InputStream sample = StoreTest.class.getResourceAsStream("/server-version-1/server.sqlite")) {
            Files.copy(sample, file);
        }
    }

    @Test
    void keepsTheLinksAndTheUnfinishedWorkOfVersionOne() {
        try (Store store = Store.open(file, Clock.systemUTC())) {
            assertThat(store.links().find(LINK))
                    .contains(new Links.Link(LINK, new Links.Owner("words", REPOSITORY, "sample"), true, null));
            assertThat(store.readers().ever(REPOSITORY)).containsExactly("sample");
            assertThat(store.inbox().head(REPOSITORY, "refs/heads/main"))
                    .map(StoredPush::after)
                    .contains("a".repeat(40));
            assertThat(store.inbox().unexamined(REPOSITORY))
                    .extracting(StoredPush::after)
                    .containsExactly("b".repeat(40));
            assertThat(store.jobs().latest(REPOSITORY, "words").orElseThrow().mark())
                    .isEqualByComparingTo("7.25");
            assertThat(store.jobs().waiting()).extracting(Job::assignment).containsExactly("numbers");
            assertThat(store.outbox().size()).isEqualTo(2);
            assertThat(store.latestDeadlineMarked("words")).contains(Instant.parse("2027-01-19T13:00:00Z"));
            assertThat(store.isMarked("words", Instant.parse("2027-01-19T13:00:00Z"), 0))
                    .as("an upgrade marks nothing again")
                    .isTrue();
        }
    }

    @Test
    void keepsTheLinksReadersAndSessionsOfVersionTwo() throws IOException {
        try (InputStream sample = StoreTest.class.getResourceAsStream("/server-version-2/server.sqlite")) {
            Files.copy(sample, file, StandardCopyOption.REPLACE_EXISTING);
        }
        Links.Owner owner = new Links.Owner("words", REPOSITORY, "sample");
        Instant end = Instant.parse("2027-01-20T00:00:00Z");

        try (Store store = Store.open(file, Clock.systemUTC())) {
            assertThat(store.links().find(LINK)).contains(new Links.Link(LINK, owner, true, 2L));
            assertThat(store.links().find(owner, true)).isEmpty();
            assertThat(store.links().find(owner, false)).isPresent();
            assertThat(store.readers().ever(REPOSITORY)).containsExactlyInAnyOrder("sample", "left");
            assertThat(store.readers().replace(REPOSITORY, Set.of())).containsExactly("sample");
            assertThat(store.sessions().isOpen("signature", end.minusSeconds(1)))
                    .isTrue();
            assertThat(store.sessions().isOpen("signature", end)).isFalse();
            assertThat(store.homes().ownerOf(store.homes().tokenOf(new StudentId("sample"))))
                    .contains(new StudentId("sample"));
        }
    }

    @Test
    void aFullDiskIsNotBlamedOnTheLedger() {
        try (Database database = Store.SCHEMA.open(file)) {
            database.query("PRAGMA max_page_count = 1", row -> row.getInt(1));
            assertThatThrownBy(
                            () -> new Sessions(database, Clock.systemUTC()).begin("x".repeat(1 << 20), Instant.EPOCH))
                    .hasMessageContainingAll("The server's database " + file, "disk is full", "free space")
                    .hasMessageNotContaining("ledger");
        }
    }

    @Test
    void refusesTheFileOfANewerMarker() {
        try (Database database = Store.SCHEMA.open(file)) {
            database.execute("PRAGMA user_version = 1000");
        }
        assertThatThrownBy(() -> Store.open(file, Clock.systemUTC()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("upgrade the marker");
    }

    @Test
    void keepsTheHomePagesMailsAndDeadlinesOfVersionThree() throws IOException {
        try (InputStream sample = StoreTest.class.getResourceAsStream("/server-version-3/server.sqlite")) {
            Files.copy(sample, file, StandardCopyOption.REPLACE_EXISTING);
        }
        StudentId student = new StudentId("sample");
        Instant time = Instant.ofEpochMilli(1_800_000_000_000L);
        try (Store store = Store.open(file, Clock.systemUTC())) {
            assertThat(store.homes().ownerOf("fhprolzsAk47rymkBR1N7zrwFdkGGpfw"))
                    .contains(student);
            assertThat(store.homes().mailsSince(student, time.minusSeconds(1))).isOne();
            assertThat(store.isMarked("sums", time, 7)).isTrue();
            assertThat(store.isMarked("sums", time, 8)).isFalse();
        }
    }
}
