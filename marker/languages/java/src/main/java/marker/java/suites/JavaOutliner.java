package marker.java.suites;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import marker.engine.language.Piece;
import marker.engine.language.Piece.Role;
import marker.engine.language.Trimming;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Lines;
import marker.engine.syntax.Token;
import marker.java.syntax.JavaMembers;
import marker.jvm.trimming.Outliner;
import marker.jvm.trimming.Roles;
import marker.jvm.trimming.Statements;
import marker.protocol.code.Statement;

/** In Java, one declaration may hold several variables, and an enum's constants are no definitions. */
final class JavaOutliner extends Outliner {
    JavaOutliner(List<Definition> all, Trimming.Grain grain) {
        super(all, grain, new JavaRoles(all, grain));
    }

    @Override
    protected void addMember(Definition definition, Piece parent) {
        if (grain != Trimming.Grain.DEFINITIONS
                && definition.names().size() > 1
                && roles.of(definition) == Role.VARIABLE) {
            variablesOf(definition.tokens(), definition.names())
                    .forEach(variable -> parent.add(
                            Statements.spanOf(variable),
                            Role.VARIABLE,
                            List.of(variable.get(0).name())));
        } else {
            super.addMember(definition, parent);
        }
    }

    @Override
    protected void addInnerPieces(Definition definition, Piece piece) {
        addConstants(definition, piece);
        super.addInnerPieces(definition, piece);
    }

    @Override
    protected List<List<Token>> split(List<Token> block, Lines lines) {
        return JavaMembers.of(block);
    }

    @Override
    protected boolean isUsedOnlyByName(List<String> path) {
        return true;
    }

    @Override
    protected Optional<String> declaredBy(List<Token> tokens) {
        List<Token> head = tokens.stream()
                .takeWhile(token -> !token.text().matches("[=;]"))
                .toList();
        boolean declares = head.size() > 1
                && head.stream()
                        .allMatch(token ->
                                token.kind() == Token.Kind.WORD || token.text().matches("[<>.,?\\[\\]]+"))
                && !head.get(0).text().matches("return|throw|assert")
                && head.get(head.size() - 1).kind() == Token.Kind.WORD
                && !head.get(head.size() - 2).is(".");
        return declares ? Optional.of(head.get(head.size() - 1).name()) : Optional.empty();
    }

    private static void addConstants(Definition type, Piece piece) {
        boolean isEnum = type.isType() && Roles.headOf(type).stream().anyMatch(token -> token.is("enum"));
        for (List<Token> constant :
                isEnum ? constantsOf(type.tokens(), type.source().lines()) : List.<List<Token>>of()) {
            if (constant.get(0).kind() == Token.Kind.WORD) {
                piece.add(
                        Statements.spanOf(constant),
                        Role.CONSTANT,
                        asConstant(List.of(constant.get(0).name())));
            }
        }
    }

    /** The constants of an enum, each with its comma. */
    private static List<List<Token>> constantsOf(List<Token> type, Lines lines) {
        List<Token> body = Statements.lastBlockOf(type, lines);
        List<List<Token>> constants = new ArrayList<>();
        int start = 1;
        for (int i = start; i < body.size(); i = Statements.after(body, i)) {
            boolean last = body.get(i).is(";") || i == body.size() - 1;
            if ((last || body.get(i).is(",")) && i > start) {
                constants.add(body.subList(start, last ? i : i + 1));
                start = i + 1;
            }
            if (last) {
                break;
            }
        }
        return constants;
    }

    /** The variables of a declaration such as {@code int a = 1, b;}, each with its value and its comma. */
    private static List<List<Token>> variablesOf(List<Token> declaration, List<String> names) {
        List<Integer> starts = new ArrayList<>();
        for (int i = 1;
                i + 1 < declaration.size() && starts.size() < names.size();
                i = Statements.after(declaration, i)) {
            if (declaration.get(i).is(names.get(starts.size()))
                    && (starts.isEmpty() || declaration.get(i - 1).is(","))
                    && declaration.get(i + 1).text().matches("[=,;\\[]")) {
                starts.add(i);
            }
        }
        starts.add(declaration.size() - 1);
        return IntStream.range(1, starts.size())
                .mapToObj(i -> declaration.subList(starts.get(i - 1), starts.get(i)))
                .toList();
    }

    private static final class JavaRoles extends Roles {
        JavaRoles(List<Definition> all, Trimming.Grain grain) {
            super(all, grain, true);
        }

        /** A lambda implements an abstract method. */
        @Override
        protected boolean isImplementedUnnamed(Definition method) {
            return method.body().isEmpty();
        }

        @Override
        protected boolean canOverrideSilently(Definition member) {
            return member.is(Statement.Kind.DEF);
        }
    }
}
