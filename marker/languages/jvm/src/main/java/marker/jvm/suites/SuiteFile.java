package marker.jvm.suites;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import marker.engine.language.Compiler;
import marker.engine.language.Parser;
import marker.engine.language.Rendering;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.EditedText;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.code.Problem;
import marker.protocol.code.Source;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;
import org.jspecify.annotations.Nullable;

/** One of a course's test files, less what does not compile against one submission. */
public final class SuiteFile {
    private final Source source;
    private final String name;
    private final Compiler compiler;
    private final TestSyntax syntax;
    private final Map<Span, Edit> edits = new LinkedHashMap<>();
    private final Map<Span, String> removed = new LinkedHashMap<>();
    private final Map<String, String> causes;
    private @Nullable SourceFile parsed;

    /** {@code causes} says why each name of the suite's is gone, which is the real reason that its users fail. */
    SuiteFile(List<Source> all, int number, Map<String, String> causes, Compiler compiler, TestSyntax syntax) {
        this.syntax = syntax;
        this.causes = causes;
        this.source = all.get(number);
        this.name = Rendering.nameOfTest(all, number);
        this.compiler = compiler;
    }

    String name() {
        return name;
    }

    Source rendered() {
        return new Source(name, edited().text());
    }

    /** Imports a class by name, so that no class of the student's can hide it. */
    void pin(String className) {
        syntax.importOf(className, text())
                .ifPresent(edit -> edits.merge(
                        edit.span(),
                        edit,
                        (first, second) -> new Edit(edit.span(), first.replacement() + second.replacement())));
    }

    /** Whether the name at an offset of the rendered file stands with no owner in front. */
    boolean isBare(int offset) {
        return isBare(source.text(), edited().originalOf(offset));
    }

    public static boolean isBare(String text, int offset) {
        int before = Math.min(offset, text.length()) - 1;
        while (before >= 0 && Character.isJavaIdentifierPart(text.charAt(before))) {
            before--;
        }
        while (before >= 0 && Character.isWhitespace(text.charAt(before))) {
            before--;
        }
        return !text.startsWith(".", offset) && !text.startsWith(".", before) && !text.startsWith("::", before - 1);
    }

    /**
     * Takes out the least that holds each problem: a test's body, or else a whole member.
     *
     * @param numberOf gives the number that a stand-in reports for a compiler's message
     */
    boolean leaveOutFailing(List<Problem> problems, ToIntFunction<String> numberOf) {
        EditedText before = edited();
        Set<Span> earlier = Set.copyOf(edits.keySet());
        Map<Span, Edit> unchanged = Map.copyOf(edits);
        Map<Problem, Definition> culprits = new LinkedHashMap<>();
        problems.forEach(problem -> culprits.put(problem, parsed().root().at(before.originalOf(problem.offset()))));
        // A missing import makes errors in the header of a class that could do without it.
        boolean importsFirst = culprits.values().stream().anyMatch(culprit -> culprit.is(Statement.Kind.IMPORT));
        culprits.forEach((problem, culprit) -> {
            int offset = before.originalOf(problem.offset());
            String cause = causes.getOrDefault(wordAt(offset), problem.message());
            Optional<Span> body = bodyAround(culprit, offset).filter(span -> !earlier.contains(span));
            if (importsFirst && !culprit.is(Statement.Kind.IMPORT)) {
                return;
            } else if (body.isPresent()) {
                edits.computeIfAbsent(
                        body.get(), span -> replacing(span, " { " + syntax.standIn(numberOf.applyAsInt(cause)) + " }"));
            } else if (!culprit.is(Statement.Kind.PACKAGE)) {
                edits.put(
                        culprit.span(),
                        replacing(culprit.span(), compiler.language().repairs().nothingFor(culprit)));
                removed.putIfAbsent(culprit.span(), cause);
                culprit.names().forEach(gone -> causes.putIfAbsent(gone, cause));
            }
        });
        return !edits.equals(unchanged);
    }

    /** The compiler's message, if the code at that offset of the original is gone. */
    Optional<String> whyRemoved(int offset) {
        return removed.entrySet().stream()
                .filter(entry -> entry.getKey().contains(offset))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private String wordAt(int offset) {
        return parsed().source().tokens().stream()
                .filter(token -> token.end() > offset && token.kind() == Token.Kind.WORD)
                .findFirst()
                .map(Token::name)
                .orElse("");
    }

    private Optional<Span> bodyAround(Definition culprit, int offset) {
        return syntax.blockAround(culprit, offset)
                .map(TestSyntax.Block::body)
                .filter(body -> body.contains(offset))
                .or(() -> culprit.is(Statement.Kind.DEF)
                        ? culprit.body().filter(body -> body.contains(offset))
                        : Optional.empty());
    }

    /** Later lines keep their numbers, which failure messages show. */
    private Edit replacing(Span span, String code) {
        return new Edit(
                span,
                code
                        + "\n".repeat((int) span.of(source.text())
                                .chars()
                                .filter(c -> c == '\n')
                                .count()));
    }

    private EditedText edited() {
        return new EditedText(source.text(), List.copyOf(edits.values()));
    }

    private SourceFile parsed() {
        if (parsed == null) {
            parsed = compiler.read(text(), Parser.Context.amongOthers(0));
        }
        return parsed;
    }

    private SourceText text() {
        return compiler.language().source(source.name(), source.text());
    }
}
