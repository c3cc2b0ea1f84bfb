package marker.engine.syntax;

/** A word, symbol or literal. Comments and spaces make none. */
public record Token(Kind kind, int start, int end, String text) {

    public enum Kind {
        WORD,
        OPERATOR,
        NUMBER,
        /** A string or character literal, whole. */
        LITERAL,
        OPEN,
        CLOSE,
        OTHER
    }

    public boolean is(String wanted) {
        return text.equals(wanted);
    }

    /** How it changes the depth of brackets. */
    public int nesting() {
        return kind == Kind.OPEN ? 1 : kind == Kind.CLOSE ? -1 : 0;
    }

    /** As a name, without backquotes. */
    public String name() {
        return text.length() > 2 && text.startsWith("`") ? text.substring(1, text.length() - 1) : text;
    }
}
