package marker.engine.language;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.code.Span;
import org.jspecify.annotations.Nullable;

/** A stretch of code that stays or goes as one. Two are equal only if they are the same one. */
public final class Piece {
    /** What keeps a piece in use, once the piece around it is. */
    public enum Role {
        FILE,
        /** A class or object: that something names it. */
        TYPE,
        /** A method or the like: that something names it. */
        HELPER,
        /** A field or a local value: that something names it. */
        VARIABLE,
        /** Of an enum: that something names it, or goes through them all. */
        CONSTANT,
        /** That its own file names what it imports. */
        IMPORT,
        /** A statement of a set-up: that the variable which it sets is in use. */
        STEP,
        /** Only a run can tell: a group whose tests are gone, or an implicit value. */
        UNKNOWN,
        /** Nothing, but it can go when all its steps have. */
        SET_UP,
        /** Nothing, since a framework or the compiler calls it without its name. */
        ALWAYS,
        TEST
    }

    private final SourceText source;
    private final Span span;
    private final Role role;
    private final List<String> names;
    private final @Nullable Piece parent;
    private final List<Piece> children = new ArrayList<>();

    public Piece(SourceText file) {
        this(file, new Span(0, file.text().length()), Role.FILE, List.of(), null);
    }

    private Piece(SourceText source, Span span, Role role, List<String> names, @Nullable Piece parent) {
        this.source = source;
        this.span = span;
        this.role = role;
        this.names = names.stream().filter(name -> !name.isEmpty()).toList();
        this.parent = parent;
    }

    /** Returns the new piece. */
    public Piece add(Span inner, Role innerRole, List<String> innerNames) {
        Piece child = new Piece(source, inner, innerRole, innerNames, this);
        children.add(child);
        return child;
    }

    public SourceText source() {
        return source;
    }

    public Span span() {
        return span;
    }

    public List<String> names() {
        return names;
    }

    public boolean isFile() {
        return role == Role.FILE;
    }

    /** With the names of the pieces around it: {@code BankTest.setUp}. */
    public String path() {
        return ancestry().stream()
                .flatMap(piece -> piece.names.stream().limit(1))
                .collect(joining("."));
    }

    /** The outermost first, and itself last. */
    public List<Piece> ancestry() {
        List<Piece> chain = parent == null ? new ArrayList<>() : parent.ancestry();
        chain.add(this);
        return chain;
    }

    /** Those that are in no piece inside it. */
    public List<Token> ownTokens() {
        return source.tokens(span).stream()
                .filter(token -> children.stream().noneMatch(child -> child.span.contains(token.start())))
                .toList();
    }

    public boolean is(Role... roles) {
        return List.of(roles).contains(role);
    }

    /** Whether it is in the body of a method or hook, where no check can name it. */
    public boolean isLocal() {
        return parent != null
                && is(Role.VARIABLE)
                && !parent.is(Role.TYPE, Role.FILE)
                && parent.all().noneMatch(piece -> piece.is(Role.TEST));
    }

    public Optional<Piece> parent() {
        return Optional.ofNullable(parent);
    }

    public List<Piece> children() {
        return Collections.unmodifiableList(children);
    }

    /** Itself and all inside it, each before those that it holds. */
    public Stream<Piece> all() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Piece::all));
    }

    /** The innermost piece around an offset. */
    public Piece at(int offset) {
        return children.stream()
                .filter(child -> child.span.contains(offset))
                .findFirst()
                .map(child -> child.at(offset))
                .orElse(this);
    }
}
