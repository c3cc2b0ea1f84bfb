package marker.java.checks;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import marker.engine.syntax.Code;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Scope;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.Token;
import marker.java.syntax.CompactFile;
import marker.java.syntax.JavaLexer;
import marker.java.syntax.JavaTypes;
import marker.jvm.classes.JvmClasses;
import marker.probe.forjava.Generators;
import marker.protocol.code.Statement;

/**
 * Spells a scheme's Java names out in full for one solution. Imports cannot do that: nothing can be imported from the
 * unnamed package, and a student's own {@code List} would hide the JDK's.
 */
public final class JavaNames {
    static final List<String> USUAL_PACKAGES =
            List.of("java.lang", "java.util", "java.util.function", "java.util.stream", "java.math");
    private static final String GENERATORS = Generators.class.getName() + ".";
    private static final Set<String> KEYWORD_GENERATORS = Set.of("int", "long", "double", "char");
    private static final Set<String> OTHER_GENERATORS = Stream.of(Generators.class.getDeclaredMethods())
            .filter(method -> Modifier.isPublic(method.getModifiers()))
            .map(java.lang.reflect.Method::getName)
            .collect(toSet());

    private final Scope scope;
    private final Map<String, String> ownersOfCalls = new HashMap<>();
    private final Map<String, String> ownersOfNames = new HashMap<>();

    /**
     * Finds the reference's names in a solution.
     *
     * @param statics the static members of the reference's class, each with its declaration
     * @param types the class names of the reference's types
     */
    public JavaNames(List<SourceFile> files, Scope scope, Map<String, String> statics, List<String> types) {
        this.scope = scope;
        statics.forEach((name, declaration) -> (declaration.contains("(") ? ownersOfCalls : ownersOfNames)
                .put(
                        name,
                        scope.definitionsOf(name).stream()
                                .findFirst()
                                .map(JavaNames::ownerOf)
                                .orElse(scope.holder().fullName())));
        Set<String> wanted = types.stream().map(JavaTypes::simpleName).collect(toSet());
        List<Definition> own = files.stream()
                .flatMap(file -> file.root().all())
                .filter(definition -> definition.is(Statement.Kind.CLASS))
                .sorted(Comparator.comparing(type -> !types.contains(JvmClasses.nameOf(type))))
                .toList();
        for (Definition type : own) {
            Optional<String> owner = wanted.contains(type.name())
                    ? type.parent().map(Definition::fullName)
                    : usualPackageOf(type.name());
            owner.ifPresent(name -> ownersOfNames.putIfAbsent(type.name(), name));
        }
    }

    /** A program whose {@code main} is not static has one instance, and its other methods need not be static either. */
    private static String ownerOf(Definition member) {
        Definition type = member.parent().orElseThrow();
        if (member.header().isStatic() || !member.isTerm()) {
            return type.fullName();
        } else if (CompactFile.isItsClass(type)) {
            return CompactFile.instanceOf(type);
        }
        boolean runsOnAnInstance = type.members().stream()
                .anyMatch(
                        other -> other.name().equals("main") && !other.header().isStatic());
        return runsOnAnInstance ? "new " + type.fullName() + "()" : type.fullName();
    }

    /** The package in which the checks stand, so that they need nothing to be public. */
    String packageName() {
        return scope.holder().ancestry().stream()
                .filter(around -> around.is(Statement.Kind.PACKAGE))
                .map(Definition::name)
                .collect(joining());
    }

    /** The code in pieces, with owners in front of its names. Those that are {@code taken} are the scheme's own; there, a method's name ends in a bracket. */
    List<Object> spelt(Code code, Set<String> taken, boolean generates) {
        List<Token> tokens = JavaLexer.tokens(code.text());
        List<Object> pieces = new ArrayList<>();
        int copied = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            boolean called = i + 1 < tokens.size()
                    && tokens.get(i + 1).is("(")
                    && !(i > 0 && tokens.get(i - 1).is("new"));
            if (token.kind() != Token.Kind.WORD
                    || isSelected(tokens, i)
                    || taken.contains(token.text() + (called ? "(" : ""))) {
                continue;
            }
            boolean keyword = generates && called && KEYWORD_GENERATORS.contains(token.text());
            String owner = (called ? ownersOfCalls : ownersOfNames).getOrDefault(token.text(), "");
            String prefix = keyword || (generates && called && OTHER_GENERATORS.contains(token.text()))
                    ? GENERATORS
                    : owner.isEmpty() ? "" : owner + ".";
            if (!prefix.isEmpty()) {
                pieces.addAll(
                        List.of(code.slice(copied, token.start()), prefix + (keyword ? token.text() + "Of" : "")));
                copied = keyword ? token.end() : token.start();
            }
        }
        pieces.add(code.slice(copied, code.text().length()));
        return pieces;
    }

    static boolean isSelected(List<Token> tokens, int index) {
        return index > 0
                && (tokens.get(index - 1).is(".") || tokens.get(index - 1).is("::"));
    }

    private static Optional<String> usualPackageOf(String name) {
        return USUAL_PACKAGES.stream()
                .filter(usual -> Class.forName(Object.class.getModule(), usual + "." + name) != null)
                .findFirst();
    }
}
