package marker.python.suites;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import marker.engine.language.Piece;
import marker.engine.language.StatedMarks;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Lines;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;
import marker.python.syntax.Modules;
import marker.python.syntax.PythonHeader;
import marker.python.syntax.PythonLexer;
import marker.python.syntax.PythonTrimming;

/** The pieces of test files. The runner calls some of them without their names. */
final class TestTrimming extends PythonTrimming {
    /** Every test uses this name, and the files that the runner loads by itself define it. */
    private static final String RUNNER = "<runner>";

    private static final Pattern UNNAMED = Pattern.compile(
            "__\\w+__|pytest_\\w+|pytestmark|load_tests|maxDiff|longMessage|(?i:(async)?(set_?up|tear_?down))\\w*");

    static boolean isATest(Definition definition) {
        return definition.is(Statement.Kind.DEF)
                && definition.name().startsWith("test")
                && !PythonHeader.of(definition).decorators().contains("fixture");
    }

    @Override
    protected void addModule(Definition module, Piece file) {
        boolean isTheRunners = module.name().matches("conftest|__init__");
        file.add(new Span(0, 0), Piece.Role.ALWAYS, List.of(isTheRunners ? RUNNER : module.name()));
        addMembers(module, file);
    }

    @Override
    protected void add(Definition member, Piece parent) {
        if (isATest(member)) {
            parent.add(member.span(), Piece.Role.TEST, member.names());
        } else if (UNNAMED.matcher(member.name()).matches()
                || (member.isTerm() && member.tokens().stream().anyMatch(token -> token.is("autouse")))) {
            parent.add(member.span(), Piece.Role.ALWAYS, member.names());
        } else if (member.is(Statement.Kind.CLASS) && member.all().anyMatch(TestTrimming::isATest)) {
            addMembers(member, parent.add(member.span(), Piece.Role.TYPE, member.names()));
        } else {
            super.add(member, parent);
        }
    }

    @Override
    public List<String> wordsImpliedBy(List<Token> tokens) {
        return List.of(RUNNER);
    }

    @Override
    public Labels labelsOf(Piece test) {
        List<String> tags = new ArrayList<>();
        for (Piece around : test.ancestry().stream().skip(1).toList()) {
            List<Token> head = around.ownTokens().stream()
                    .takeWhile(token -> !token.text().matches("def|class"))
                    .toList();
            for (int i = 2; i < head.size(); i++) {
                if (head.get(i - 2).is("mark")) {
                    tags.add(head.get(i).text());
                } else if (head.get(i - 2).is("visibility")
                        && StatedMarks.hides(head.get(i).text())) {
                    tags.add("hidden");
                }
            }
        }
        String classes = test.parent().orElseThrow().path();
        return new Labels(
                Modules.nameOf(test.source().path()) + (classes.isEmpty() ? "" : "." + classes),
                test.names().get(0),
                tags);
    }

    /** A class cannot be empty, so it goes with the last of its members. */
    @Override
    public Span widened(Span cut, Collection<Span> all, SourceText source) {
        Lines lines = source.lines();
        int column = lines.columnOf(cut.start());
        List<Token> starts = PythonLexer.logicalLines(source.text(), source.tokens()).stream()
                .map(line -> line.get(0))
                .toList();
        int header = IntStream.range(0, starts.size())
                .filter(i -> starts.get(i).start() < cut.start()
                        && lines.columnOf(starts.get(i).start()) < column)
                .max()
                .orElse(-1);
        if (header < 0 || !starts.get(header).is("class")) {
            return cut;
        }
        boolean emptied = starts.stream()
                .skip(header + 1L)
                .takeWhile(start -> lines.columnOf(start.start()) >= column)
                .allMatch(start -> all.stream().anyMatch(other -> other.contains(start.start())));
        while (header > 0 && starts.get(header - 1).is("@")) {
            header--;
        }
        int end = starts.stream()
                .dropWhile(start -> start.start() < cut.start())
                .takeWhile(start -> lines.columnOf(start.start()) >= column)
                .flatMap(start -> all.stream().filter(other -> other.contains(start.start())))
                .mapToInt(Span::end)
                .max()
                .orElse(cut.end());
        return emptied ? new Span(starts.get(header).start(), end) : cut;
    }
}
