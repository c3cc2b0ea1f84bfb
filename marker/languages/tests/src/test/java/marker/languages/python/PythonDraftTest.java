package marker.languages.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import marker.engine.testing.Schemes;
import marker.languages.init.Draft;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class PythonDraftTest {
    private static final String MARKS = """
            from enum import Enum

            PASS = 400
            _SECRET = 2

            class Size(Enum):
                SMALL = 1
                LARGE = 2

            def _twice(n):
                return n * _SECRET

            def passes(points: int | None, size: Size) -> bool:
                return points is not None and _twice(points) >= _twice(PASS) and points >= PASS
                # The trick.

            def longest(words):
                '''
                >>> longest(["a", "abc"])  # the plain case
                'abc'
                >>> longest([])
                Traceback (most recent call last):
                ValueError: empty
                '''
                return max(words, key=len)

            def greet(name: str, *, end: str = "!"): print(name + end)

            def unknown(thing):
                return thing

            class Stack:
                def __init__(self, name: str):
                    self.name = name
                    self.items = []

                def push(self, item: int):
                    if len(self.items) == 3:
                        raise OverflowError("full")
                    self.items.append(item)

                def pop(self) -> int:
                    if not self.items:
                        raise IndexError("empty")
                    return self.items.pop()

                def __len__(self):
                    return len(self.items)

            print(longest(["leftover"]))
            """;

    @BeforeEach
    void python() {
        PythonSchemes.requirePython();
    }

    @Test
    void typesComeFromHintsOrDoctests() throws IOException {
        Draft draft = Draft.of(Schemes.folder("marks.py", MARKS).resolve("marks.py"));

        assertThat(draft.drafted().tasks())
                .containsExactly("passes", "longest", "greet", "Stack", "Stack.push", "Stack.pop", "Stack.__len__");
        assertThat(draft.drafted().skipped()).containsExactly("unknown");
        assertThat(draft.scheme())
                .contains("- longest([\"a\", \"abc\"])", "call: longest(words)", "greet(name, end=end)")
                .doesNotContain("stack.items");
        assertThat(draft.handout("marks.py"))
                .contains("PASS = 400", "LARGE = 2", ">>> longest([])", "# Set these attributes: name.")
                .doesNotContain("_twice", "SECRET", "trick", "leftover", "max(", "self.items");
        draft.assertTheTemplateIsReady();
        String wrongInThree = MARKS.replace("points >= PASS", "points > PASS")
                .replace("print(name + end)", "return name + end")
                .replace("items.pop()", "items.pop(0)");
        assertThat(draft.marksOf("marks.py", wrongInThree)).isEqualTo("0 1 0 1 1 0 1");
    }

    @Test
    void aScriptIsRunAndItsStatementsAreMutated() {
        String script = "age = int(input('Age: '))\nprint('adult' if age >= 18 else 'child')\n";

        Draft draft = Draft.of(Schemes.folder("age.py", script).resolve("age.py"));

        assertThat(draft.handout("age.py")).doesNotContain("18", "input");
        assertThat(draft.marksOf("age.py", script.replace("Age: ", "How old? ")))
                .isEqualTo("1");
        assertThat(draft.marksOf("age.py", script.replace(">=", ">"))).isEqualTo("0");
        draft.assertItPassesVerify();
        assertThat(draft.scheme()).doesNotContain("mutants-caught");
    }

    @Test
    void aFolderKeepsItsTests() {
        PythonSchemes.requirePython("pytest");
        Path project = Schemes.folder(
                "twice.py", "def twice(n):\n    return n + n\n",
                "tests/test_twice.py", "from twice import twice\n\ndef test_five():\n    assert twice(5) == 10\n");

        Draft draft = Draft.of(project);

        assertThat(draft.drafted().tasks()).containsExactly("test_twice");
        assertThat(draft.handout("twice.py")).isEqualTo("def twice(n):\n    raise NotImplementedError\n");
        draft.assertItPassesVerify();
    }
}
