package marker.engine.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import marker.protocol.code.Span;

/** A text after edits, which can still say where each of its places was in the original. */
public final class EditedText {
    private record Placed(Edit edit, int start) {}

    private final List<Placed> edits = new ArrayList<>();
    private final String text;

    /** An edit that starts inside an earlier one is dropped. Insertions at one place keep their order. */
    public EditedText(String original, List<Edit> unsorted) {
        StringBuilder edited = new StringBuilder();
        int copied = 0;
        Comparator<Edit> order = Comparator.<Edit>comparingInt(
                        edit -> edit.span().start())
                .thenComparingInt(edit -> edit.span().start() == edit.span().end()
                        ? Integer.MIN_VALUE
                        : -edit.span().end());
        for (Edit edit : unsorted.stream().sorted(order).toList()) {
            if (edit.span().start() >= copied) {
                edited.append(original, copied, edit.span().start());
                edits.add(new Placed(edit, edited.length()));
                edited.append(edit.replacement());
                copied = edit.span().end();
            }
        }
        text = edited.append(original, copied, original.length()).toString();
    }

    public String text() {
        return text;
    }

    /** A place inside a replacement maps to the start of what it replaced. */
    public int originalOf(int offset) {
        int shift = 0;
        for (Placed placed : edits) {
            int end = placed.start() + placed.edit().replacement().length();
            if (offset < placed.start()) {
                break;
            } else if (offset < end) {
                return placed.edit().span().start();
            }
            shift = placed.edit().span().end() - end;
        }
        return offset + shift;
    }

    public Span originalOf(Span span) {
        return new Span(originalOf(span.start()), originalOf(span.end()));
    }
}
