package marker.engine.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Whatever only hidden tests use has "secret" in its name or its value. */
class SuiteSecretsTest {
    private static final String MAIN = "src/main/java/text/Text.java";
    private static final String TEXT =
            "package text; public class Text { public static int size(String s) { return s.length(); } }";
    private static final String TEST = "src/test/java/text/TextTest.java";
    private static final String IMPORTS = """
            package text;
            import static org.junit.jupiter.api.Assertions.*;
            import java.nio.file.*;
            import java.util.*;
            import org.junit.jupiter.api.*;
            import org.junit.jupiter.params.*;
            import org.junit.jupiter.params.provider.*;
            """;
    private static final String SCALA_TEXT = "object Text { def size(s: String): Int = s.length }";

    @Test
    void javaLosesWhatOnlyHiddenTestsUse() {
        Kits kit = Kits.write(Schemes.folder(
                "assignment.yaml",
                "language: java 17",
                MAIN,
                TEXT,
                "src/test/resources/case1.txt",
                "abc",
                "src/test/resources/case2.txt",
                "secret resource",
                "src/test/java/text/data/Words.java",
                "package text.data; public class Words { public static final String WORD = \"secret import\"; }",
                TEST,
                IMPORTS + """
                import static text.data.Words.*;
                enum TopSecret { A }
                class TextTest {
                    enum Secret { FIRST, SECOND }
                    enum Sample { PLAIN("ab"), SECRET("secret constant"); final String text; Sample(String t) { text = t; } }
                    record Row(String text) { Row() { this("secret record"); } }
                    String other, word, secretToo = "secret last";
                    int secretOne = 31, secretTwo = 32;
                    Map<String, String> entries = new HashMap<>();
                    List<String> more = new ArrayList<>();
                    static Map<String, Integer> table;
                    static { table = Map.of("secret block", 12); }

                    @BeforeEach void setUp() {
                        word = "four";
                        other = "secret field"; // A secret remark.
                        String local = "secret local";
                        for (int i = 0; i < 3; i++) { more.add(local + "secret loop"); }
                        fill();
                        entries.put("shown", "");
                        entries.put("other", "secret entry");
                    }
                    @BeforeEach void secretSetUp() { this.other += "secret again"; }
                    void fill() { more.add("secret helper"); }
                    int ping(int n) { return n == 0 ? "secret cycle".length() : pong(n - 1); }
                    int pong(int n) { return ping(n); }
                    String read(int n) throws Exception { return new String(getClass().getResourceAsStream("/case" + n + ".txt").readAllBytes()); }

                    @Tag("hidden") @ParameterizedTest @EnumSource(Secret.class) void named(Object each) { assertTrue(Text.size(each.toString()) > 4); }
                    @Tag("hidden") @ParameterizedTest @EnumSource(TopSecret.class) void top(Object each) { assertEquals(1, Text.size(each.toString())); }
                    @Tag("hidden") @ParameterizedTest @EnumSource(Sample.class) void all(Sample each) { assertTrue(Text.size(each.text) > 1); }
                    @Tag("hidden") @Test void rest() throws Exception {
                        assertTrue(Text.size(entries.get("other") + secretToo + secretOne + secretTwo + other + more + table + WORD + new Row().text() + read(2)) > ping(2));
                    }
                    @Tag("hidden") @Disabled @Test void later() { assertEquals(15, Text.size("secret disabled")); }
                    @ParameterizedTest @EnumSource(value = Sample.class, names = "PLAIN") void plain(Sample each) { assertEquals(2, Text.size(each.text)); }
                    @Test void word() throws Exception { assertEquals(7, Text.size(word + read(1) + entries.get("shown"))); }
                }
                """));

        kit.assertNoFileHolds("secret");
        assertThat(kit.marks(MAIN, TEXT)).isEqualTo("1");
        assertThat(kit.marks(MAIN, TEXT.replace("s.length()", "2"))).isEqualTo("0.5");
        assertThat(kit.warnings()).containsPattern("removed.*\n  src/test/resources/case2.txt\n");
    }

