package marker.protocol.code;

import java.util.List;

/**
 * A function or value of an object or class, with its types as code.
 *
 * @param owner the full name of the object or class
 * @param parameters those of all its parameter lists
 */
public record Member(
        String file, int offset, String owner, String name, List<Parameter> parameters, String resultType) {

    public record Parameter(String name, String type) {}

    /** As in a {@link Use}. */
    public String fullName() {
        return owner.isEmpty() ? name : owner + "." + name;
    }
}
