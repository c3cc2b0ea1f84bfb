package marker.engine.assignment;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import marker.common.BadInputException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RubricReaderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    {Good: 4, Fair: 2.5, Late: -1}                                            | Good=4; Fair=2.5; Late=-1
    {levels: {Good: 4}, deductions: {Late: 1, Long: -.5}}                     | Good=4; Late=-1; Long=-0.5
    {Names: {Good: 1, Poor: 0}, Form: {Good: 3}}                              | Names: Good=1; Names: Poor=0; Form: Good=3
    [{title: Good, marks: 4, id: top}, {title: Late, deduct: 1}]              | top=4; Late=-1
    [{title: Names, levels: [{title: Good, marks: 1}]}, {title: L, marks: -2}] | Names: Good=1; L=-2
    [{title: Names, levels: {Good: 1, Poor: 0}}]                              | Names: Good=1; Names: Poor=0
    {deductions: [{title: Late, marks: 1}, {title: Long, deduct: 2}]}         | Late=-1; Long=-2
    {levels: [{title: Good, marks: 4}]}                                       | Good=4
    {Levels: {Good: 2}, Deductions: {Late: 1}}                                | Good=2; Late=-1
    """)
    void everyFormIsRead(String rubric, String items) throws IOException {
        assertThat(read("manual: true, rubric: " + rubric).manualTasks().get(0).rubric().items().stream()
                        .map(item -> item.id() + (item.deduction() ? "=-" : "=") + item.marks())
                        .collect(joining("; ")))
                .isEqualTo(items);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    manual: true, rubric: {Good: 5}                                      | more than the task's 4 marks
    manual: true, rubric: {A: {Good: 3}, B: {Good: 2}}                   | add up to 5
    manual: true, rubric: {Good: lots}                                   | `lots` is not a number
    manual: true, rubric: {Good: 50%}                                    | `50%` is not a number
    manual: true, rubric: [{title: Good}]                                | exactly one of
    manual: true, rubric: [{title: Good, marks: 1, deduct: 1}]           | exactly one of
    manual: true, rubric: [{title: A, marks: 1}, {title: A, marks: 2}]   | already has `A`
    manual: true, rubric: [{title: A, levels: [{title: B, deduct: 1}]}]  | a level needs `marks`
    manual: true, rubric: [{title: A, mark: 1}]                          | `marks`
    manual: true, checks: [f(1)]                                         | `checks` has no effect
    manual: true, id: status                                             | already taken
    """)
    void aMistakeIsNamedWithItsLine(String keys, String message) {
        assertThatThrownBy(() -> read(keys))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("assignment.yaml:3")
                .hasMessageContaining(message);
    }

    private Assignment read(String keys) throws IOException {
        Files.writeString(
                folder.resolve("assignment.yaml"),
                "parts:\n  - tasks:\n      - {title: Design, marks: 4, " + keys + "}\n");
        return Assignment.read(folder, Overrides.NONE);
    }
}