    @Test
    @Tag("slow")
    void whatVisibleTestsNeedStaysAndIsListed() {
        Kits kit = Kits.write(Schemes.folder(
                "assignment.yaml",
                "language: java 17",
                MAIN,
                TEXT,
                "samples/a.txt",
                "abc",
                "samples/b.txt",
                "def",
                "src/test/resources/rows.csv",
                "ab,2",
                "src/test/resources/junit-platform.properties",
                "junit.jupiter.execution.timeout.default=1m",
                "src/main/resources/greeting.txt",
                "Hello",
                TEST,
                IMPORTS + """
                class TextTest {
                    static int calls;
                    Map<String, String> words = new HashMap<>();
                    String counted;
                    StringBuilder log = new StringBuilder();
                    static String count(String word) { calls++; return word; }
                    @BeforeEach void setUp() {
                        calls = 0;
                        words.put("shown", "abc");
                        words.put("other", "secret entry");
                        counted = count("secret with an effect");
                        String word = count("ab");
                    }
                    @AfterEach void tidy() { assertTrue(log.isEmpty()); }
                    @Tag("hidden") @Test void rest() { String word = words.get("other"); assertTrue(Text.size(word + counted + log) > 9); }
                    @Tag("hidden") @ParameterizedTest @CsvFileSource(resources = "/rows.csv") void rows(String s, int n) { assertEquals(n, Text.size(s)); }
                    @ParameterizedTest @CsvFileSource(resources = "/rows.csv") void again(String s, int n) { assertEquals(n, Text.size(s)); }
                    @Test void shown() { assertEquals(calls + 1, Text.size(words.get("show" + "n"))); }
                    @Test void folder() throws Exception {
                        // The hidden test has longer texts.
                        for (java.io.File file : Objects.requireNonNullElse(new java.io.File("samples/").listFiles(), new java.io.File[0])) {
                            assertEquals(3, Text.size(Files.readString(file.toPath())));
                        }
                    }
                }
                """));

        assertThat(kit.marks(MAIN, TEXT)).isEqualTo("1");
        assertThat(kit.files())
                .containsKeys(
                        "samples/a.txt",
                        "samples/b.txt",
                        "src/main/resources/greeting.txt",
                        "src/test/resources/junit-platform.properties");
        assertThat(kit.files().get(TEST)).contains("assertTrue(log.isEmpty())", "count(\"ab\")");
        assertThat(kit.doubts())
                .contains(
                        TEST + ":17, `TextTest.setUp`: " + Secrets.SHARED,
                        TEST + ":18, `TextTest.setUp`: " + Secrets.NOT_CUT,
                        "src/test/resources/rows.csv: " + Secrets.SHARED,
                        "this line says \"hidden\"")
                .doesNotContain("junit-platform");
    }

    @Test
    @Tag("slow")
    void aTestThatIsHiddenLaterLeavesTheEarlierKitAndEveryPart() throws IOException {
        String scheme = """
                language: java 17
                parts:
                  - {tasks: [{title: all, marks: 1, tests: '*Test'}]}
                  - {tasks: [{title: short, marks: 1, tests: TextTest}]}
                """;
        Path assignment = Schemes.folder(
                "assignment.yaml",
                scheme,
                MAIN,
                TEXT,
                "src/test/resources/secret/long.txt",
                "abcdef",
                TEST,
                IMPORTS + "class TextTest { @Test void two() { assertEquals(2, Text.size(\"ab\")); } }",
                "src/test/java/text/SecretTest.java",
                IMPORTS
                        + "class SecretTest { @Test void six() { assertNotNull(getClass().getResource(\"/secret/long.txt\")); } }");
        Kits open = Kits.write(assignment);
        assertThat(open.files())
                .containsKeys("src/test/java/text/SecretTest.java", "src/test/resources/secret/long.txt");
        assertThat(open.doubts()).isEmpty();

        Files.writeString(open.out().resolve("notes.txt"), "mine");
        Files.writeString(
                assignment.resolve("assignment.yaml"),
                scheme.replaceFirst("\\{tasks", "{hidden-tests: SecretTest, tasks"));
        Kits kit = Kits.write(assignment, open.out());

        kit.assertNoFileHolds("secret");
        assertThat(kit.out().resolve("src/test/resources")).doesNotExist();
        assertThat(kit.out().resolve("notes.txt")).hasContent("mine");
        assertThat(kit.doubts()).contains("notes.txt: it was in the folder already");
        assertThat(kit.marks(MAIN, TEXT)).isEqualTo("1 1");
    }

