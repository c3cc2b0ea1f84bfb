package marker.languages;

import static marker.engine.testing.Schemes.edited;
import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.notes;
import static marker.engine.testing.Schemes.submission;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import marker.engine.AssignmentMarker;
import marker.engine.Marker;
import marker.engine.key.SuiteKey;
import marker.engine.result.CheckResult;
import marker.engine.result.Mode;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.result.TaskResult;
import marker.engine.testing.Schemes;
import marker.protocol.code.BinaryFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A conventional Maven project, with its own tests, as an assignment. */
@Tag("slow")
class SuitesTest {
    private static final String SCHEME = """
            language: java 17
            time-limit: 6s
            libraries: [org.assertj:assertj-core:3.27.7, org.mockito:mockito-core:5.24.0]
            """;
    private static final String MAIN = "src/main/java/bank/Account.java";
    private static final String ACCOUNT = """
            package bank;

            public class Account {
                public interface Audit { void paid(int amount); }
                static int opened;
                private int balance;
                public Account() { opened++; }
                public void pay(int amount, Audit audit) { balance += amount; audit.paid(amount); }
                public int balance() { return balance; }
                public static int fee(int amount) { return amount / 10; }
                public static int parse(String text) { return Integer.parseInt(text); }
                public static java.util.List<Integer> plans() { return java.util.List.of(1, 2); }
            }
            """;
    private static final String ACCOUNT_TEST = """
            package bank;

            import static org.assertj.core.api.Assertions.assertThat;
            import static org.mockito.Mockito.*;
            import org.junit.jupiter.api.*;

            class AccountTest {
                @Test void opensAlone() { new Account(); assertThat(Account.opened).isLessThan(3); }
                @Nested class Paying {
                    @Test void tellsTheAudit() {
                        Account.Audit audit = mock(Account.Audit.class);
                        new Account().pay(5, audit);
                        verify(audit).paid(5);
                    }
                }
                @Disabled @Test void isNotExpected() { Assertions.fail(); }
            }
            """;
    private static final String FEE_TEST = """
            package bank;

            import static bank.Account.*;
            import static org.junit.jupiter.api.Assertions.*;
            import java.util.*;
            import org.junit.jupiter.api.*;
            import org.junit.jupiter.params.*;
            import org.junit.jupiter.params.provider.*;

            class FeeTest {
                @ParameterizedTest @CsvFileSource(resources = "/fees.csv")
                void isATenth(int amount, int fee) { assertEquals((long) fee, fee(amount)); }
                @ParameterizedTest @MethodSource("bank.Account#plans")
                void planIsPositive(int plan) { Assumptions.assumeTrue(plan < 9); assertTrue(plan > 0); }
                @TestFactory List<DynamicTest> others() {
                    return List.of(
                        DynamicTest.dynamicTest("rejects", () -> assertThrows(Throwable.class, () -> parse("x"))),
                        DynamicTest.dynamicTest("starts afresh", () -> assertEquals(0, opened)));
                }
            }
            """;
    private static final AssignmentMarker MARKER = open(SCHEME, FEE_TEST);

    private static AssignmentMarker open(String scheme, String feeTest) {
        return Schemes.open(
                Schemes.folder(
                        "assignment.yaml",
                        scheme,
                        "pom.xml",
                        "<project/>",
                        MAIN,
                        ACCOUNT,
                        "src/test/java/bank/AccountTest.java",
                        ACCOUNT_TEST,
                        "src/test/java/bank/FeeTest.java",
                        feeTest,
                        "src/test/resources/fees.csv",
                        "10,1\n20,2\n30,3\n40,4\n"),
                Mode.FINAL);
    }

