package marker.engine.assignment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.Digest;
import marker.common.yaml.YamlValue;
import marker.engine.language.Languages;
import marker.engine.result.Mode;
import marker.engine.syntax.Code;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssignmentTest {
    private static final String GOOD = """
            language: scala 3.7
            rules: [no-var]
            parts:
              - file: work.scala
                tasks:
                  - title: sum
                    marks: 0.1
                    checks:
                      - sum(1, 2)
                      - {call: 'sum(2, 3)', hidden: yes, expect: "five"}
                  - {title: more, marks: 0.2, time-limit: 2m, checks: [more()]}
            """;

    @Test
    void marksAreExactAndDefaultsAreFilledIn() {
        Assignment assignment = read(GOOD, Overrides.NONE);
        assertThat(assignment.outOf()).isEqualTo("0.3");
        assertThat(assignment.parts().get(0).language()).hasToString("Scala 3.7.4");
        assertThat(assignment.tasks().stream()
                        .map(task -> task.id() + " " + task.timeLimit().toSeconds()))
                .containsExactly("1 30", "2 120");
        assertThat(assignment.tasks().get(0).checks().get(1).expect().text()).isEqualTo("\"five\"");
    }

    @Test
    void feedbackDropsHiddenChecksAndAGivenLimitReplacesAllOthers() {
        Assignment assignment = read(GOOD, new Overrides(Mode.FEEDBACK, null, Duration.ofSeconds(6)));
        assertThat(assignment.tasks().stream()
                        .map(task ->
                                task.checks().size() + " " + task.timeLimit().toSeconds()))
                .containsExactly("1 6", "1 6");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileAsWindowsSavesItReadsTheSame(String charset) throws IOException {
        Path folder = Schemes.folder();
        Files.writeString(
                folder.resolve("assignment.yaml"),
                "\uFEFFtitle: Café\r\n" + GOOD.replace("\n", "\r\n"),
                Charset.forName(charset));
        assertThat(Assignment.read(folder, Overrides.NONE).title()).isEqualTo("Café");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            marks: 0.1       | mark: 0.1           | :7: unknown key `mark`; did you mean `marks`?
            marks: 0.1       | marks: 0,1          | :7: `marks` must be a number such as `2` or `0.5`, not `0,1`
            marks: 0.1       | marks: -1           | :7: `marks` must be an ordinary number, 0 or more
            marks: 0.1       | id: a               | :6: `marks` is missing here; add it
            marks: 0.1       | title: again        | :7: `title` is given twice
            no-var           | no-vars             | :2: unknown value `no-vars` for an item of `rules`; did you mean `no-var`?
            scala 3.7        | scala               | :1: `scala` is not a language and version
            2m               | soon                | :11: `soon` is not a time limit
            'sum(2, 3)'      | sum(2, 3)           | :10: YAML split this code at a comma or colon
            sum(1, 2)        | sum(1: Int, 2)      | :9: YAML split this code at a comma or colon
            'sum(2, 3)'      | 'sum(2, 3)          | :10: this is not valid YAML
            hidden: yes      | weight: 2           | :10: `weight` needs `scoring: weighted`
            hidden: yes      | hidden: maybe       | :10: `hidden` must be `true` or `false`
            "five"           | {real: 5}           | :10: unknown dataset `real`
            [more()]         | []                  | :11: `checks` is empty
            title: more      | title: a, id: 1     | :11: the task id `1` is already taken
            work.scala       | ../work.scala       | :4: this must be a path inside the folder
            rules: [no-var]  | id: ../up           | :2: `../up` cannot be an id
            rules: [no-var]  | format: 2           | :2: this marker reads format 1, not 2
            rules: [no-var]  | fixtures: {a.txt: 'https://example.org/a'} | :2: cannot read the fixture
            """)
    void anErrorGivesTheFileTheLineAndTheFix(String piece, String replacement, String message) {
        assertThatThrownBy(() -> read(Schemes.edited(GOOD, piece, replacement), Overrides.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("assignment.yaml" + message);
    }

    @Test
    void aCodePageIsGuessedOnlyForWesternText() throws IOException {
        Path file = Schemes.folder().resolve("assignment.yaml");
        Files.writeString(file, GOOD + "title: Café", Charset.forName("windows-1252"));
        assertThat(Assignment.read(file, Overrides.NONE).title()).isEqualTo("Café");
        Files.writeString(file, GOOD + "title: Списки", Charset.forName("windows-1251"));
        assertThatThrownBy(() -> Assignment.read(file, Overrides.NONE))
                .hasMessageContaining(":12:")
                .hasMessageContaining("save the file as UTF-8");
        Files.writeString(file, GOOD.replace("rules: ", "rules:\u00A0"));
        assertThatThrownBy(() -> Assignment.read(file, Overrides.NONE)).hasMessageContaining("no-break space");
    }

    @Test
    void aStatedValueHoldsOnlyForItsDataset() {
        String yaml = "fixtures: {a.txt: 'https://example.org/a'}\ndatasets: {real: {a.txt: "
                + Digest.sha256sum("real".getBytes(UTF_8)) + "}}\n" + GOOD.replace("\"five\"", "{real: 5}");
        Path folder = Schemes.folder("assignment.yaml", yaml, "fixtures/a.txt", "stand-in", "data/a.txt", "real");
        Function<Path, Code> stated = fixtures -> Assignment.read(folder, new Overrides(Mode.FINAL, fixtures, null))
                .tasks()
                .get(0)
                .checks()
                .get(1)
                .expect();
        assertThat(stated.apply(null)).isNull();
        assertThat(stated.apply(folder.resolve("data")).text()).isEqualTo("5");
        assertThatThrownBy(() -> stated.apply(folder)).hasMessageContaining("holds none of a.txt");
    }

    @Test
    void theSchemaAndTheManualNameEveryKey() throws IOException {
        Path docs = Path.of(System.getProperty("project.root"), "docs");
        Map<String, YamlValue> schema =
                YamlValue.read(docs.resolve("schemas/assignment.schema.json")).entries();
        Function<String, Set<String>> keysOf = name -> schema.get("$defs")
                .entries()
                .get(name)
                .entries()
                .get("properties")
                .entries()
                .keySet();
        assertThat(schema.get("properties").entries()).containsOnlyKeys(AssignmentReader.KEYS);
        assertThat(keysOf.apply("part")).containsOnly(PartReader.PART_KEYS);
        assertThat(keysOf.apply("task")).containsOnly(TaskReader.KEYS);
        assertThat(keysOf.apply("check")).containsOnly(CheckReader.KEYS);
        assertThat(Files.readString(docs.resolve("assignment-format.md")))
                .contains(Stream.of(AssignmentReader.KEYS, PartReader.PART_KEYS, TaskReader.KEYS, CheckReader.KEYS)
                        .flatMap(Stream::of)
                        .map(key -> "`" + key + "`")
                        .toList());
    }

    private static Assignment read(String yaml, Overrides overrides) {
        return Assignment.read(Schemes.folder("assignment.yaml", yaml), overrides);
    }

    @Test
    void aLanguageIsStatedAgainWithItsVersionAsItWasWritten() {
        assertThat(Languages.parse("Scala 3.8.0-RC1").stated()).contains("scala 3.8.0-RC1");
    }

    @Test
    void aProgramWithASetUpIsRefusedAtItsLine() {
        Path folder = Schemes.folder(
                "assignment.yaml",
                "parts:\n- file: work.py\n  setup: x = 1\n  tasks: [{title: a, marks: 1, checks: [{run: 'true'}]}]");

        assertThatThrownBy(() -> Schemes.read(folder, Mode.FINAL))
                .hasMessageContaining("assignment.yaml:3")
                .hasMessageContaining("`setup` has no effect");
    }
}