    @Test
    @Tag("slow")
    void munitLosesWhatOnlyHiddenTestsUse() {
        Kits kit = Kits.write(Schemes.folder(
                "assignment.yaml",
                "language: " + Schemes.SCALA_3 + "\nlibraries: [org.scalameta::munit:1.2.4]",
                "src/main/scala/Text.scala",
                SCALA_TEXT,
                "src/test/scala/TextTest.scala",
                """
                import Data.*

                enum Sample(val text: String):
                  case Plain extends Sample("ab")
                  case Secret extends Sample("secret case")

                object Data:
                  val shown = "abc"
                  val long = "secret member"

                object SecretRows:
                  val rows = List("secret row")
                end SecretRows

                extension (s: String) def padded = s + "secret extension"

                class TextTest extends munit.FunSuite:
                  val hidden = new munit.Tag("hidden")
                  var word = ""
                  var other = ""
                  val more = collection.mutable.Buffer[String]()
                  more += "secret statement"
                  val entries = collection.mutable.Map[String, String]()
                  val fixture = FunFixture[String](_ => "secret fixture", _ => ())

                  override def beforeEach(context: BeforeEach): Unit =
                    other =
                      "secret field"
                    word = "four"
                    entries("shown") = ""
                    entries("other") = "secret entry"

                  fixture.test("rest".tag(hidden)): text =>
                    assert(Text.size(entries("other") + text + other + more + long + SecretRows.rows + Sample.Secret.text.padded) > 9)

                  test("later".tag(hidden).ignore):
                    assertEquals(Text.size("secret ignored"), 14)

                  test("word"):
                    assertEquals(Text.size(word + entries("shown") + shown + Sample.Plain.text), 9)
                """));

        kit.assertNoFileHolds("secret");
        assertThat(kit.marks("Text.scala", SCALA_TEXT)).isEqualTo("1");
        assertThat(kit.marks("Text.scala", SCALA_TEXT.replace("s.length", "0"))).isEqualTo("0");
    }

    @Test
    @Tag("slow")
    void scalaTestLosesWhatOnlyHiddenTestsUseAndKeepsItsTolerance() {
        Kits kit = Kits.write(Schemes.folder(
                "assignment.yaml",
                "language: " + Schemes.SCALA_2 + "\nlibraries: [org.scalatest::scalatest:3.2.20]",
                "src/main/scala/Text.scala",
                SCALA_TEXT,
                "src/test/scala/TextSpec.scala",
                """
                import org.scalatest._
                object Hidden extends Tag("hidden")
                class TextSpec extends funspec.AnyFunSpec with BeforeAndAfter {
                  implicit val near: org.scalactic.Equality[Int] = org.scalactic.TolerantNumerics.tolerantIntEquality(2)
                  var word = ""
                  var other = ""
                  before { other = "secret field"; word = "four" }
                  describe("size") {
                    val long = "secret local"
                    it("counts long words", Hidden) { assert(Text.size(long + other) === 24) }
                    it("counts letters") { assert(Text.size(word) === 4) }
                    ignore("counts later", Hidden) { assert(Text.size("secret ignored") === 14) }
                  }
                  describe("secret group") {
                    val own = "secret of the group"
                    it("counts more", Hidden) { assert(Text.size(own) === 19) }
                  }
                }
                """));

        kit.assertNoFileHolds("secret");
        assertThat(kit.marks("Text.scala", SCALA_TEXT.replace("s.length", "s.length + 1")))
                .isEqualTo("1");
        assertThat(kit.marks("Text.scala", SCALA_TEXT.replace("s.length", "0"))).isEqualTo("0");
        assertThat(kit.doubts()).contains("`TextSpec.near`");
    }
}
