package marker.engine.result;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers notes in order, without repeats, and up to a limit. */
public final class Notes {
    private static final int MAX_NOTES = 100;

    private final Set<Note> notes = new LinkedHashSet<>();

    public static List<Note> joined(List<Note> first, List<Note> second) {
        Notes all = new Notes();
        first.forEach(all::add);
        second.forEach(all::add);
        return all.list();
    }

    /** A flood of other notes does not keep out one for staff. */
    public void add(Note note) {
        if (notes.size() < (note.needsStaff() ? 2 * MAX_NOTES : MAX_NOTES)) {
            notes.add(note);
        }
    }

    public List<Note> list() {
        return List.copyOf(notes);
    }
}
