package marker.engine.syntax;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import marker.compiler.Span;
import marker.compiler.Statement;
import marker.engine.assignment.Language;
import marker.engine.lexing.Lexer;
import marker.engine.lexing.Token;
import marker.engine.testing.Schemes;
import marker.engine.toolchain.Compiler;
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
            for (Token token : Lexer.tokens(text)) {
                assertThat(token.start()).as(text).isBetween(end, token.end() - 1);
                assertThat(text.substring(token.start(), token.end())).isEqualTo(token.text());
                end = token.end();
            }
        }
    }

    @Test
    void commentsAndStringsHideWhatIsInThem() {
        assertThat(Lexer.tokens("a /* b /* { */ c */ s\"${f(\"}\")} (\" '{' // )\n1.5e-3").stream()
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
        try (Compiler compiler =
                Schemes.tools().compilers(Language.parse(language)).borrowFor(List.of())) {
            for (int i = 0; i < Integer.getInteger("fuzz.rounds", 300); i++) {
                String text = random.nextBoolean() ? soup(random) : "object Work {\n" + soup(random) + "\n}";
                SourceFile file = SourceFile.read(
                        new SourceText("work.scala", text), compiler, 0, random.nextBoolean(), Set.of("twice"));
                file.root()
                        .all()
                        .filter(definition ->
                                definition.span().end() > definition.span().start())
                        .forEach(definition -> definition.header().signature());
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
