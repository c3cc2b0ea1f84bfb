package marker.course.deadline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import marker.common.Reasons;
import marker.course.ledger.Ledger;
import marker.course.roster.Detail;
import marker.course.roster.Roster;
import marker.course.student.StudentId;

/** Keeps a student in an organisation's cohort after their repository has been deleted. */
final class VanishedRepositories {
    private VanishedRepositories() {}

    static Roster addedTo(Roster listed, Ledger ledger) {
        // An organisation's addresses differ only in the id that ends them.
        Roster.Entry sample = listed.entries().get(0);
        String addressStart = withoutId(sample.repository().replaceFirst("\\.git$", ""), sample);
        String keyStart = withoutId(sample.address(Path.of("")).key(), sample);

        Set<String> present = listed.entries().stream()
                .map(entry -> entry.student().collisionKey())
                .collect(Collectors.toSet());
        List<String> marked = ledger.results().students();
        List<String> gone = ledger.pushes().repositories().stream()
                .filter(key -> key.startsWith(keyStart) && key.length() > keyStart.length())
                .map(key -> key.substring(keyStart.length()))
                .filter(id -> !id.contains("/") && !present.contains(new StudentId(id).collisionKey()))
                .map(id ->
                        marked.stream().filter(id::equalsIgnoreCase).findFirst().orElse(id))
                .toList();
        if (gone.isEmpty()) {
            return listed;
        }
        List<Roster.Entry> entries = new ArrayList<>(listed.entries());
        gone.forEach(id -> entries.add(new Roster.Entry(
                new StudentId(id),
                addressStart + id + ".git",
                entries.size() + 1,
                Map.of(Detail.USERNAME, id),
                sample.lacking())));
        List<String> warnings = new ArrayList<>(listed.warnings());
        warnings.add("The organisation no longer lists the repositories of " + Reasons.some(gone)
                + ". These students stay in the cohort. To remove them, give a roster.");
        return new Roster(entries, warnings);
    }

    private static String withoutId(String text, Roster.Entry entry) {
        return text.substring(
                0, Math.max(0, text.length() - entry.student().text().length()));
    }
}
