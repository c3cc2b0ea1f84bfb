package marker.languages.python;

import static marker.engine.testing.Schemes.edited;
import static marker.engine.testing.Schemes.firstCheck;
import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.notes;
import static marker.engine.testing.Schemes.submission;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import marker.common.Folders;
import marker.engine.Marker;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Test;

/** Work in several files, wherever the student has put them. */
class PythonFilesTest {
    private static final String CART =
            "from .prices import PRICES\n\ndef total(items):\n    return sum(PRICES[item] for item in items)\n\ndef count(items):\n    return len(items)\n";
    private static final String PRICES = "PRICES = {'tea': 2}\n";

    @Test
    void aHelperComesAlongAndItsFaultsCostOnlyWhatUsesThem() {
        Marker marker = PythonSchemes.marker(
                PythonSchemes.yaml("", "", "- one()", "- two()"),
                "def one():\n    return 1\n\ndef two():\n    return 2\n");
        String work = "import helpers\nfrom helpers import two\n\ndef one():\n    return helpers.unit()\n";
        String helpers = "def unit():\n    return 1\n\ndef two():\n    return 2\n\nname = input()\n";

        Result sound = marker.mark(submission(
                "week 1/Work.py",
                work,
                "week 1/helpers.py",
                helpers,
                "old/helpers.py",
                "(",
                "week 1/scratch.py",
                "(",
                "venv/lib/site-packages/other/work.py",
                "("));
        Result damaged =
                marker.mark(submission("work.py", work, "helpers.py", edited(helpers, "def unit():", "def unit()")));

        assertThat(marks(sound)).as(notes(sound)).isEqualTo("1 1");
        assertThat(sound.notes())
                .filteredOn(note -> note.kind() == Note.Kind.WITHHELD)
                .map(Note::file)
                .containsExactly("week 1/helpers.py");
        assertThat(marks(damaged)).isEqualTo("0 1");
    }

    @Test
    void noBreakSpacesAreForgivenOutsideTexts() {
        Marker marker = PythonSchemes.marker(
                PythonSchemes.yaml("", "", "- one()", "- text()"),
                "def one():\n    return 1\n\ndef text():\n    return 'a b'\n");

        Result result = PythonSchemes.mark(
                marker, "def one():\n    return 1\n\ndef text():\n    return 'a b'\n".replace(' ', (char) 0xA0));

        assertThat(marks(result)).isEqualTo("1 0");
        assertThat(notes(result)).contains("work.py holds no-break spaces");
    }

    @Test
    void aPackageIsImportedAsOne() {
        PythonSchemes.requirePython();
        Marker marker = Schemes.open(
                Schemes.folder(
                        "assignment.yaml",
                        PythonSchemes.yaml("", "", "- total(['tea'])", "- count(['tea'])")
                                .replace("work.py", "."),
                        "src/shop/__init__.py",
                        "",
                        "src/shop/cart.py",
                        CART,
                        "src/shop/prices.py",
                        PRICES),
                Mode.FINAL);

        assertThat(marks(marker.mark(submission("mine/shop/cart.py", CART, "mine/shop/prices.py", PRICES))))
                .isEqualTo("1 1");
        assertThat(marks(marker.mark(submission("cart.py", CART, "prices.py", PRICES))))
                .isEqualTo("1 1");
        assertThat(marks(marker.mark(submission("src/shop/cart.py", CART)))).isEqualTo("0 1");
    }

    @Test
    void aFixtureCanBeOpenedByItsUrl() {
        String work = "from urllib.request import urlopen\n\ndef fetch(url):\n    return urlopen(url).read()\n";
        Marker marker = PythonSchemes.marker(
                PythonSchemes.yaml(
                        "fixtures: {words.txt: 'https://example.org/words.txt'}",
                        "",
                        "- fetch('https://example.org/words.txt')",
                        "- {call: \"fetch('https://example.org/other.txt')\", throws: URLError}"),
                work,
                "fixtures/words.txt",
                "one two");

        Result result = PythonSchemes.mark(marker, work);

        assertThat(marks(result)).isEqualTo("1 1");
        assertThat(firstCheck(result, 1).actual()).isEqualTo("b\"one two\"");
    }

    @Test
    void aVirtualEnvironmentSuppliesItsPackages() throws IOException, InterruptedException {
        String work = "from coursetools import ANSWER\n\ndef answer():\n    return ANSWER\n";
        Path folder =
                PythonSchemes.folder(PythonSchemes.yaml("libraries: [.venv, coursetools]", "", "- answer()"), work);
        Path environment = PythonSchemes.environmentIn(folder);
        try {
            try (Stream<Path> paths = Files.walk(environment)) {
                Files.writeString(
                        paths.filter(path -> path.endsWith("site-packages"))
                                .findFirst()
                                .orElseThrow()
                                .resolve("coursetools.py"),
                        "ANSWER = 42\n");
            }

            assertThat(firstCheck(PythonSchemes.mark(Schemes.open(folder, Mode.FINAL), work), 1)
                            .actual())
                    .isEqualTo("42");
        } finally {
            Folders.discard(environment);
        }
    }
}
