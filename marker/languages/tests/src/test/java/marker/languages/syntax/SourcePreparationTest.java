package marker.languages.syntax;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import marker.engine.language.Languages;
import marker.engine.language.Parser;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.EditedText;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.Token;
import marker.engine.testing.Schemes;
import marker.engine.toolchain.ResidentCompiler;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;
import marker.scala.syntax.ScalaLexer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourcePreparationTest {
    private static final List<String> PIECES = List.of(
            "def f",
            "def twice(n: Int)",
            "val x",
            "object A",
            "class B",
            "package p",
            "import a.b",
            "enum E",
            "case ",
            "end ",
            "private ",
            "@",
            "[",
            "]",
            "(",
            ")",
            "{",
            "}",
            "{\n",
            "\n}",
            ":",
            " = ",
            "1",
            "'",
            "`",
            "\"",
            "\"\"\"",
            "s\"${",
            "/*",
            "*/",
            "//",
            "\\",
            "\n",
            "\n",
            "\n  ",
            "\n\t",
            " ",
            "\n<<<<<<< a\n",
            "\n=======\n",
            "\n>>>>>>> b\n",
            "é",
            "\0");

    @Test
    void tokensComeInOrderAndHoldTheirOwnText() {
        Random random = new Random(1);
        for (int i = 0; i < 5_000; i++) {
            String text = soup(random);
            int end = 0;
            for (Token token : ScalaLexer.tokens(text)) {
                assertThat(token.start()).as(text).isBetween(end, token.end() - 1);
                assertThat(text.substring(token.start(), token.end())).isEqualTo(token.text());
                end = token.end();
            }
        }
    }

    @Test
    void commentsAndStringsHideWhatIsInThem() {
        assertThat(ScalaLexer.tokens("a /* b /* { */ c */ s\"${f(\"}\")} (\" '{' // )\n1.5e-3").stream()
                        .map(Token::text))
                .containsExactly("a", "s\"${f(\"}\")} (\"", "'{'", "1.5e-3");
    }

    @Test
    void everyUneditedPlaceMapsBackToItself() {
        Random random = new Random(2);
        for (int i = 0; i < 2_000; i++) {
            String original = "abcdefghijklmnopqrstuvwxyz";
            List<Edit> edits = random.ints(4, 0, 22)
                    .mapToObj(at -> new Edit(new Span(at, at + random.nextInt(4)), "#".repeat(random.nextInt(4))))
                    .toList();
            EditedText edited = new EditedText(original, edits);
            IntStream.range(0, edited.text().length())
                    .filter(at -> edited.text().charAt(at) != '#')
                    .forEach(at -> assertThat(original.charAt(edited.originalOf(at)))
                            .isEqualTo(edited.text().charAt(at)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {Schemes.SCALA_3, Schemes.SCALA_2})
    void anyTextGivesAFileThatParsesOnceItsDamageIsLeftOut(String language) {
        Random random = new Random(3);
        try (ResidentCompiler compiler =
                Schemes.tools().compilers(Languages.parse(language)).borrowFor(List.of())) {
            for (int i = 0; i < Integer.getInteger("fuzz.rounds", 300); i++) {
                String text = random.nextBoolean() ? soup(random) : "object Work {\n" + soup(random) + "\n}";
                SourceFile file = compiler.read(
                        compiler.language().source("work.scala", text),
                        new Parser.Context(0, random.nextBoolean(), Set.of("twice")));
                file.root()
                        .all()
                        .filter(definition ->
                                definition.span().end() > definition.span().start())
                        .forEach(Definition::declaration);
                List<Edit> edits = new ArrayList<>(file.edits());
                file.root()
                        .all()
                        .filter(definition -> definition.damage().isPresent())
                        .forEach(definition -> edits.add(new Edit(
                                definition.span(),
                                definition.is(Statement.Kind.DEF) && language.equals(Schemes.SCALA_3)
                                        ? "def f = 0"
                                        : "import a.b")));
                assertThat(compiler.parse(new EditedText(text, edits).text()).problems())
                        .as(text)
                        .isEmpty();
            }
        }
    }

    private static String soup(Random random) {
        return random.ints(random.nextInt(25), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(joining());
    }
}
