package marker.java.repairs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import marker.engine.syntax.Brackets;
import marker.engine.syntax.Edit;
import marker.engine.syntax.Token;
import marker.java.syntax.JavaTypes;
import marker.java.syntax.JavaUnit;
import marker.probe.forjava.Unchecked;
import marker.protocol.code.Problem;
import marker.protocol.code.Span;

/**
 * A {@code throws} clause that the course's code does not expect. Only the compiler reads such a clause, so the
 * exception is hidden from it, and the method still throws just what it did.
 */
final class WiderThrows {
    private static final Pattern UNREPORTED =
            Pattern.compile("(?U)(?:unreported exception|incompatible thrown types) ([\\w.$,]+)");
    private static final Pattern OVERRIDES = Pattern.compile(
            "(?sU)(?:<.*?>)?([\\w$]+)\\(.* cannot (?:implement|override) .*overridden method does not throw ([\\w.$]+)");
    private static final Pattern NEVER_THROWN =
            Pattern.compile("(?U)exception ([\\w.$]+) is never thrown in body of corresponding try statement");

    /** It names no package where a variable could hide one. */
    private static final String UNCHECKED = "((" + Unchecked.class.getName() + ") null).";

    private static final String CONSTRUCTOR = "new";

    private final Amendments code;
    private boolean hasNarrowed;

    WiderThrows(Amendments code) {
        this.code = code;
    }

    /** One exception in a method's clause. {@code end} is the place among the tokens of the brace or semicolon after it. */
    private record Declared(JavaUnit unit, String method, Span type, String exception, int end) {
        boolean isOf(String name) {
            return name.equals(unit.declares(method) ? CONSTRUCTOR : method);
        }
    }

    /** Whether a wider clause may be the cause. */
    boolean explains(Problem problem) {
        return code.isTheStudents(problem.file())
                ? OVERRIDES.matcher(problem.message()).lookingAt()
                : UNREPORTED.matcher(problem.message()).lookingAt();
    }

    /** A field's initialiser, or a call of a library's constructor, needs the clause that it had. */
    boolean isCausedByForgiving(Problem problem) {
        return hasNarrowed
                && code.isTheStudents(problem.file())
                && UNREPORTED.matcher(problem.message()).lookingAt();
    }

    /** False if nothing changed. */
    boolean forgive(List<Problem> problems) {
        boolean changed = false;
        for (Problem problem : problems) {
            Matcher overrides = OVERRIDES.matcher(problem.message());
            Matcher unreported = UNREPORTED.matcher(problem.message());
            Matcher neverThrown = NEVER_THROWN.matcher(problem.message());
            Optional<JavaUnit> unit = code.unit(problem.file());
            if (unit.isEmpty()) {
                continue;
            }
            if (overrides.lookingAt()) {
                changed |= narrow(overrides.group(1), overrides.group(2));
            } else if (unreported.lookingAt() && explains(problem)) {
                for (String exception : unreported.group(1).split(",", -1)) {
                    changed |= narrow(calledAt(unit.get(), problem.offset()), exception);
                }
            } else if (neverThrown.lookingAt() && hasNarrowed) {
                changed |= allowCatch(unit.get(), problem.offset(), neverThrown.group(1));
            }
        }
        return changed;
    }

    /** Where no call is written, as with a resource that is closed, the name is empty and any method may be meant. */
    private boolean narrow(String method, String exception) {
        List<Declared> declared = code.studentsUnits().stream()
                .flatMap(unit -> declaredIn(unit).stream())
                .filter(each -> each.exception().equals(JavaTypes.simpleName(exception)))
                .filter(each -> method.isEmpty() || each.isOf(method))
                .toList();
        boolean changed = false;
        for (Declared each : declared) {
            // An unchecked exception in its place leaves the commas as they are.
            String lines = each.type().of(each.unit().source().text()).replaceAll("[^\n]", "");
            if (code.add(each.unit(), new Edit(each.type(), "java.lang.Error" + lines))) {
                rethrowIn(each.unit(), each.end());
                code.forgive(
                        each.unit(),
                        each.type().start(),
                        "`" + each.method() + "` declares `throws " + each.exception()
                                + "`, which the assignment does not ask for; it was still marked.");
                changed = true;
            }
        }
        hasNarrowed |= changed;
        return changed;
    }