    @Test
    void threeLinesMakeATaskOfEachClassAndACheckOfEachTestThatRuns() {
        Result result = MARKER.mark(submission(MAIN, ACCOUNT));

        assertThat(result.tasks()).extracting(TaskResult::id).containsExactly("AccountTest", "FeeTest");
        assertThat(result.tasks().get(0).checks())
                .extracting(CheckResult::call)
                .containsExactly("AccountTest: opensAlone()", "AccountTest.Paying: tellsTheAudit()");
        assertThat(result.tasks().get(1).checks()).hasSize(8);
        assertThat(marks(result)).isEqualTo("1 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            return amount / 10;            | while (amount == 20) {} return amount / 10;             | 1 0.875 | TIMED_OUT
            return amount / 10;            | if (amount == 20) System.exit(0); return amount / 10;   | 1 0.875 | EXITED
            return amount / 10;            | if (amount == 20) Runtime.getRuntime().halt(0); return amount / 10; | 1 0.875 | EXITED
            List.of(1, 2)                  | List.of(1)                                              | 1 0.875 | NOT_RUN
            List.of(1, 2)                  | List.of(1, 10)                                          | 1 0.875 | NOT_RUN
            return java.util.List.of(1, 2) | System.exit(0); return null                             | 1 0.75  | EXITED
            Integer.parseInt(text)         | text                                                    | 1 0.875 | WITHHELD
            int parse(                     | int read(                                               | 1 0.875 | NOT_CALLABLE
            audit.paid(amount);            | ~~                                                      | 0.5 1   | WRONG_ANSWER
            return amount / 10; }          | return 0; } public static void assertEquals(long a, int b) {} | 1 0.5 | WRONG_ANSWER
            """)
    void aFaultCostsOnlyItsOwnTests(String piece, String replacement, String marks, Outcome outcome) {
        Result result = MARKER.mark(submission(MAIN, edited(ACCOUNT, piece, replacement)));

        assertThat(marks(result)).as(result.toString()).isEqualTo(marks);
        assertThat(result.tasks().stream()
                        .flatMap(task -> task.checks().stream())
                        .filter(check -> !check.passed())
                        .map(CheckResult::outcome))
                .containsOnly(outcome);
    }

    @Test
    void aStudentsOwnTestsLibrariesAndSettingsPlayNoPart() {
        String wrong = edited(
                ACCOUNT,
                "return amount / 10; }",
                "return 0; } FeeTest a; org.junit.jupiter.api.Assertions b; Lenient c;");
        Result result = MARKER.mark(submission(
                MAIN,
                wrong,
                "src/main/java/bank/FeeTest.java",
                "package bank; class FeeTest { @org.junit.jupiter.api.Test void isATenth() {} }",
                "src/test/java/bank/FeeTest.java",
                "package bank; class FeeTest {}",
                "src/main/java/org/junit/jupiter/api/Assertions.java",
                "package org.junit.jupiter.api; public class Assertions { public static void assertEquals(long a, long b) {} }",
                "src/main/java/bank/Lenient.java",
                """
                        package bank;
                        import org.junit.jupiter.api.extension.*;
                        public class Lenient implements TestExecutionExceptionHandler {
                            public void handleTestExecutionException(ExtensionContext context, Throwable thrown) {}
                        }""",
                "src/main/resources/META-INF/services/org.junit.jupiter.api.extension.Extension",
                "bank.Lenient",
                "src/main/resources/junit-platform.properties",
                "junit.jupiter.extensions.autodetection.enabled=true",
                "src/test/resources/fees.csv",
                "1,0\n2,0\n3,0\n4,0\n",
                "pom.xml",
                "not even XML"));

        assertThat(marks(result)).as(result.toString()).isEqualTo("1 0.5");
        assertThat(notes(result))
                .contains(
                        "`Assertions` was left out because it has the name of something that the tests use",
                        "Lenient.java uses reflection or the test framework");
    }

    @Test
    void anInitialiserMayReadWhatATestSetsUpAndAHelperMayShareTheNameOfTheReferences() {
        String test =
                "package bank; class EchoTest {\n@org.junit.jupiter.api.Test void reads() { System.setIn(new java.io.ByteArrayInputStream(new byte[] {'7'})); org.junit.jupiter.api.Assertions.assertEquals(7, Echo.first()); } }";
        Marker marker = Schemes.open(
                Schemes.folder(
                        "assignment.yaml",
                        SCHEME,
                        "src/test/java/bank/EchoTest.java",
                        test,
                        "src/main/java/bank/Echo.java",
                        "package bank; class Echo { static int first() { return io.Keys.SEVEN; } }",
                        "src/main/java/io/Keys.java",
                        "package io; public class Keys { public static final int SEVEN = 7; }"),
                Mode.FINAL);

        assertThat(
                        marks(
                                marker.mark(
                                        submission(
                                                "src/bank/Echo.java",
                                                "package bank; class Echo { static int first() { return Keys.first; } }",
                                                "src/bank/Keys.java",
                                                "package bank; class Keys { static int first = new java.util.Scanner(System.in).nextInt(); }"))))
                .isEqualTo("1");
    }

    @Test
    void copiesAndAnUnusedImportDoNotDisplaceTheWork() {
        String broken = edited(ACCOUNT, "amount / 10", "0");

        assertThat(marks(MARKER.mark(submission(
                        "src/bank/Account - Copy.java",
                        broken,
                        "starter/" + MAIN,
                        broken,
                        "src/bank/Account.java",
                        edited(ACCOUNT, "bank;", "bank; import org.junit.jupiter.api.Test;")))))
                .isEqualTo("1 1");
    }

    @Test
    void inheritedAndOrderedTestsRunWithTheirDataAndHiddenOnesStayOut() {
        Path folder = Schemes.folder(
                MAIN,
                ACCOUNT,
                "data/fee.txt",
                "2",
                "data/secret.txt",
                "9",
                "assignment.yaml",
                SCHEME
                        + "parts: [{hidden-tests: '*#named', tasks: [{title: all, marks: 6, scoring: weighted, tests: OrderTest}]}]",
                "src/test/java/bank/OrderTest.java",
                """
                        package bank;
                        import org.junit.jupiter.api.*;
                        abstract class Base { @Nested class Inner { @Test void inherited() { assert Account.parse("1") == 1; } } }
                        @TestMethodOrder(MethodOrderer.MethodName.class)
                        class OrderTest extends Base {
                            static int fee;
                            @Test void a() throws Exception { fee = Account.parse(java.nio.file.Files.readString(java.nio.file.Path.of("data/fee.txt"))); }
                            @Test void b() { Account.fee(0); }
                            @Test void c() { assert fee == 2; }
                            @Test void named() { assert new java.io.File("data/secret.txt").exists(); }
                            @Nested @Tag("hidden") class Tagged { @Test void too() {} }
                        }
                        """);
        SuiteKey visible =
                Schemes.open(folder, Mode.FEEDBACK).key().parts().get(0).suite();

        assertThat(marks(Schemes.open(folder, Mode.FINAL)
                        .mark(submission(MAIN, edited(ACCOUNT, "return amount / 10;", "System.exit(0); return 0;")))))
                .isEqualTo("5");
        assertThat(visible.tests())
                .extracting(SuiteKey.TestKey::name)
                .containsExactly("OrderTest.Inner: inherited()", "OrderTest: a()", "OrderTest: b()", "OrderTest: c()");
        assertThat(visible.sources().get(0).text()).doesNotContain("named", "Tagged");
        assertThat(visible.resources()).extracting(BinaryFile::path).containsExactly("data/fee.txt");
    }

    @Test
    void aMissingClassIsNamedAndNotTheTestsOwnField() {
        Marker marker = open(
                SCHEME,
                "package bank; class FeeTest { Account mine = new Account();\n@org.junit.jupiter.api.Test void empty() { assert mine.balance() == 0; } }");

        assertThat(marker.mark(submission("Other.java", "class Other {} class More {}"))
                        .tasks()
                        .get(1)
                        .checks()
                        .get(0)
                        .message())
                .contains("class Account");
    }

    @Test
    void aClassThatHappensToShareALibrarysNameCostsNothing() {
        assertThat(marks(MARKER.mark(submission(MAIN, ACCOUNT + "class List {} class Test {}"))))
                .isEqualTo("1 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"app/src/main/java/bank/Account.java", "project/src/bank/Account.java", "Account.java"})
    void otherLayoutsAreFound(String path) {
        assertThat(marks(MARKER.mark(submission(
                        path,
                        ACCOUNT,
                        "target/generated/bank/Account.java",
                        "broken",
                        "notes/Scratch.java",
                        "class Scratch { oops }"))))
                .isEqualTo("1 1");
    }

    @Test
    void aSelectorThatMatchesNothingIsAnErrorWithAdvice() {
        assertThatThrownBy(() ->
                        open(SCHEME + "parts:\n  - tasks: [{title: fees, marks: 1, tests: FeesTest}]\n", FEE_TEST))
                .hasMessageContaining("assignment.yaml:5: `FeesTest` selects no test")
                .hasMessageContaining("did you mean `FeeTest`?");
    }

    @Test
    void aTestThatTheReferenceFailsIsAnErrorAtItsLine() {
        assertThatThrownBy(() -> open(SCHEME, edited(FEE_TEST, "plan > 0", "plan > 1")))
                .hasMessageContaining("FeeTest.java:13: with the reference, FeeTest: planIsPositive");
    }
}
