package marker.engine.kit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import marker.engine.testing.Schemes;
import marker.jvm.toolchain.Jars;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Whatever only hidden checks use has "secret" in its name or its value. */
class CheckSecretsTest {
    private static final String TEXT = """
            class Text {
                static int size(String s) { return s.length(); }
                static String load(String url) throws Exception { return new String(new java.net.URL(url).openStream().readAllBytes()); }
            }
            """;

    @Test
    void javaLosesTheFixturesAndMembersThatOnlyHiddenChecksUse() {
        Kits kit = Kits.write(Schemes.folder(
                "Text.java",
                TEXT,
                "fixtures/page1.txt",
                "one",
                "fixtures/page2.txt",
                "secret page",
                "fixtures/secret.txt",
                "two",
                "Judges.java",
                """
                static class Limits {
                    static boolean near(int a, int b) { return Math.abs(a - b) < 2; }
                    static boolean fits(int a) { return a == "secret judge".length(); }
                }
                """,
                "assignment.yaml",
                """
                language: java 17
                fixtures:
                  page1.txt: https://example.org/1
                  page2.txt: https://example.org/2
                  secret.txt: https://example.org/secret
                parts:
                  - file: Text.java
                    judges: Judges.java
                    setup: |
                      import java.util.List;
                      static class Data {
                          static String shown = "abc";
                          static String other = "secret member";
                      }
                      static String page(int n) { return "https://example.org/" + n; }
                    inputs:
                      longer: Data.other + "secret input"
                    tasks:
                      - title: size
                        marks: 1
                        checks:
                          - {call: size(Data.shown), judge: 'Limits.near(actual, expected)'}
                          - {call: size(Data.other), judge: Limits.fits(actual), hidden: true}
                          - {call: size(longer), hidden: true}
                      - title: load
                        marks: 1
                        checks:
                          - load(page(1))
                          - {call: load(page(2)), hidden: true}
                          - {call: 'load("https://example.org/secret")', hidden: true}
                """));

        kit.assertNoFileHolds("secret");
        assertThat(kit.marks("Text.java", TEXT.replace("s.length()", "s.length() + 1")))
                .isEqualTo("1 1");
        assertThat(kit.marks("Text.java", TEXT.replace("s.length()", "0"))).isEqualTo("0 1");
        assertThat(kit.warnings()).contains("\n  marker-kit/fixtures/page2.txt\n  marker-kit/fixtures/secret.txt\n");
        assertThat(kit.doubts()).contains("marker-kit/fixtures/page1.txt");
    }

    @Test
    @Tag("slow")
    void scalaLosesGivensAndMembersAndSharedDataIsListed() {
        String text =
                "object Text { def size(s: String): Int = s.length; def top(xs: List[Int])(using Ordering[Int]) = xs.max }";
        Kits kit = Kits.write(Schemes.folder(
                "text.scala",
                text,
                "fixtures/words.txt",
                "words",
                "handout/README.md",
                "Read https://example.org/words.txt",
                "assignment.yaml",
                """
                language: scala 3.7.4
                fixtures: {words.txt: 'https://example.org/words.txt'}
                parts:
                  - file: text.scala
                    setup: |
                      object Data:
                        val shown = "abc"
                        val other = "secret member"
                      case class Box(text: String)
                      given Box = Box("secret given")
                      given Ordering[Int] = Ordering.by(n => (n % 10).toLong)
                      extension (s: String) def padded = s + "secret extension"
                      val both = List("first", "second")
                    inputs:
                      table: List(1, 2).map(_ + size("four"))
                    tasks:
                      - title: size
                        marks: 1
                        checks:
                          - size(Data.shown + both(0))
                          - top(List(19, 21))
                          - {for: {n: 'int(0, 9)'}, call: size("a" * n), judge: actual == expected || table.isEmpty}
                          - {call: 'size(Data.other.padded + summon[Box].text + both(1))', hidden: true}
                """));

        kit.assertNoFileHolds("secret");
        assertThat(kit.marks("text.scala", text)).isEqualTo("1");
        assertThat(kit.files().get("CHECKS.md")).contains("top(List(19, 21))\n    // gives 19");
        assertThat(kit.doubts())
                .contains(
                        "`both` in the setup of text.scala: " + Secrets.SHARED,
                        "`table` in the inputs of text.scala: a visible check's judge",
                        "marker-kit/fixtures/words.txt",
                        "no `seed`")
                .doesNotContain("Data");
    }

    @Test
    @Tag("slow")
    void aProgramsHiddenFileIsLeftOutAndItsCopyInTheHandoutIsListed() throws IOException {
        String script = "wc -c < \"$1\"\n";
        Path assignment = Schemes.folder(
                "size.sh",
                script,
                "fixtures/short.txt",
                "abc",
                "fixtures/long.txt",
                "a longer text",
                "handout/old/copy.txt",
                "a longer text\r\n",
                "assignment.yaml",
                """
                fixtures: {short.txt: 'https://example.org/short', long.txt: 'https://example.org/long'}
                parts:
                  - file: size.sh
                    run: sh size.sh
                    tasks: [{title: size, marks: 1, checks: [{arguments: [short.txt]}, {arguments: [long.txt], hidden: true}]}]
                """);
        Kits kit = Kits.write(assignment);

        assertThat(kit.files()).doesNotContainKey("marker-kit/fixtures/long.txt");
        assertThat(kit.marks("size.sh", script)).isEqualTo("1");
        assertThat(kit.doubts().strip())
                .isEqualTo("old/copy.txt: this file of the handout is a copy of marker-kit/fixtures/long.txt");

        Path scheme = assignment.resolve("assignment.yaml");
        Files.writeString(scheme, Files.readString(scheme).replace(", {arguments: [long.txt], hidden: true}", ""));
        assertThat(Kits.write(assignment).files()).containsKey("marker-kit/fixtures/long.txt");
    }

    @Test
    void theHandoutIsSearchedInsideItsArchivesAndClasses() throws IOException {
        Secrets secrets = new Secrets();
        secrets.addCode("assertEquals(11, size(\"secret text\"));");
        secrets.addCode("@Tag(\"hidden\")");
        byte[] jar = Jars.of(Map.of("TextTest.class", "\0\13secret text".getBytes(UTF_8)));
        new HandoutSearch(secrets)
                .search(Map.of(
                        "TextTest.java",
                        "assertEquals(11,\n  size(\"secret text\"));".getBytes(UTF_8),
                        "README.md",
                        "Tests with @Tag(\"hidden\") use a secret text.".getBytes(UTF_8),
                        "tool.pyc",
                        "\0assertEquals(11, size(\"secret text\"));".getBytes(UTF_8),
                        "all.zip",
                        Jars.of(Map.of("tests.jar", jar))));

        assertThat(secrets.warnings())
                .singleElement()
                .asString()
                .contains(
                        "\n  TextTest.java: ",
                        "\n  tool.pyc: this file of the handout holds code of a hidden check: assertEquals",
                        "\n  all.zip/tests.jar/TextTest.class: ")
                .doesNotContain("README");
    }

    @Test
    void trialsFindTheCutsThatHoldAndStopAtTheirLimit() {
        List<Integer> cuts = IntStream.range(0, 1000).boxed().toList();
        assertThat(CutTrials.mostOf(cuts, some -> !some.contains(7) && !some.containsAll(Set.of(1, 900))))
                .hasSize(998)
                .doesNotContain(7);

        List<Set<Integer>> tried = new ArrayList<>();
        assertThat(CutTrials.mostOf(cuts, some -> !tried.add(some))).isEmpty();
        assertThat(tried).hasSize(CutTrials.MOST);
    }
}
