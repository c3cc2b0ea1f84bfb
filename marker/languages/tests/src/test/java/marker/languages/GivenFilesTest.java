package marker.languages;

import static marker.engine.testing.Schemes.edited;
import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.notes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Stream;
import marker.engine.AssignmentMarker;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class GivenFilesTest {
    private static final String ACCOUNT = "package bank;\npublic interface Account { int balance(); }\n";
    private static final String FEES = """
            package bank;
            public class Fees {
                public static int monthly = 2;
                public static int yearly() { return 12 * monthly; }
            }
            """;
    private static final String BASIC = """
            package bank;
            public class Basic implements Account {
                public int balance() { return 30 - Fees.yearly(); }
            }
            """;

    /** Right only if the fees are changed to suit it. */
    private static final String WRONG = edited(BASIC, "30", "18");

    private static final String LOWER_FEES = edited(FEES, "= 2", "= 1");

    private static AssignmentMarker bank(String top) {
        return Schemes.open(
                Schemes.folder(
                        "src/main/java/bank/Account.java",
                        ACCOUNT,
                        "src/main/java/bank/Fees.java",
                        FEES,
                        "src/main/java/bank/Basic.java",
                        BASIC,
                        "assignment.yaml",
                        top + """
                language: java 17
                parts:
                  - tasks:
                      - {title: balance, marks: 1, checks: ['Account a = new Basic(); a.balance()']}
                """),
                Mode.FINAL);
    }

    private static AssignmentMarker bank() {
        return bank("given: [src/main/java/bank/Account.java, '**/Fees.java']\nrules: [no-public-fields]\n");
    }

    private static Result mark(AssignmentMarker marker, String... files) {
        return marker.mark(Schemes.submission(files));
    }

    private static String without(String code, String... pieces) {
        return Stream.of(pieces).reduce(code, (text, piece) -> edited(text, piece, ""));
    }

    private static void assertNothingLost(Result result) {
        assertThat(marks(result)).as(notes(result)).isEqualTo("1");
        assertThat(result.notes()).allMatch(note -> note.kind() == Note.Kind.FORGIVEN && !note.needsStaff());
    }

    private static void assertNothingGained(Result result, String flag) {
        assertThat(marks(result)).as(notes(result)).isEqualTo("0");
        assertThat(result.notes())
                .filteredOn(Note::needsStaff)
                .singleElement()
                .extracting(Note::message)
                .asString()
                .contains(flag);
    }

    @Test
    void aGivenFileIsTheCoursesWhetherItIsLeftOutReformattedOrEdited() {
        AssignmentMarker marker = bank();
        Result leftOut = mark(marker, "Basic.java", BASIC);
        assertThat(marks(leftOut)).isEqualTo("1");
        assertThat(leftOut.notes()).isEmpty();
        assertNothingLost(mark(
                marker,
                "cw/Basic.java",
                BASIC,
                "cw/Fees.java",
                "// Mine.\r\n" + FEES.replace("\n", "\r\n").replace(" { ", "\n\t{"),
                "lab1/Fees.java",
                LOWER_FEES));
        Result changed = mark(marker, "Basic.java", WRONG, "Fees.java", LOWER_FEES);
        assertNothingGained(changed, "Fees.java differs from the Fees.java that the course gave");
        assertThat(changed.notes().get(0).line()).isEqualTo(3);
        assertThat(mark(marker, "Fees.java", FEES, "Account.java", ACCOUNT).status())
                .isEqualTo(Status.NO_SUBMISSION);
    }

    @Test
    @Tag("slow")
    void movingOrRedefiningAGivenClassNeitherCostsNorGains() {
        AssignmentMarker marker = bank();
        String inUtil = "package bank;\nimport util.Fees;";
        assertNothingLost(mark(
                marker,
                "bank/Basic.java",
                edited(BASIC, "package bank;", inUtil),
                "util/Fees.java",
                edited(FEES, "bank", "util")));
        assertNothingGained(
                mark(
                        marker,
                        "bank/Basic.java",
                        edited(WRONG, "package bank;", inUtil),
                        "bank/Fees.java",
                        FEES,
                        "bank/util/Fees.java",
                        edited(LOWER_FEES, "bank", "util")),
                "bank/util/Fees.java differs");
        assertNothingLost(mark(
                marker,
                "Basic.java",
                without(BASIC, "package bank;"),
                "Account.java",
                without(ACCOUNT, "package bank;")));
        assertNothingGained(mark(marker, "Basic.java", WRONG, "Fees (1).java", LOWER_FEES), "Fees (1).java differs");

        assertNothingLost(mark(marker, "Basic.java", edited(BASIC, "Fees.", "util.Fees.")));
        assertNothingLost(mark(marker, "Basic.java", BASIC + without(ACCOUNT, "package bank;", "public ")));
        String pasted = edited(without(LOWER_FEES, "package bank;"), "public class", "class");
        assertNothingGained(mark(marker, "Basic.java", WRONG + pasted), "defines it again with changes");
        assertNothingGained(
                mark(marker, "Basic.java", WRONG, "Extras.java", "package bank;" + pasted),
                "defines it again with changes");
        assertNothingGained(
                mark(marker, "Basic.java", edited(WRONG, "Account {", "Account { static " + pasted)),
                "defines it again with changes");
        assertNothingLost(mark(marker, "Basic.java", BASIC + "class Own { enum Fees { LOW, HIGH } }"));

        Result wider = mark(marker, "Basic.java", edited(BASIC, "balance()", "balance() throws Exception"));
        assertNothingLost(wider);
        assertThat(notes(wider)).contains("`balance` declares `throws Exception`");
    }

    @Test
    void noOtherClassIsSaidToStandForAMissingOne() {
        Result result = mark(bank(""), "Basic.java", BASIC, "Fees.java", FEES);
        assertThat(marks(result)).isEqualTo("0");
        assertThat(notes(result)).contains("class Account").doesNotContain("instead of");
    }

    @Test
    @Tag("slow")
    void aProgramIsBuiltWithTheCoursesFiles() {
        String main = ". ./lib/rate.sh\necho $((RATE * 2))\n";
        AssignmentMarker marker = Schemes.open(
                Schemes.folder("main.sh", main, "lib/rate.sh", "RATE=3\n", "assignment.yaml", """
                given: lib
                parts:
                  - file: main.sh
                    other-files: ['**']
                    tasks: [{title: rate, marks: 1, checks: [{run: sh main.sh}]}]
                """), Mode.FINAL);
        assertNothingLost(mark(marker, "cw/main.sh", main));
        assertNothingLost(mark(marker, "main.sh", edited(main, "lib/", ""), "rate.sh", "RATE=3\r\n"));
        assertNothingGained(
                mark(marker, "main.sh", edited(main, " * 2", ""), "lib/rate.sh", "RATE=6\n"), "lib/rate.sh differs");
        assertNothingGained(
                mark(marker, "main.sh", without(main, " * 2", "lib/"), "rate.sh", "RATE=6\n"), "rate.sh differs");
    }

    @Test
    @Tag("slow")
    void scalaFindsTheGivenCodeFromAnyPackage() {
        String work = "object Work { def fee(n: Int): Int = n * Rates.unit }\n";
        String rates = "object Rates { var unit = 3 }\n";
        AssignmentMarker marker = Schemes.open(
                Schemes.folder(
                        "work.scala",
                        work,
                        "rates.scala",
                        rates,
                        "assignment.yaml",
                        Schemes.yaml(Schemes.SCALA_3, "given: rates.scala\nrules: [no-var]", "- fee(2)")),
                Mode.FINAL);
        assertNothingLost(Schemes.mark(marker, "package mine\n" + work));
        assertNothingGained(Schemes.mark(marker, without(work, "n * ") + edited(rates, "3", "6")), "defines it again");
    }

    @Test
    void aReferenceMayNotHaveAnotherFileOfAGivenName() {
        Path folder = Schemes.folder(
                "src/bank/Fees.java",
                FEES,
                "src/shop/Fees.java",
                "package shop; class Fees {}",
                "assignment.yaml",
                """
        language: java 17
        given: src/bank
        parts: [{tasks: [{title: fees, marks: 1, checks: ['1']}]}]
        """);
        assertThatThrownBy(() -> Schemes.open(folder, Mode.FINAL))
                .hasMessageContaining("src/shop/Fees.java has the name of a given file");
    }

    @Test
    @Tag("slow")
    void aGivenFileMayLieAmongTheTests() {
        AssignmentMarker marker = Schemes.open(
                Schemes.folder(
                        "src/main/java/bank/Basic.java",
                        edited(BASIC, "Fees.yearly()", "24"),
                        "src/test/java/bank/Account.java",
                        ACCOUNT,
                        "src/test/java/bank/Fees.java",
                        FEES,
                        "src/test/java/bank/BasicTest.java",
                        """
        package bank;
        class BasicTest {
            @org.junit.jupiter.api.Test void balance() {
                org.junit.jupiter.api.Assertions.assertEquals(30, new Basic().balance() + Fees.yearly());
            }
        }
        """,
                        "assignment.yaml",
                        "language: java 17\ngiven: [src/test/java/bank/Account.java, src/test/java/bank/Fees.java]\n"),
                Mode.FINAL);
        assertNothingLost(mark(marker, "Basic.java", BASIC, "Fees.java", FEES));
        assertNothingGained(mark(marker, "Basic.java", WRONG, "Fees.java", LOWER_FEES), "Fees.java differs");
    }

    @Test
    @Tag("slow")
    void pythonImportsTheCoursesModuleWhereverTheWorkLies() {
        String work = "from lib.rates import Rates\n\ndef fee(n):\n    return Rates().total([n, 1])\n";
        String rates = """
        class Rates:
            name = 'basic'
            def total(self, items):
                result = 0
                for item in items:
                    result += item
                return result
        """;
        AssignmentMarker marker = Schemes.open(
                Schemes.folder("work.py", work, "lib/rates.py", rates, "assignment.yaml", """
        language: python 3
        given: lib
        rules: [no-loops]
        parts: [{file: work.py, tasks: [{title: fee, marks: 1, checks: [fee(2)]}]}]
        """), Mode.FINAL);
        assertNothingLost(mark(marker, "cw/work.py", work));
        assertNothingLost(mark(
                marker,
                "work.py",
                work,
                "lib/rates.py",
                rates.replace("    ", "\t").replace('\'', '"')));
        assertNothingLost(mark(marker, "work.py", edited(work, "lib.", ""), "rates.py", rates));
        String wrong = edited(work, "[n, 1]", "[n + 1, 1]");
        String firstOnly = edited(rates, "return result", "    return result");
        assertNothingGained(mark(marker, "work.py", wrong, "lib/rates.py", firstOnly), "lib/rates.py differs");
        assertNothingGained(
                mark(marker, "work.py", edited(wrong, "lib.", ""), "rates.py", firstOnly), "rates.py differs");
        assertNothingGained(mark(marker, "work.py", wrong + firstOnly), "defines it again");
        assertNothingGained(
                mark(marker, "work.py", wrong + "class Rates:\n    def total(self, items): return 3\n"),
                "defines it again");
    }
}
