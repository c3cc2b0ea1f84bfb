package marker.protocol.code;

/**
 * A name in the code, resolved. Full names are dotted, with no dollar sign after an object.
 *
 * @param symbol the full name of what it refers to; a constructor is {@code <init>}
 * @param type the full name of the class of its value, or of its result
 * @param ofObject whether it is a member of an object or is static, which its name alone does not tell
 * @param written false where the compiler put it in, as with an implicit conversion
 * @param own whether the compiled sources define it
 */
public record Use(String file, int offset, String symbol, String type, boolean ofObject, boolean written, boolean own) {

    public String name() {
        return symbol.substring(symbol.lastIndexOf('.') + 1);
    }

    /** Whether it refers to the definition of that full name, or to something inside it. */
    public boolean isWithin(String fullName) {
        return symbol.startsWith(fullName)
                && (symbol.length() == fullName.length() || symbol.charAt(fullName.length()) == '.');
    }
}
