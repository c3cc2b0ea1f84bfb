package marker.course.hand;

import java.util.Optional;
import java.util.stream.Stream;
import marker.course.action.Kind;
import marker.course.action.Scope;
import marker.course.action.Standing;

/** Who marks a script. A name is empty if nobody does. */
public record Allocation(String first, String second) {
    public static final Kind<Allocation> KIND = new Kind<>("allocation", Allocation.class);

    public static Allocation of(Standing standing, String assignment, String student) {
        return standing.content(KIND, Scope.of(assignment, student)).orElse(new Allocation("", ""));
    }

    /** Empty if the script is not theirs. */
    public Optional<Round> roundOf(String name) {
        return Stream.of(Round.values())
                .filter(round -> !name.isEmpty() && markerOf(round).equalsIgnoreCase(name))
                .findFirst();
    }

    public String markerOf(Round round) {
        return round == Round.FIRST ? first : second;
    }

    @Override
    public String toString() {
        return "given to " + (first.isEmpty() ? "nobody" : first)
                + (second.isEmpty() ? "" : ", and for second marking to " + second);
    }
}
