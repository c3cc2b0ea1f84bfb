package marker.course.export;

import static java.util.stream.Collectors.groupingBy;
import static marker.course.export.MoodleSheet.participantNumber;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import marker.course.cohort.MoodleName;
import marker.course.export.Matching.Clue;
import marker.course.export.Matching.Trust;
import marker.course.roster.Detail;

/** Whose row is whose in a grading worksheet. */
final class MoodleMatching {
    private final List<GradebookStudent> rows;
    private final Matching matching;
    private final ExportNotes tally;

    private MoodleMatching(List<GradebookStudent> rows, Matching matching, ExportNotes tally) {
        this.rows = rows;
        this.matching = matching;
        this.tally = tally;
    }

    static Matching of(MoodleSheet moodle, MarkedFolder folder, GradebookSettings settings, ExportNotes tally) {
        Matching matching = new Matching(folder, settings.roster(), moodle.rows(), tally);
        new MoodleMatching(moodle.rows(), matching, tally).match();
        matching.finish(moodle.sheet().file().toString());
        return matching;
    }

    private void match() {
        matching.by(new Clue(
                "participant number",
                Trust.CERTAIN,
                person -> participantNumber(person.detail(Detail.MOODLE_ID)),
                row -> participantNumber(row.ownId())));
        matching.by(new Clue("participant number", Trust.CERTAIN, Person::id, GradebookStudent::ownId));
        // A group's id may equal some participant's number, so the name must agree too.
        matching.by(new Clue(
                "participant number", Trust.CERTAIN, MoodleMatching::downloadKey, row -> key(row.name(), row)));
        matching.by(new Clue(
                "participant number",
                Trust.CERTAIN,
                MoodleMatching::downloadKey,
                row -> key(row.ownId().replaceAll("\\d", ""), row)));
        matching.bySharedClues();
        byGroup();
        toTheRestOfTheirGroups(byGroupAndMember());
    }

    /** Before version 4.1, Moodle gave each member a copy of the group's work, as {@code Group-Member_31}. */
    private Map<GradebookStudent, Person> byGroupAndMember() {
        Map<String, List<GradebookStudent>> byNumber =
                rows.stream().collect(groupingBy(row -> participantNumber(row.ownId())));
        Map<GradebookStudent, Person> members = new LinkedHashMap<>();
        for (Person person : matching.unplaced()) {
            MoodleName.ofId(person.result().id().text()).ifPresent(name -> {
                List<GradebookStudent> found = byNumber.getOrDefault(name.number(), List.of());
                if (found.size() == 1 && isMember(name.owner(), found.get(0)) && matching.place(person, found.get(0))) {
                    members.put(found.get(0), person);
                }
            });
        }
        if (!members.isEmpty()) {
            tally.remark("Matched " + members.size() + " by group and participant number.");
        }
        return members;
    }

    /** A group's id may equal some participant's number, so a name must agree too. Either may hold hyphens. */
    private static boolean isMember(String groupAndMember, GradebookStudent row) {
        List<String> names =
                List.of(Person.nameKey(row.name()), Person.nameKey(row.ownId().replaceAll("\\d", "")));
        return IntStream.range(1, groupAndMember.length() - 1)
                .filter(at -> groupAndMember.charAt(at) == '-')
                .anyMatch(at -> names.contains(Person.nameKey(groupAndMember.substring(at + 1)))
                        || (row.name().isEmpty() && Person.isSameGroup(groupAndMember.substring(0, at), row.group())));
    }

    /** Staff may have kept one copy of each group's work. A mark that staff set for one member stays that member's. */
    private void toTheRestOfTheirGroups(Map<GradebookStudent, Person> members) {
        for (GradebookStudent row : matching.spare()) {
            List<Person> partners = members.entrySet().stream()
                    .filter(member ->
                            !row.group().isEmpty() && member.getKey().group().equals(row.group()))
                    .map(Map.Entry::getValue)
                    .toList();
            if (partners.size() == 1
                    && !partners.get(0).result().standing().overridden()
                    && matching.place(partners.get(0), row)) {
                tally.check(
                        "These students have no copy of their group's submission, so they got the mark of the"
                                + " group's only copy",
                        row.label());
            }
        }
    }

    private void byGroup() {
        List<String> groups =
                rows.stream().map(GradebookStudent::group).distinct().toList();
        for (Person team : matching.unplaced()) {
            String name = MoodleName.ofId(team.id()).map(MoodleName::owner).orElse(team.id());
            String group = groups.stream().anyMatch(each -> Person.isSameGroup(each, team.id())) ? team.id() : name;
            boolean placed = false;
            for (GradebookStudent row : rows) {
                placed |= !row.group().isEmpty() && Person.isSameGroup(row.group(), group) && matching.place(team, row);
            }
            if (placed) {
                tally.remark("Each member got the group's mark", team.id());
            }
        }
    }

    private static String downloadKey(Person person) {
        Optional<MoodleName> name = MoodleName.ofId(person.result().id().text());
        return name.map(parts -> Person.nameKey(parts.owner()) + "/" + parts.number())
                .orElse("");
    }

    private static String key(String name, GradebookStudent row) {
        return Person.nameKey(name) + "/" + participantNumber(row.ownId());
    }
}
