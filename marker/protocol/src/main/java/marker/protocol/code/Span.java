package marker.protocol.code;

/** A stretch of a text, by offsets; the end is not included. */
public record Span(int start, int end) {
    public static final Span NONE = new Span(-1, -1);

    public boolean exists() {
        return start >= 0;
    }

    public boolean contains(int offset) {
        return start <= offset && offset < end;
    }

    /** What lies between this span and a later one. */
    public Span gapTo(Span later) {
        int from = end;
        int to = later.start;
        return new Span(from, to);
    }

    public String of(String text) {
        return text.substring(start, end);
    }
}
