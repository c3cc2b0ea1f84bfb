package marker.course.distribute;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import marker.common.Digest;
import marker.course.roster.Detail;
import marker.course.roster.Roster;
import marker.course.student.StudentId;

/** Works out from a roster who gets a repository, and which of those that were made is whose. */
final class Recipients {

    private static final String GROUP = "group ";
    /** Of the 100 characters that hosts allow, so that a digest can follow. */
    private static final int LONGEST_NAME = 90;

    private static final int DIGEST_CHARACTERS = 6;

    private Recipients() {}

    /** {@code owners} gives the owner of the repository that a student has now. */
    static List<Recipient> of(
            List<Roster.Entry> entries, Destination destination, Function<StudentId, Optional<String>> owners) {
        Map<String, List<StudentId>> students = new LinkedHashMap<>();
        for (Roster.Entry entry : entries) {
            String group = destination.byGroup() ? groupOf(entry) : "";
            students.computeIfAbsent(
                            group.isEmpty() ? "student " + entry.student().text() : GROUP + group,
                            key -> new ArrayList<>())
                    .add(entry.student());
        }
        Map<String, String> kept = keptByGroups(students, owners);
        Map<String, Long> namesakes = students.keySet().stream()
                .collect(groupingBy(key -> destination.nameFor(labelOf(key)), Collectors.counting()));
        List<Recipient> recipients = new ArrayList<>();
        students.forEach((key, own) -> {
            String owner = kept.getOrDefault(key, key);
            // Another group has taken this one's name to a repository of its own.
            while (!kept.containsKey(key) && kept.containsValue(owner)) {
                owner += "'";
            }
            String name = destination.nameFor(labelOf(key));
            boolean unclear = namesakes.getOrDefault(name, 0L) > 1
                    || !owner.equals(key)
                    || name.length() > LONGEST_NAME
                    || Destination.plain(labelOf(key)).isEmpty();
            recipients.add(new Recipient(owner, unclear ? withDigest(name, owner) : name, own));
        });
        return recipients;
    }

    /** Names of groups that differ only in their spaces, accents or punctuation, and so may be one group mistyped. */
    static List<String> lookalikes(List<Roster.Entry> entries) {
        return entries.stream()
                .map(Recipients::groupOf)
                .distinct()
                .filter(name -> !Destination.plain(name).isEmpty())
                .collect(groupingBy(name -> Destination.plain(name).replace("-", ""), TreeMap::new, toList()))
                .values()
                .stream()
                .filter(names -> names.size() > 1)
                .flatMap(List::stream)
                .toList();
    }

    private static String groupOf(Roster.Entry entry) {
        return Normalizer.normalize(entry.detail(Detail.GROUP), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT);
    }

    /** A group keeps its repository when the roster gives it a new name. If it splits, those who keep the name do, or else most. */
    private static Map<String, String> keptByGroups(
            Map<String, List<StudentId>> students, Function<StudentId, Optional<String>> owners) {
        record Claim(String group, String owner, long members) {}
        List<Claim> claims = new ArrayList<>();
        students.forEach((key, own) -> own.stream()
                .flatMap(student -> owners.apply(student).stream())
                .filter(owner -> key.startsWith(GROUP) && owner.startsWith(GROUP))
                .collect(groupingBy(owner -> owner, TreeMap::new, Collectors.counting()))
                .forEach((owner, members) -> claims.add(new Claim(key, owner, members))));
        claims.sort(Comparator.comparing((Claim claim) -> !claim.group().equals(claim.owner()))
                .thenComparingLong(claim -> -claim.members()));
        Map<String, String> kept = new HashMap<>();
        for (Claim claim : claims) {
            if (!kept.containsValue(claim.owner())) {
                kept.putIfAbsent(claim.group(), claim.owner());
            }
        }
        return kept;
    }

    private static String labelOf(String key) {
        return key.substring(key.indexOf(' ') + 1);
    }

    private static String withDigest(String name, String owner) {
        return Destination.plain(name.substring(0, Math.min(name.length(), LONGEST_NAME)) + "-"
                + new Digest().add(owner).hex().substring(0, DIGEST_CHARACTERS));
    }
}
