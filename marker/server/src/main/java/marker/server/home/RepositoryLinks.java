package marker.server.home;

import io.javalin.config.RoutesConfig;
import java.util.List;
import java.util.Optional;
import marker.server.watch.ServedAssignment;

/** What a home page says of the student's repository on the git host. */
public interface RepositoryLinks {
    RepositoryLinks NONE = (visitor, assignment) -> Optional.empty();

    /**
     * A sentence, and then a link or a button.
     *
     * @param label empty for a sentence alone
     * @param address absolute, or relative to the home page
     * @param isButton whether it posts to the address, which should then come from {@link Visitor#action}
     */
    record Offer(String text, String label, String address, boolean isButton) {}

    /** It is asked each time that the page is made, so it must not wait for the git host. */
    Optional<Offer> offerFor(Visitor visitor, ServedAssignment assignment);

    /** The addresses that its offers lead to. */
    default void addTo(RoutesConfig routes) {}

    /** The origins, such as {@code https://github.com}, to which a button's reply may redirect. A browser blocks any other. */
    default List<String> origins() {
        return List.of();
    }
}
