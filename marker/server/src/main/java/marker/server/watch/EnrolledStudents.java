package marker.server.watch;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import marker.course.deadline.Member;
import marker.course.gradebook.SharedIds;
import marker.course.roster.Detail;
import marker.course.student.StudentId;

/** Everybody on a course. Rows of two assignments are one student if they have one e-mail address, or an id that is not shared. */
public final class EnrolledStudents {
    private final Map<StudentId, Enrolled> byKey = new TreeMap<>();
    private final Map<String, Set<StudentId>> byAddress = new HashMap<>();
    private final Map<String, Set<StudentId>> byLogin = new HashMap<>();

    /** For each id, the key of its row in each assignment. The key is the id itself, unless that is shared. */
    private final Map<StudentId, Map<String, StudentId>> keys = new HashMap<>();

    private final SharedIds shared = new SharedIds();

    EnrolledStudents(List<ServedAssignment> assignments) {
        assignments.forEach(each -> each.members().all().forEach(member -> shared.add(each.setting(), member.entry())));
        Map<StudentId, Map<String, Member>> rows = new LinkedHashMap<>();
        for (ServedAssignment assignment : assignments) {
            for (Member member : assignment.members().all()) {
                StudentId key = shared.keyOf(member.entry());
                keys.computeIfAbsent(member.id(), id -> new LinkedHashMap<>()).put(assignment.id(), key);
                rows.computeIfAbsent(key, id -> new LinkedHashMap<>()).put(assignment.id(), member);
                index(byAddress, addressOf(member), key);
                index(byLogin, member.id().text(), key);
            }
        }
        rows.forEach((key, own) -> byKey.put(key, new Enrolled(key, Set.of(key), own)));
        byAddress.values().forEach(this::mergeIfOneStudent);
        Set<String> ids = Set.copyOf(byLogin.keySet());
        // Students choose their names on a git host, so those never sign anybody on.
        rows.forEach((id, own) -> own.values().stream()
                .map(member -> folded(member.entry().detail(Detail.LOGIN)))
                .filter(login -> !ids.contains(login))
                .forEach(login -> index(byLogin, login, id)));
    }

    /** In the order of their ids. */
    public List<Enrolled> all() {
        return byKey.entrySet().stream()
                .filter(entry -> entry.getKey().equals(entry.getValue().id()))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** The first, if the id is shared. So it must not decide whose page somebody sees. */
    public Optional<Enrolled> withId(StudentId id) {
        return keys.getOrDefault(id, Map.of()).values().stream().findFirst().flatMap(this::withKey);
    }

    /** By one of their {@link Enrolled#keys}. */
    public Optional<Enrolled> withKey(StudentId key) {
        return Optional.ofNullable(byKey.get(key));
    }

    /** The id in {@code assignment} of the student who has {@code id} in {@code known}. One who has left it keeps theirs. */
    public Optional<StudentId> idIn(String assignment, String known, StudentId id) {
        Map<String, StudentId> rows = keys.getOrDefault(id, Map.of());
        return Optional.ofNullable(rows.get(known))
                .flatMap(this::withKey)
                .map(student -> student.byAssignment().get(assignment))
                .map(Member::id)
                .or(() -> rows.containsKey(assignment) ? Optional.empty() : Optional.of(id));
    }

    /** Whether two assignments give the id to different people. */
    public boolean isShared(StudentId id) {
        return shared.has(id);
    }

    List<String> warnings() {
        return shared.inWords().stream().toList();
    }

    /** Empty also if two students share it. */
    public Optional<Enrolled> withAddress(String address) {
        return theOnly(byAddress, address);
    }

    /** By id, university login or e-mail address, in any letter case. */
    public Optional<Enrolled> named(String name) {
        return theOnly(byLogin, name).or(() -> withAddress(name));
    }

    /** As the roster spells it; empty if it has none. */
    public static String addressOf(Member member) {
        String address = member.entry().detail(Detail.EMAIL);
        return address.isEmpty() && member.id().text().contains("@")
                ? member.id().text()
                : address;
    }

    public static String folded(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }

    /** Two rows of one assignment are two students, whatever their addresses. */
    private void mergeIfOneStudent(Set<StudentId> ids) {
        List<Enrolled> parts =
                ids.stream().flatMap(key -> withKey(key).stream()).distinct().toList();
        Map<String, Member> rows = new LinkedHashMap<>();
        parts.forEach(part -> rows.putAll(part.byAssignment()));
        if (rows.size()
                == parts.stream().mapToInt(part -> part.byAssignment().size()).sum()) {
            Enrolled merged = new Enrolled(
                    parts.get(0).id(),
                    parts.stream().flatMap(part -> part.keys().stream()).collect(toSet()),
                    rows);
            merged.keys().forEach(id -> byKey.put(id, merged));
        }
    }

    private Optional<Enrolled> theOnly(Map<String, Set<StudentId>> index, String text) {
        List<Enrolled> found = index.getOrDefault(folded(text), Set.of()).stream()
                .flatMap(key -> withKey(key).stream())
                .distinct()
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private static void index(Map<String, Set<StudentId>> index, String text, StudentId id) {
        if (!text.isBlank()) {
            index.computeIfAbsent(folded(text), key -> new LinkedHashSet<>()).add(id);
        }
    }
}
