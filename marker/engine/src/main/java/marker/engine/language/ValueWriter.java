package marker.engine.language;

import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import marker.protocol.value.Value;

/** Writes one value as code. A language overrides what it writes in another way. */
public class ValueWriter {
    protected final StringBuilder out = new StringBuilder();
    protected final int room;

    public ValueWriter(int room) {
        this.room = room;
    }

    public final String text() {
        return out.toString();
    }

    /** Completes "should be ...". */
    public String kindOf(Value value) {
        if (value instanceof Value.Product product) {
            return product.name().isEmpty() ? "a tuple" : "`" + shortened(product.name(), 40) + "`";
        } else if (value instanceof Value.Sequence) {
            return "a sequence";
        } else if (value instanceof Value.Opaque opaque) {
            return opaque.type().equals("function") ? "a function" : "an object that is not data";
        } else if (value instanceof Value.Text) {
            return "a string";
        } else if (value instanceof Value.Char) {
            return "a character";
        } else if (value instanceof Value.Bool) {
            return "true or false";
        }
        return value instanceof Value.SetOf ? "a set" : value instanceof Value.MapOf ? "a map" : "a number";
    }

    public ValueWriter write(Value value) {
        if (value instanceof Value.Labelled labelled) {
            write(labelled.value());
        } else if (value instanceof Value.Sequence sequence) {
            writeAll(shortened(sequence.kind(), 40), sequence.items(), this::write);
        } else if (value instanceof Value.SetOf set) {
            writeAll("Set", set.items(), this::write);
        } else if (value instanceof Value.MapOf map) {
            writeAll("Map", map.entries(), entry -> {
                write(entry.key());
                out.append(" -> ");
                write(entry.value());
            });
        } else if (value instanceof Value.Product product
                && (product.applied() || !product.fields().isEmpty())) {
            writeAll(shortened(product.name(), room), product.fields(), this::write);
        } else {
            out.append(scalar(value));
        }
        return this;
    }

    /** A value that holds no others. */
    protected String scalar(Value value) {
        if (value instanceof Value.Text text) {
            String shown = '"' + escaped(shortened(text.value(), room), '"') + '"';
            return text.value().length() > room
                    ? shown + " " + remark(text.value().length() + " characters")
                    : shown;
        } else if (value instanceof Value.Char character) {
            return "'" + escaped(String.valueOf(character.value()), '\'') + "'";
        } else if (value instanceof Value.Whole whole) {
            return shortened(whole.value().toString(), room);
        } else if (value instanceof Value.Real real) {
            return String.valueOf(real.value());
        } else if (value instanceof Value.Decimal decimal) {
            return shortened(decimal.value().toString(), room);
        } else if (value instanceof Value.Bool bool) {
            return String.valueOf(bool.value());
        }
        return value instanceof Value.Product product
                ? shortened(product.name(), room)
                : "<" + shortened(((Value.Opaque) value).type(), room) + ">";
    }

    /** Says how much was left out. */
    protected String remark(String text) {
        return "/* " + text + " */";
    }

    protected final <T> void writeAll(String name, List<T> items, Consumer<T> writer) {
        writeAll(name + "(", items, writer, ')');
    }

    protected final <T> void writeAll(String opening, List<T> items, Consumer<T> writer, char closing) {
        out.append(opening);
        for (int i = 0; i < items.size(); i++) {
            out.append(i > 0 ? ", " : "");
            if (out.length() >= room && (items.size() > 2 || out.length() >= 2 * room)) {
                out.append(items.size() > 2 ? "… " + remark(items.size() + " items") : "…");
                break;
            }
            writer.accept(items.get(i));
        }
        out.append(closing);
    }

    /** What cannot be seen is spelt out, since it may be the whole difference. */
    private static String escaped(String text, char quote) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            int named = "\n\t\r\\".indexOf(c);
            int type = Character.getType(c);
            if (named >= 0 || c == quote) {
                escaped.append('\\').append(named >= 0 ? "ntr\\".charAt(named) : quote);
            } else if (type == Character.CONTROL
                    || type == Character.FORMAT
                    || type == Character.SURROGATE
                    || (c != ' ' && Character.isSpaceChar(c))) {
                Character.toString(c)
                        .chars()
                        .forEach(unit ->
                                escaped.append("\\u").append(HexFormat.of().toHexDigits((char) unit)));
            } else {
                escaped.appendCodePoint(c);
            }
        });
        return escaped.toString();
    }

    protected static String shortened(String text, int length) {
        return text.length() <= length ? text : text.substring(0, length) + "…";
    }
}
