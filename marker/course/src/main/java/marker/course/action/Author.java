package marker.course.action;

/** Who acts, and why. */
public record Author(String name, String reason) {
    public Author because(String otherReason) {
        return new Author(name, otherReason);
    }
}
