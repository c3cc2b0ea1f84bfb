package marker.scala.suites;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import marker.engine.language.Piece;
import marker.engine.language.Piece.Role;
import marker.engine.language.Trimming;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Lines;
import marker.engine.syntax.Token;
import marker.jvm.suites.TestSyntax;
import marker.jvm.trimming.Outliner;
import marker.jvm.trimming.Roles;
import marker.jvm.trimming.Statements;
import marker.protocol.code.Statement;

/** In a Scala suite, the tests and hooks are statements of the class. */
final class ScalaOutliner extends Outliner {
    private static final Set<String> HOOKS = Set.of("before", "after", "locally");

    private static final TestSyntax TESTS = new ScalaTestSyntax();

    ScalaOutliner(List<Definition> all, Trimming.Grain grain) {
        super(all, grain, new ScalaRoles(all, grain));
    }

    @Override
    protected void addMember(Definition definition, Piece parent) {
        if (definition.is(Statement.Kind.EXPRESSION)) {
            addStatement(definition, definition.tokens(), parent);
        } else {
            super.addMember(definition, parent);
        }
    }

    @Override
    protected List<List<Token>> split(List<Token> tokens, Lines lines) {
        List<List<Token>> statements = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < tokens.size(); ) {
            int next = Statements.after(tokens, i);
            if (next == tokens.size()
                    || tokens.get(i).is(";")
                    || (lines.lineOf(tokens.get(next).start())
                                    > lines.lineOf(tokens.get(next - 1).start())
                            && lines.columnOf(tokens.get(next).start())
                                    <= lines.columnOf(tokens.get(0).start()))) {
                statements.add(tokens.subList(start, next));
                start = next;
            }
            i = next;
        }
        return statements;
    }

    @Override
    protected Optional<String> declaredBy(List<Token> tokens) {
        int name = tokens.get(0).is("lazy") ? 2 : 1;
        return Optional.of(name)
                .filter(at -> at < tokens.size()
                        && tokens.get(at - 1).text().matches("val|var|def")
                        && tokens.get(at).kind() == Token.Kind.WORD)
                .map(at -> tokens.get(at).name());
    }

    /** What is imported from a library may be implicit. */
    @Override
    protected boolean isUsedOnlyByName(List<String> path) {
        return types.stream().map(Definition::name).anyMatch(path::contains);
    }

    /** A test, a group of tests, a hook such as {@code before}, or a step of the class's own set-up. */
    private void addStatement(Definition around, List<Token> tokens, Piece parent) {
        if (grain == Trimming.Grain.DEFINITIONS) {
            parent.add(Statements.spanOf(tokens), Role.ALWAYS, List.of());
            return;
        }
        List<Token> block = Statements.lastBlockOf(tokens, around.source().lines());
        boolean holdsTests = tokens.stream()
                .filter(token -> token.is("{") || token.is(":"))
                .anyMatch(token -> TESTS.blockAround(around, token.start()).isPresent());
        if (holdsTests
                && (block.isEmpty()
                        || TESTS.blockAround(
                                        around,
                                        tokens.get(tokens.size() - block.size() - 1)
                                                .start())
                                .isPresent())) {
            parent.add(Statements.spanOf(tokens), Role.TEST, List.of());
        } else if (!block.isEmpty()
                && (holdsTests || HOOKS.contains(tokens.get(0).text()))) {
            Piece group = parent.add(Statements.spanOf(tokens), Role.SET_UP, List.of());
            statementsOf(block, around.source()).forEach(inner -> addStatement(around, inner, group));
        } else if (tokens.get(0).text().matches("behaviou?r")) {
            parent.add(Statements.spanOf(tokens), Role.TEST, List.of());
        } else if (!block.isEmpty() && tokens.get(0).text().matches("describe|[Ff]eature|\".*")) {
            parent.add(Statements.spanOf(tokens), Role.UNKNOWN, List.of());
        } else {
            addStep(tokens, parent);
        }
    }

    private static final class ScalaRoles extends Roles {
        ScalaRoles(List<Definition> all, Trimming.Grain grain) {
            super(all, grain, false);
        }

        @Override
        protected boolean isImplementedUnnamed(Definition method) {
            return false;
        }

        /** An abstract member needs no {@code override}. Where there are trials, the compiler misses what is cut. */
        @Override
        protected boolean canOverrideSilently(Definition member) {
            return grain == Trimming.Grain.DEFINITIONS;
        }
    }
}
