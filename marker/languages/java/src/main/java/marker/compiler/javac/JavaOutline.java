package marker.compiler.javac;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EmptyStatementTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import marker.protocol.code.Construct;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;
import org.jspecify.annotations.Nullable;

/** Reads javac's trees before they are typed. */
final class JavaOutline {
    private final CompilationUnitTree unit;
    private final SourcePositions positions;
    private final int length;

    JavaOutline(CompilationUnitTree unit, SourcePositions positions, int length) {
        this.unit = unit;
        this.positions = positions;
        this.length = length;
    }

    List<Statement> statements() {
        List<Statement> top = new ArrayList<>(all(unit.getImports(), ""));
        top.addAll(all(unit.getTypeDecls(), ""));
        return unit.getPackageName() == null
                ? top
                : List.of(new Statement(
                        Statement.Kind.PACKAGE, List.of(unit.getPackageName().toString()), new Span(0, length), top));
    }

    List<Construct> constructs() {
        List<Construct> found = new ArrayList<>();
        new TreeScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void scan(@Nullable Tree tree, @Nullable Void nothing) {
                if (tree != null) {
                    addConstructsOf(tree, found);
                }
                return super.scan(tree, null);
            }
        }.scan(unit, null);
        return found;
    }

    private void addConstructsOf(Tree tree, List<Construct> found) {
        if (tree instanceof WhileLoopTree || tree instanceof DoWhileLoopTree) {
            add(Construct.Kind.WHILE, List.of(tree), found);
        } else if (tree instanceof ForLoopTree || tree instanceof EnhancedForLoopTree) {
            add(Construct.Kind.FOR, List.of(tree), found);
        } else if (tree instanceof IfTree choice) {
            add(Construct.Kind.CONDITION, List.of(choice.getCondition()), found);
        } else if (tree instanceof ConditionalExpressionTree choice) {
            add(Construct.Kind.CONDITION, List.of(choice.getCondition()), found);
        } else if (tree instanceof MethodInvocationTree call) {
            add(Construct.Kind.ARGUMENTS, call.getArguments(), found);
        } else if (tree instanceof NewClassTree creation) {
            add(Construct.Kind.ARGUMENTS, creation.getArguments(), found);
        } else if (tree instanceof ClassTree type && type.getKind() != Tree.Kind.INTERFACE) {
            for (Tree member : type.getMembers()) {
                Set<Modifier> modifiers = member instanceof VariableTree field
                        ? field.getModifiers().getFlags()
                        : Set.of(Modifier.FINAL);
                if (!modifiers.contains(Modifier.FINAL) && modifiers.contains(Modifier.STATIC)) {
                    add(Construct.Kind.MUTABLE_STATIC, List.of(member), found);
                }
                if (!modifiers.contains(Modifier.FINAL) && modifiers.contains(Modifier.PUBLIC)) {
                    add(Construct.Kind.PUBLIC_FIELD, List.of(member), found);
                }
            }
        }
    }

    private void add(Construct.Kind kind, List<? extends Tree> trees, List<Construct> found) {
        List<Span> spans = trees.stream().map(this::spanOf).toList();
        if (!spans.isEmpty() && spans.stream().allMatch(span -> span.exists() && span.end() > span.start())) {
            found.add(new Construct(kind, spans));
        }
    }

    private List<Statement> all(List<? extends Tree> trees, String owner) {
        List<Statement> statements = new ArrayList<>();
        for (Tree tree : trees) {
            Span span = spanOf(tree);
            Statement previous = statements.isEmpty() ? null : statements.get(statements.size() - 1);
            if (tree instanceof VariableTree field
                    && previous != null
                    && previous.span().start() == span.start()) {
                // `int a, b;` is two trees and one statement.
                List<String> names = new ArrayList<>(previous.names());
                names.add(field.getName().toString());
                statements.set(
                        statements.size() - 1,
                        new Statement(previous.kind(), names, new Span(span.start(), span.end()), List.of()));
            } else if (span.exists() && span.end() > span.start() && !(tree instanceof EmptyStatementTree)) {
                statements.add(statement(tree, span, owner));
            }
        }
        return statements;
    }

    private Statement statement(Tree tree, Span span, String owner) {
        if (tree instanceof ClassTree type) {
            String name = type.getSimpleName().toString();
            // A record's components and an enum's constants are part of its header: neither can be left out alone.
            List<? extends Tree> members = type.getMembers().stream()
                    .filter(member -> !(member instanceof VariableTree field) || isOrdinaryField(field, type))
                    .toList();
            return new Statement(Statement.Kind.CLASS, List.of(name), span, all(members, name));
        } else if (tree instanceof MethodTree method) {
            String name =
                    method.getReturnType() == null ? owner : method.getName().toString();
            return new Statement(Statement.Kind.DEF, List.of(name), span, List.of());
        } else if (tree instanceof VariableTree field) {
            return new Statement(Statement.Kind.VAL, List.of(field.getName().toString()), span, List.of());
        }
        return new Statement(
                tree instanceof ImportTree ? Statement.Kind.IMPORT : Statement.Kind.EXPRESSION,
                List.of(),
                span,
                List.of());
    }

    private boolean isOrdinaryField(VariableTree field, ClassTree owner) {
        if (owner.getKind() == Tree.Kind.RECORD) {
            return field.getModifiers().getFlags().contains(Modifier.STATIC);
        }
        // A constant's type is not written.
        return owner.getKind() != Tree.Kind.ENUM
                || spanOf(field.getType()).end() > spanOf(field.getType()).start();
    }

    private Span spanOf(Tree tree) {
        return new Span((int) positions.getStartPosition(unit, tree), (int) positions.getEndPosition(unit, tree));
    }
}
