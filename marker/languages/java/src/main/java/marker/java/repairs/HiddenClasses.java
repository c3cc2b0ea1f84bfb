package marker.java.repairs;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.engine.syntax.Edit;
import marker.engine.syntax.Token;
import marker.java.syntax.JavaHeader;
import marker.java.syntax.JavaMembers;
import marker.java.syntax.JavaTypes;
import marker.java.syntax.JavaUnit;
import marker.protocol.code.Problem;
import marker.protocol.code.Statement;

/** A class that is not public, where code in another package needs it. Its author has often left the word off its methods too. */
record HiddenClasses(Amendments code) {
    private static final Pattern NOT_PUBLIC = Pattern.compile(
            "(?U)(?:<.*?>)?([\\w.$]+)(\\(.*\\))? is not public in ([\\w.$]+)(?:<.*>)?; cannot be accessed from outside package");
    private static final Pattern INACCESSIBLE = Pattern.compile(
            "(?U)(?:\\S+ in )?([\\w.$]+?)(?:\\.(?:<.*?>)?\\w+\\(.*\\))? is defined in an inaccessible class or interface");

    /** An import with a star passes over such a class in silence. */
    private static final Pattern NOT_FOUND =
            Pattern.compile("(?U)cannot find symbol\\s+symbol:\\s+(?:class|variable) ([\\w$]+)");

    /** False if nothing changed. */
    boolean forgive(List<Problem> problems) {
        boolean changed = false;
        for (Problem problem : problems) {
            Matcher hidden = NOT_PUBLIC.matcher(problem.message());
            Matcher inaccessible = INACCESSIBLE.matcher(problem.message());
            Matcher notFound = NOT_FOUND.matcher(problem.message());
            if (notFound.lookingAt()) {
                for (String name :
                        code.unit(problem.file()).map(JavaUnit::starredPackages).orElse(List.of())) {
                    changed |= open(name + "." + notFound.group(1), "");
                }
            } else if (hidden.lookingAt() && hidden.group(2) != null) {
                changed |= open(hidden.group(3), hidden.group(1));
            } else if (hidden.lookingAt()) {
                changed |= open(hidden.group(1), "");
            } else if (inaccessible.lookingAt()) {
                changed |= open(inaccessible.group(1), "");
            }
        }
        return changed;
    }

    private boolean open(String className, String method) {
        boolean changed = false;
        for (JavaUnit unit : code.studentsUnits()) {
            if (className.startsWith(unit.packageName() + ".")) {
                changed |= openAmong(unit.tokens(), unit, JavaTypes.simpleName(className), method);
            }
        }
        return changed;
    }

    private boolean openAmong(List<Token> tokens, JavaUnit unit, String name, String method) {
        boolean changed = false;
        for (List<Token> declaration : JavaMembers.of(tokens)) {
            JavaHeader header = new JavaHeader(unit.source().text(), declaration);
            if (header.kind() != Statement.Kind.CLASS) {
                continue;
            }
            List<Token> body =
                    declaration.subList(Math.min(header.opener() + 1, declaration.size() - 1), declaration.size() - 1);
            if (!header.name().orElseThrow().equals(name)) {
                changed |= openAmong(body, unit, name, method);
            } else if (header.isPackagePrivate()) {
                changed |= makePublic(unit, header, name);
                for (List<Token> member : JavaMembers.of(body)) {
                    JavaHeader own = new JavaHeader(unit.source().text(), member);
                    if (own.kind() == Statement.Kind.DEF
                            && own.isPackagePrivate()
                            && own.name().orElseThrow().equals(method)) {
                        changed |= makePublic(unit, own, method);
                    }
                }
            }
        }
        return changed;
    }

    private boolean makePublic(JavaUnit unit, JavaHeader header, String name) {
        int place = header.afterModifiers();
        boolean isNew = code.add(unit, Edit.insert(place, "public "));
        if (isNew) {
            code.forgive(
                    unit,
                    place,
                    (header.kind() == Statement.Kind.CLASS ? "The class `" : "`") + name
                            + "` is not public; it was marked as if it were.");
        }
        return isNew;
    }
}
