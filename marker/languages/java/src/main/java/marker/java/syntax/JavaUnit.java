package marker.java.syntax;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import marker.common.Graphs;
import marker.engine.syntax.Brackets;
import marker.engine.syntax.Edit;
import marker.engine.syntax.EditedText;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;

/** A Java file's package, imports and types. They are read from its tokens, before any compiler is at hand. */
public final class JavaUnit {
    private static final Set<String> TYPE_KEYWORDS = Set.of("class", "interface", "enum", "record");

    private final SourceText source;
    private final List<Token> tokens;
    private final List<String> types = new ArrayList<>();
    private final Set<String> allTypes = new HashSet<>();
    private final Map<Span, String> imports = new LinkedHashMap<>();
    private final boolean isCompact;
    private Span packageClause = new Span(0, 0);
    private String packageName = "";

    public JavaUnit(SourceText source) {
        this.source = source;
        this.tokens = JavaLexer.tokens(source.text());
        int depth = 0;
        for (int i = 0; i + 1 < tokens.size(); i++) {
            Token token = tokens.get(i);
            depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
            if (TYPE_KEYWORDS.contains(token.text())
                    && tokens.get(i + 1).kind() == Token.Kind.WORD
                    && !(i > 0 && tokens.get(i - 1).is("."))) {
                allTypes.add(tokens.get(i + 1).text());
                if (depth <= 0) {
                    types.add(tokens.get(i + 1).text());
                }
            } else if (types.isEmpty() && (token.is("package") || token.is("import"))) {
                readClause(i);
            }
        }
        Optional<CompactFile> file = CompactFile.of(source, tokens);
        this.isCompact = file.isPresent();
        file.ifPresent(compact -> {
            types.clear();
            types.add(compact.name());
            allTypes.add(compact.name());
        });
    }

    /** Whether its class has only the file's name to go by. */
    public boolean isCompact() {
        return isCompact;
    }

    /** Those files, and all whose types they name, in the order given. */
    public static List<JavaUnit> reachable(List<JavaUnit> all, List<JavaUnit> starts) {
        Set<JavaUnit> reached = Graphs.reachable(starts, unit -> {
            Set<String> words = unit.words();
            return all.stream()
                    .filter(other ->
                            other.types.stream().anyMatch(type -> words.contains(type) && !unit.declares(type)))
                    .toList();
        });
        return all.stream().filter(reached::contains).toList();
    }

    public SourceText source() {
        return source;
    }

    public List<Token> tokens() {
        return tokens;
    }

    public Set<String> words() {
        return tokens.stream().map(Token::text).collect(toSet());
    }

    /** A class may share its name with a method, as {@code main} does. */
    public List<Token> wordsThatAreNotMethods() {
        return IntStream.range(0, tokens.size())
                .filter(i -> i == 0
                        || i + 1 == tokens.size()
                        || !tokens.get(i + 1).is("(")
                        || tokens.get(i - 1).is("new")
                        || isConstructor(i))
                .mapToObj(tokens::get)
                .toList();
    }

    /** The top-level ones. */
    public List<String> types() {
        return types;
    }

    /** At any depth. */
    public boolean declares(String type) {
        return allTypes.contains(type);
    }

    public String packageName() {
        return packageName;
    }

    /** Empty, at the start, if there is none. */
    public Span packageClause() {
        return packageClause;
    }

    /** What each import statement names. */
    public Map<Span, String> imports() {
        return imports;
    }

    /** What it imports everything from. */
    public List<String> starredPackages() {
        return imports.values().stream()
                .filter(name -> name.endsWith(".*"))
                .map(name -> name.substring(0, name.length() - 2))
                .toList();
    }

    public boolean imports(String name) {
        return imports.containsValue(name);
    }

    /** Each place where a type's package stands in front of it, with the last dot. */
    public List<Span> qualifiersOf(String fullName) {
        List<String> pieces =
                JavaLexer.tokens(fullName).stream().map(Token::text).toList();
        return IntStream.rangeClosed(0, fullName.startsWith(".") ? -1 : tokens.size() - pieces.size())
                .filter(i -> IntStream.range(0, pieces.size())
                                .allMatch(piece -> tokens.get(i + piece).is(pieces.get(piece)))
                        && !(i > 0 && tokens.get(i - 1).is(".")))
                .mapToObj(i -> new Span(
                        tokens.get(i).start(), tokens.get(i + pieces.size() - 1).start()))
                .toList();
    }

    public SourceText edited(List<Edit> edits) {
        return source.withText(new EditedText(source.text(), edits).text());
    }

    private void readClause(int start) {
        int first = tokens.get(start + 1).is("static") ? start + 2 : start + 1;
        int last = first;
        while (last + 2 < tokens.size() && tokens.get(last + 1).is(".")) {
            last += 2;
        }
        if (last + 1 < tokens.size() && tokens.get(last + 1).is(";")) {
            String name =
                    tokens.subList(first, last + 1).stream().map(Token::text).collect(joining());
            Span span = new Span(tokens.get(start).start(), tokens.get(last + 1).end());
            if (tokens.get(start).is("package")) {
                packageClause = span;
                packageName = name;
            } else {
                imports.put(span, name);
            }
        }
    }

    private boolean isConstructor(int name) {
        int after = Brackets.after(tokens, name + 1);
        return Set.of("public", "protected", "private", "{", "}", ";")
                        .contains(tokens.get(name - 1).text())
                && after < tokens.size()
                && (tokens.get(after).is("{") || tokens.get(after).is("throws"));
    }
}
