package marker.languages.init;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class JavaDraftTest {
    private static final String MARKS = """
            import java.util.*;

            public class Marks {
                private static final int PASS = 400;
                static final int FIRST = twice(PASS);

                // The trick is doubling.
                private static int twice(int n) { return n + n; }

                public static boolean passes(int points) { return points >= PASS; }
                public static int half(int n) {
                    if (n < 0) throw new IllegalArgumentException();
                    return n >> 1;
                }
                public static void sort(int[] xs) { Arrays.sort(xs); }
                public static void greet(String name) { System.out.println(name); }
                public static Size same(Size size) { return size; }
                public static long length(java.io.File file) { return file.length(); }
            }
            """;

    private static final String ACCOUNT = """
            package bank;

            public class Account implements Named {
                private final String owner;
                private int balance;

                public Account(String owner) { this.owner = owner; }
                public String getOwner() { return owner; }
                public int getBalance() { return balance; }
                public void deposit(int amount) { balance += amount; }
                public void withdraw(int amount) throws Overdrawn {
                    if (amount > balance) throw new Overdrawn();
                    balance -= amount;
                }
            }
            """;

    private static final String BANK = """
            package bank;

            public class Bank {
                private final java.util.Map<String, Account> accounts = new java.util.HashMap<>();

                public void add(Account account) { accounts.put(account.getOwner(), account); }
                public Account find(String owner) { return accounts.get(owner); }
            }
            """;

    @Test
    void aFileOfStaticMethods() throws IOException {
        Path folder = Schemes.folder("Marks.java", MARKS, "Size.java", "enum Size { SMALL, LARGE }");

        Draft draft = Draft.of(folder.resolve("Marks.java"));

        assertThat(draft.drafted().tasks()).containsExactly("passes", "half", "sort", "greet", "same");
        assertThat(draft.drafted().skipped()).containsExactly("length");
        assertThat(draft.scheme()).contains("given:\n  - Size.java").containsOnlyOnce("intArray(");
        assertThat(draft.handout("Marks.java"))
                .contains("int PASS = 400;", "int FIRST = 0")
                .doesNotContain("twice", "trick", "Arrays.sort");
        draft.assertTheTemplateIsReady();
        String wrongInFour = MARKS.replace(">= PASS", "> PASS")
                .replace("n < 0", "false")
                .replace("Arrays.sort(xs);", "")
                .replace("println(name)", "println()");
        assertThat(draft.marksOf("Marks.java", wrongInFour)).isEqualTo("0 0 0 0 1");
    }

    @Test
    void aProjectOfClassesWithNoTests() throws IOException {
        Path project = Schemes.folder(
                "build.gradle", "sourceCompatibility = '1.8'",
                "src/main/java/bank/Account.java", ACCOUNT,
                "src/main/java/bank/Bank.java", BANK,
                "src/main/java/bank/Named.java", "package bank; public interface Named { String getOwner(); }",
                "src/main/java/bank/Overdrawn.java", "package bank; public class Overdrawn extends Exception {}");

        Draft draft = Draft.of(project);

        assertThat(draft.drafted().tasks())
                .containsExactly("Account", "Account.deposit", "Account.withdraw", "Bank.add", "Bank.find");
        assertThat(draft.scheme()).contains("language: java 11", "  - src/main/java/bank/Named.java");
        assertThat(draft.handout("build.gradle")).contains("sourceCompatibility");
        assertThat(draft.handout("src/main/java/bank/Account.java")).doesNotContain("private", "+=");
        draft.assertTheTemplateIsReady();
        assertThat(draft.marksOf("Account.java", ACCOUNT.replace("balance -= amount;", ""), "Bank.java", BANK))
                .isEqualTo("1 1 0 1 1");
    }

    @Test
    void aProjectWithTestsKeepsThemAndGivesTheTemplateNothing() {
        String tests =
                "import org.junit.jupiter.api.*; import static org.junit.jupiter.api.Assertions.*; class %s { %s }";
        String constant = "@Test void limit() { assertEquals(3, Twice.LIMIT); }";
        Path project = Schemes.folder(
                "src/main/java/Twice.java",
                        "class Twice { static final int LIMIT = 3; static int of(int n) { return n + n; } }",
                "src/test/java/LimitTest.java", tests.formatted("LimitTest", constant),
                "src/test/java/TwiceTest.java",
                        tests.formatted(
                                "TwiceTest", constant + "@Test void five() { assertEquals(10, Twice.of(5)); }"));

        Draft draft = Draft.of(project);

        assertThat(draft.drafted().tasks()).containsExactly("TwiceTest");
        assertThat(draft.scheme())
                .contains("passes all of LimitTest", "scoring: weighted", "- TwiceTest#five")
                .doesNotContain("checks:", "#limit");
        assertThat(draft.folder().resolve("handout/src/test")).doesNotExist();
        draft.assertItPassesVerify();
    }

    @Test
    void aConsoleProgramMayAskInOtherWords() {
        String program = """
                public class Echo {
                    public static void main(String[] args) {
                        var in = new java.util.Scanner(System.in);
                        System.out.print("Number: ");
                        System.out.println(Integer.parseInt(in.nextLine()));
                    }
                }
                """;

        Draft draft = Draft.of(Schemes.folder("Echo.java", program).resolve("Echo.java"));

        assertThat(draft.scheme()).contains("run: java Echo").containsPattern("stdin: \"\\d+\\\\n\", hidden");
        assertThat(draft.marksOf("Echo.java", program.replace("Number: ", "Which? ")))
                .isEqualTo("1");
    }
}
