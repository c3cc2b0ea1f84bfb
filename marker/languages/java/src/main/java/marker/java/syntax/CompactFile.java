package marker.java.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.SourceVersion;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;

/**
 * A file whose methods stand in no class, as Java 25 allows. No code can name the class that javac would make of it, so
 * the marker writes that class out.
 *
 * @param name the class's, which is the file's
 * @param start the offset of its first member
 */
public record CompactFile(SourceText source, String name, int start) {
    public static final int FIRST_RELEASE = 25;

    private static final String INSTANCE = "instance_";

    /** Nothing for an ordinary file, also if a stray brace has left some methods outside their class. */
    static Optional<CompactFile> of(SourceText source, List<Token> tokens) {
        String name = source.fileName().replaceFirst("(?s)\\P{javaJavaIdentifierPart}.*", "");
        List<JavaHeader> members = new ArrayList<>();
        int firstMember = 0;
        for (List<Token> declaration : JavaMembers.of(tokens)) {
            JavaHeader header = new JavaHeader(source.text(), declaration);
            boolean isClause = header.kind() == Statement.Kind.IMPORT || header.kind() == Statement.Kind.PACKAGE;
            if (members.isEmpty() && isClause) {
                firstMember += declaration.size();
            } else {
                members.add(header);
            }
        }
        boolean hasItsClass = members.stream()
                .anyMatch(member -> member.kind() == Statement.Kind.CLASS
                        && member.name().orElseThrow().equals(name));
        boolean hasAMethod = members.stream().anyMatch(member -> member.kind() == Statement.Kind.DEF);
        int depth = 0;
        int lowest = 0;
        for (Token token : tokens) {
            depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
            lowest = Math.min(lowest, depth);
        }
        return hasAMethod && !hasItsClass && (lowest == 0 || members.get(0).kind() != Statement.Kind.CLASS)
                ? Optional.of(new CompactFile(
                        source,
                        SourceVersion.isName(name) ? name : "Main",
                        tokens.get(firstMember).start()))
                : Optional.empty();
    }

    /** Whether it is the class that the marker wrote round such a file. */
    public static boolean isItsClass(Definition type) {
        JavaHeader header = JavaHeader.of(type);
        return type.is(Statement.Kind.CLASS)
                && type.isTopLevel()
                && !(header.kind() == Statement.Kind.CLASS
                        && header.name().orElseThrow().equals(type.name()));
    }

    /** Code for the one instance on which a check calls the methods, as the launcher does with {@code main}. */
    public static String instanceOf(Definition type) {
        return type.fullName() + "." + INSTANCE + "()";
    }

    String opening() {
        return "final class " + name + " {";
    }

    /** What makes it parse as an ordinary file. */
    List<Edit> wrapping() {
        return List.of(
                Edit.insert(start, opening() + " "), Edit.insert(source.text().length(), "\n}"));
    }

    /** What it needs besides, to be compiled and called. Rules do not see this. */
    List<Edit> additions(Definition type) {
        List<Edit> edits = new ArrayList<>();
        edits.add(Edit.insert(
                start,
                "private static " + name + " " + INSTANCE + "; static " + name + " " + INSTANCE + "() { return "
                        + INSTANCE + " == null ? " + INSTANCE + " = new " + name + "() : " + INSTANCE + "; } "));
        // A check can then make their objects, as it would if they had files of their own.
        List<Definition> inner = type.members().stream()
                .filter(member -> member.is(Statement.Kind.CLASS)
                        && member.damage().isEmpty()
                        && !member.header().isStatic())
                .filter(member ->
                        source.text().startsWith("class", JavaHeader.of(member).afterModifiers()))
                .toList();
        if (inner.stream().noneMatch(member -> needsTheInstance(member, type))) {
            inner.stream()
                    .map(member -> JavaHeader.of(member).afterModifiers())
                    .forEach(keyword ->
                            edits.add(new Edit(new Span(keyword, keyword + "class".length()), "static class")));
        }
        return edits;
    }

    /** The import that such a file has unasked. */
    Edit baseImport() {
        return Edit.insert(start, "import module java.base; ");
    }

    private static boolean needsTheInstance(Definition inner, Definition type) {
        Set<String> words = new HashSet<>(Definition.wordsIn(inner.all().limit(1)));
        inner.members().forEach(member -> member.names().forEach(words::remove));
        return type.members().stream()
                .filter(member -> member.isTerm() && !member.header().isStatic())
                .anyMatch(member -> member.names().stream().anyMatch(words::contains));
    }
}