    private void rethrowIn(JavaUnit unit, int opener) {
        List<Token> tokens = unit.tokens();
        if (!tokens.get(opener).is("{")) {
            return;
        }
        int closer = Brackets.after(tokens, opener) - 1;
        int start = opener;
        for (int i = opener + 1; i < closer; i++) {
            // A call of another constructor cannot stand in a `try`.
            if ((tokens.get(i).is("super") || tokens.get(i).is("this"))
                    && tokens.get(i + 1).is("(")) {
                start = Math.min(closer - 1, Brackets.after(tokens, i + 1));
                break;
            }
        }
        code.add(unit, Edit.insert(tokens.get(start).end(), " try { "));
        code.add(
                unit,
                Edit.insert(
                        tokens.get(closer).start(),
                        " } catch (java.lang.Throwable thrown_) { throw " + UNCHECKED + "rethrow(thrown_); } "));
    }

    /** The offset is that of a {@code catch}, which may follow others. */
    private boolean allowCatch(JavaUnit unit, int offset, String exception) {
        List<Token> tokens = unit.tokens();
        int index = indexAt(tokens, offset);
        while (index > 0 && !tokens.get(index).is("catch")) {
            index--;
        }
        int opener = 0;
        while (index > 1 && tokens.get(index).is("catch")) {
            opener = openerOf(tokens, index - 1);
            index = opener > 1 && tokens.get(opener - 1).is(")") ? openerOf(tokens, opener - 1) - 1 : 0;
        }
        return opener > 0
                && code.add(
                        unit,
                        Edit.insert(tokens.get(opener).end(), " " + UNCHECKED + "<" + exception + ">mayThrow(); "));
    }

    /** The compiler points at a call's bracket, at {@code new}, or at the start of a method reference. */
    private static String calledAt(JavaUnit unit, int offset) {
        List<Token> tokens = unit.tokens();
        int index = indexAt(tokens, offset);
        if (tokens.get(index).is(CONSTRUCTOR)) {
            return CONSTRUCTOR;
        } else if (index > 0 && tokens.get(index).is("(")) {
            String name = tokens.get(index - 1).text();
            return Set.of("super", "this").contains(name) ? CONSTRUCTOR : name;
        }
        while (index + 2 < tokens.size()
                && (tokens.get(index).kind() == Token.Kind.WORD
                        || tokens.get(index).is("."))) {
            index++;
        }
        return index + 1 < tokens.size() && tokens.get(index).is("::")
                ? tokens.get(index + 1).text()
                : "";
    }

    private static List<Declared> declaredIn(JavaUnit unit) {
        List<Token> tokens = unit.tokens();
        List<Declared> found = new ArrayList<>();
        for (int keyword = 1; keyword < tokens.size(); keyword++) {
            if (!tokens.get(keyword).is("throws") || !tokens.get(keyword - 1).is(")")) {
                continue;
            }
            String method =
                    tokens.get(Math.max(0, openerOf(tokens, keyword - 1) - 1)).text();
            int end = IntStream.range(keyword, tokens.size())
                    .filter(i -> tokens.get(i).is("{") || tokens.get(i).is(";"))
                    .findFirst()
                    .orElse(keyword);
            int first = keyword + 1;
            for (int i = first + 1; i <= end; i++) {
                if (i == end || tokens.get(i).is(",")) {
                    Token last = tokens.get(i - 1);
                    found.add(new Declared(
                            unit, method, new Span(tokens.get(first).start(), last.end()), last.text(), end));
                    first = i + 1;
                }
            }
        }
        return found;
    }

    private static int indexAt(List<Token> tokens, int offset) {
        return IntStream.range(0, tokens.size())
                .filter(i -> tokens.get(i).end() > offset)
                .findFirst()
                .orElse(tokens.size() - 1);
    }

    private static int openerOf(List<Token> tokens, int closer) {
        int index = closer;
        for (int depth = -1; depth < 0 && index > 0; depth += tokens.get(index).nesting()) {
            index--;
        }
        return index;
    }
}
