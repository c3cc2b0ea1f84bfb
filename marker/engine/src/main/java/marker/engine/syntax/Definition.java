package marker.engine.syntax;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;
import marker.protocol.code.Use;
import org.jspecify.annotations.Nullable;

/** A statement in a file, with its place among the others. Two are equal only if they are the same one. */
public final class Definition {
    private final SourceText source;
    private final Statement.Kind kind;
    private final List<String> names;
    private final Span span;
    private final @Nullable Definition parent;
    private final @Nullable Damage damage;
    private final List<Definition> members = new ArrayList<>();

    public Definition(
            SourceText source,
            Statement.Kind kind,
            List<String> names,
            Span span,
            @Nullable Definition parent,
            @Nullable Damage damage) {
        this.source = source;
        this.kind = kind;
        this.names = names;
        this.span = span;
        this.parent = parent;
        this.damage = damage;
    }

    /** A nameless package round a whole file. */
    public static Definition rootOf(SourceText source) {
        return new Definition(
                source,
                Statement.Kind.PACKAGE,
                List.of(),
                new Span(0, source.text().length()),
                null,
                null);
    }

    public SourceText source() {
        return source;
    }

    public Statement.Kind kind() {
        return kind;
    }

    public List<String> names() {
        return names;
    }

    public String name() {
        return names.isEmpty() ? "" : names.get(0);
    }

    public Span span() {
        return span;
    }

    public Optional<Definition> parent() {
        return Optional.ofNullable(parent);
    }

    /** Why it does not parse. */
    public Optional<Damage> damage() {
        return Optional.ofNullable(damage);
    }

    public List<Definition> members() {
        return Collections.unmodifiableList(members);
    }

    public String text() {
        return span.of(source.text());
    }

    public Declaration header() {
        return source.grammar().declarationIn(source.text(), span);
    }

    public List<Token> tokens() {
        return source.tokens(span);
    }

    /** What a function or value computes. */
    public Optional<Span> body() {
        return header().body();
    }

    /** As it is written, up to its body. */
    public String declaration() {
        return header().declaration();
    }

    /** Whether loading the object or class around it runs it. */
    public boolean runsOnLoading() {
        return source.grammar().runsOnLoading(kind) && header().isStatic();
    }

    public boolean is(Statement.Kind... kinds) {
        return List.of(kinds).contains(kind);
    }

    public boolean isTerm() {
        return is(Statement.Kind.DEF, Statement.Kind.VAL);
    }

    /** Whether it is the object that the marker put round a script. */
    public boolean isWrapper() {
        return kind == Statement.Kind.OBJECT && name().startsWith(SourceFile.WRAPPER);
    }

    /** Whether its members can be reached by a path of names, with no instance. */
    public boolean isStaticScope() {
        return (isSingleton() || is(Statement.Kind.PACKAGE, Statement.Kind.ENUM))
                && damage == null
                && (parent == null || parent.isStaticScope());
    }

    /** Whether it can hold functions that need no instance. */
    public boolean isSingleton() {
        return is(source.grammar().holderKind());
    }

    public boolean isType() {
        return is(Statement.Kind.CLASS, Statement.Kind.OBJECT, Statement.Kind.ENUM);
    }

    /** Whether it has a name, and stands in nothing but a package. */
    public boolean isTopLevel() {
        return !is(Statement.Kind.PACKAGE, Statement.Kind.IMPORT)
                && !name().isEmpty()
                && parent != null
                && parent.is(Statement.Kind.PACKAGE);
    }

    /** Itself and all inside it, in the order of the file. */
    public Stream<Definition> all() {
        return Stream.concat(Stream.of(this), members.stream().flatMap(Definition::all));
    }

    /** The outermost first, and itself last. */
    public List<Definition> ancestry() {
        List<Definition> chain = parent == null ? new ArrayList<>() : parent.ancestry();
        chain.add(this);
        return chain;
    }

    /** As in a {@link Use}; empty for a file's root. */
    public String fullName() {
        return ancestry().stream()
                .map(Definition::name)
                .filter(name -> !name.isEmpty())
                .collect(joining("."));
    }

    /** The innermost definition around an offset; itself if none is. */
    public Definition at(int offset) {
        return members.stream()
                .filter(member -> member.span.contains(offset))
                .findFirst()
                .or(() -> members.stream()
                        .filter(member -> member.span.end() == offset)
                        .findFirst())
                .map(member -> member.at(offset))
                .orElse(this);
    }

    /** How a note refers to it, at the start of a sentence. */
    public String subject() {
        return !name().isEmpty() && !isWrapper()
                ? "`" + String.join("`, `", names) + "`"
                : (kind == Statement.Kind.IMPORT ? "The import" : "The statement") + " on "
                        + source.inWords(span.start());
    }

    /** All the words in some definitions, interpolated strings included: a superset of the names that they use, even if they do not compile. */
    public static Set<String> wordsIn(Stream<Definition> definitions) {
        return definitions
                .flatMap(definition -> definition.tokens().stream()
                        .flatMap(token -> token.kind() == Token.Kind.LITERAL
                                        && definition.source.grammar().mayHoldCode(token)
                                ? Stream.of(token.text().split("[^\\p{L}\\p{N}_]+", -1))
                                : Stream.of(token.name())))
                .collect(toSet());
    }

    /** The names that running a program reaches first: `main`, and those in the statements outside any function. */
    public static List<String> startsOfAProgram(Stream<Definition> all) {
        Set<String> words = wordsIn(all.filter(definition -> definition.is(Statement.Kind.EXPRESSION)));
        return Stream.concat(Stream.of("main"), words.stream()).toList();
    }

    public void add(Definition member) {
        int place = members.size();
        while (place > 0 && members.get(place - 1).span.start() > member.span.start()) {
            place--;
        }
        members.add(place, member);
    }
}
