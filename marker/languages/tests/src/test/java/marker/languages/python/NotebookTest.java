package marker.languages.python;

import static java.util.stream.Collectors.joining;
import static marker.engine.testing.Schemes.firstCheck;
import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.notes;
import static marker.engine.testing.Schemes.submission;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import marker.engine.Marker;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import org.apache.commons.text.StringEscapeUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A notebook is marked as its code cells. */
class NotebookTest {
    private static final String ONE = "def one():\n    return 1";
    private static final String TWO = "def two():\n    return (5\n% 3)";

    private static Marker marker;

    @BeforeAll
    static void open() {
        PythonSchemes.requirePython();
        marker = Schemes.open(
                Schemes.folder(
                        "assignment.yaml",
                        PythonSchemes.yaml("", "", "- one()", "- two()").replace("work.py", "work.ipynb"),
                        "work.ipynb",
                        notebook("", ONE, TWO)),
                Mode.FINAL);
    }

    /** Its first cell is text. */
    private static String notebook(String picture, String... cells) {
        return Stream.of(cells)
                .map(cell -> Stream.of(cell.split("(?<=\n)", -1))
                        .map(line -> '"' + StringEscapeUtils.escapeJson(line) + '"')
                        .collect(joining(", ")))
                .map(lines -> "{\"cell_type\": \"code\", \"outputs\": [{\"data\": {\"image/png\": \"" + picture
                        + "\"}}], \"source\": [" + lines + "]}")
                .collect(joining(
                        ", ",
                        "{\"nbformat\": 4, \"cells\": [{\"cell_type\": \"markdown\", \"source\": \"def one(\"}, ",
                        "]}"));
    }

    @Test
    void magicsAndPicturesCostNothing() {
        Result result = marker.mark(submission(
                "work.ipynb",
                notebook(
                        "A".repeat(400_000),
                        "%matplotlib inline\n!pip install (it's\nfiles = !ls\nlen?",
                        "%%bash\nexit 1",
                        "%%time\ndef one():\n    %cd ..\n    display(1)\n    return UNIT",
                        "%time UNIT = 1\nNOTE = '''\n% of all\n'''",
                        TWO.indent(2))));

        assertThat(marks(result)).isEqualTo("1 1");
        assertThat(result.notes()).isEmpty();
    }

    @Test
    void messagesNameTheCell() {
        Result result = marker.mark(submission(
                "work.ipynb", notebook("", "def one()\n    return 1", "x = 0\ndef two():\n    return 1 / x")));

        assertThat(marks(result)).isEqualTo("0 0");
        assertThat(notes(result)).contains("syntax error. See line 1 of cell 2.");
        assertThat(firstCheck(result, 2).message()).contains("at line 3 of cell 3 of work.ipynb");
    }

    @Test
    void aPythonFileAndANotebookStandForEachOther() {
        Marker ofAFile = PythonSchemes.marker(PythonSchemes.yaml("", "", "- one()", "- two()"), ONE + "\n" + TWO);

        assertThat(marks(PythonSchemes.mark(marker, ONE + "\n" + TWO))).isEqualTo("1 1");
        assertThat(marks(ofAFile.mark(submission(
                        "Work.ipynb", notebook("", ONE, TWO), ".ipynb_checkpoints/work-checkpoint.ipynb", ""))))
                .isEqualTo("1 1");
    }

    @Test
    void aDamagedNotebookIsFlagged() {
        Result result =
                marker.mark(submission("work.ipynb", notebook("", ONE, TWO).substring(0, 200)));

        assertThat(result.notes())
                .filteredOn(Note::needsStaff)
                .map(Note::message)
                .anyMatch(message -> message.contains("not a notebook that Jupyter could open"));
    }
}
