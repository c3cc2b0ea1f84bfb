package marker.languages.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import marker.engine.result.Mode;
import marker.engine.testing.Schemes;
import marker.engine.verify.Verification;
import marker.engine.verify.Verifier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which handouts `verify` takes to be ready for students. */
@Tag("slow")
class HandoutsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Shop.java | README.md | Write a shop.                                          | true  | Students write Shop.java
        .         | README.md | Write a shop.                                          | true  | from scratch
        Shop.java | Shop.java | ''                                                     | true  | Students write Shop.java
        Shop.java | Shop.java | // Write it here.                                      | true  | Students write Shop.java
        Shop.java | Shop.java | public class Shop {}                                   | true  | Students write Shop.java
        Shop.java | Shop.java | class Shop { static Item make() { return null; } }     | true  | Students write Item.java
        Shop.java | Shop.java | class Shop { static Item make() { return null } }      | false | not ready
        Shop.java | Shop.java | class Shop { static void made() {} } record Item() {}  | false | `make` is missing
        """)
    void onlyAFileThatIsAbsentOrEmptyIsLeftToStudents(
            String part, String file, String text, boolean ready, String finding) {
        Path folder = Schemes.folder(
                "assignment.yaml",
                "language: java 17\nparts: [{file: " + part
                        + ", class: Shop, tasks: [{title: make, marks: 1, checks: [make()]}]}]",
                "Shop.java",
                "class Shop { static Item make() { return new Item(); } }",
                "Item.java",
                "record Item() {}",
                "handout/" + file,
                text);

        Verification verification = new Verifier(Schemes.read(folder, Mode.FINAL), Schemes.tools(), 1)
                .verify(Schemes.read(folder, Mode.FEEDBACK), (done, total) -> {});

        assertThat(verification.findings().toString()).contains(finding);
        assertThat(verification.faults().isEmpty())
                .as(verification.faults().toString())
                .isEqualTo(ready);
    }
}
