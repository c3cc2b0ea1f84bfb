package marker.server.push;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import marker.server.store.StoredPush;

/** Finds the last of a branch's pushes, whatever the order in which they were delivered. */
final class PushOrder {
    private PushOrder() {}

    /** The branch's tip settles it if it can. Times come next; they are in whole seconds, so then what followed what. */
    static Optional<StoredPush> newest(List<StoredPush> pushes, String tip) {
        return pushes.stream()
                .max(Comparator.comparing((StoredPush push) -> push.after().equals(tip))
                        .thenComparing(StoredPush::pushedAt)
                        .thenComparing(push -> pushes.stream()
                                .noneMatch(other -> other.before().equals(push.after())))
                        .thenComparing(StoredPush::id));
    }
}
