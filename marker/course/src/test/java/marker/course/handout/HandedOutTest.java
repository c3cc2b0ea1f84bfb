package marker.course.handout;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import marker.course.ledger.Ledger;
import marker.course.student.StudentId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HandedOutTest {

    @Test
    void theRecordsOfVersion1AreRead(@TempDir Path out) throws Exception {
        Ledger.open(out).close();
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + Ledger.fileIn(out));
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(Files.readString(Path.of("src/test/resources/handed-out-version-1.sql")));
        }

        try (Ledger ledger = Ledger.open(out)) {
            HandedOut records = new HandedOut(ledger.actions());
            StudentId student = new StudentId("s1");
            assertThat(records.account(student))
                    .contains(new Account("https://gitea.example.edu", 33, "acct1", "acct1", false));
            assertThat(records.addressOf("docdiff-java", student))
                    .contains("https://gitea.example.edu/cs101/docdiff-java-s1.git");
            assertThat(records.access("docdiff-java", student))
                    .contains(new Access(19, 33, "acct1", Access.State.ACTIVE));
            assertThat(records.provisions())
                    .isEqualTo(Map.of(
                            "gitea.example.edu/cs101/docdiff-java-s1",
                            new Provision(List.of("60abaefaeb516cfe69cfa43972cda781533f636f"), false)));
        }
    }
}
