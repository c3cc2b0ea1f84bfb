package marker.course.action;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;

/** The actions that stand: the last of each kind and scope. Several threads may read it while it grows. */
public final class Standing {
    private record Key(String kind, String assignment) {}

    /** By student, and then by subject. */
    private final Map<Key, Map<String, Map<String, StoredAction>>> actions = new ConcurrentHashMap<>();

    Standing() {}

    /** What stood after these, given oldest first. */
    public static Standing after(List<StoredAction> history) {
        Standing standing = new Standing();
        history.forEach(standing::add);
        return standing;
    }

    void add(StoredAction action) {
        actions.computeIfAbsent(new Key(action.kind(), action.scope().assignment()), key -> new ConcurrentHashMap<>())
                .computeIfAbsent(action.scope().student(), student -> new ConcurrentSkipListMap<>())
                .put(action.scope().subject(), action);
    }

    public <T extends Record> Optional<Action<T>> find(Kind<T> kind, Scope scope) {
        return Optional.ofNullable(byStudent(kind, scope.assignment())
                        .getOrDefault(scope.student(), Map.of())
                        .get(scope.subject()))
                .flatMap(action -> action.as(kind));
    }

    public <T extends Record> Optional<T> content(Kind<T> kind, Scope scope) {
        return find(kind, scope).map(Action::content);
    }

    /** In the order of their subjects. With an empty student, those about the whole class. */
    public <T extends Record> List<Action<T>> of(Kind<T> kind, String assignment, String student) {
        return byStudent(kind, assignment).getOrDefault(student, Map.of()).values().stream()
                .flatMap(action -> action.as(kind).stream())
                .toList();
    }

    /** About any student, oldest first. */
    public <T extends Record> List<Action<T>> all(Kind<T> kind, String assignment) {
        return byStudent(kind, assignment).values().stream()
                .flatMap(subjects -> subjects.values().stream())
                .sorted(Comparator.comparingLong(StoredAction::id))
                .flatMap(action -> action.as(kind).stream())
                .toList();
    }

    private Map<String, Map<String, StoredAction>> byStudent(Kind<?> kind, String assignment) {
        return actions.getOrDefault(new Key(kind.name(), assignment), Map.of());
    }
}
