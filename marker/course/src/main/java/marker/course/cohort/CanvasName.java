package marker.course.cohort;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file's name in Canvas's "Download Submissions".
 *
 * @param owner a student's or a group's name, as in {@code familygiven}
 * @param user Canvas's id for the student, or for one member of the group
 * @param upload Canvas's id for the file, which is higher for a later upload; 0 for a text or a link
 * @param file the name that the student gave the file
 */
record CanvasName(String owner, String user, boolean late, long upload, String file) {
    private static final String UPLOAD = "_(?:(?<upload>\\d{1,18})_|(?=(?:text|link)\\.html$))(?<file>.+)";
    private static final Pattern ANONYMOUS =
            Pattern.compile("(?s)(?<late>LATE_)?(?<name>anon)_(?<user>[A-Za-z0-9]+)" + UPLOAD);
    private static final Pattern NAMED =
            Pattern.compile("(?s)(?<name>(?U:\\w*?))_(?<late>LATE_|late_)?(?<user>\\d{1,18})" + UPLOAD);
    private static final Pattern NAME_ENDS_IN_A_NUMBER =
            Pattern.compile("(?s)(?<name>(?U:\\w*?)_\\d+)_(?<late>LATE_)?(?<user>\\d{1,18})" + UPLOAD);
    private static final int FEW_GROUPS = 100;
    private static final int MANY_GROUPS = 1000;

    static Optional<CanvasName> of(String name) {
        return read(ANONYMOUS, name).or(() -> read(NAMED, name));
    }

    /**
     * Reads a whole download's names, leaving out those that are not Canvas's. {@code team_3_4471_90210_a.scala} is
     * either group {@code team_3}'s {@code a.scala} or user 3's {@code 90210_a.scala}, and the other names tell which.
     */
    static Map<String, CanvasName> ofAll(Collection<String> names) {
        Map<String, CanvasName> all = new HashMap<>();
        names.forEach(name -> of(name).ifPresent(usual -> all.put(name, usual)));
        Map<String, CanvasName> asGroups = new HashMap<>();
        NavigableSet<Long> certainUploads = new TreeSet<>();
        Map<String, List<String>> usersByOwner = new HashMap<>();
        all.forEach((name, usual) -> {
            Optional<CanvasName> group =
                    read(NAME_ENDS_IN_A_NUMBER, name).filter(other -> !usual.late && other.owner.equals(usual.id()));
            if (group.isPresent()) {
                asGroups.put(name, group.get());
                usersByOwner
                        .computeIfAbsent(usual.owner, owner -> new ArrayList<>())
                        .add(usual.user);
            } else if (usual.upload > 0) {
                certainUploads.add(usual.upload);
            }
        });
        asGroups.forEach((name, group) -> all.computeIfPresent(name, (key, usual) -> {
            if (usual.isNear(certainUploads) != group.isNear(certainUploads)) {
                return usual.isNear(certainUploads) ? usual : group;
            }
            boolean oneOfASeries =
                    usersByOwner.getOrDefault(usual.owner, List.of()).stream().anyMatch(u -> !u.equals(usual.user));
            // Canvas has more files than users.
            boolean idsFit = group.upload == 0 || group.upload > usual.upload;
            long number = Long.parseLong(usual.user);
            return (oneOfASeries ? number < MANY_GROUPS : idsFit && number < FEW_GROUPS) ? group : usual;
        }));
        return all;
    }

    /** As in {@code familygiven_1234}. */
    String id() {
        return owner + "_" + user;
    }

    /** One assignment's files were uploaded within weeks, so their ids are of one size. */
    private boolean isNear(NavigableSet<Long> uploads) {
        return Stream.of(uploads.floor(upload), uploads.ceiling(upload))
                .anyMatch(other -> other != null && Math.max(other, upload) <= 2 * Math.min(other, upload));
    }

    private static Optional<CanvasName> read(Pattern form, String name) {
        return Optional.of(form.matcher(name))
                .filter(Matcher::matches)
                .map(parts -> new CanvasName(
                        parts.group("name"),
                        parts.group("user"),
                        parts.group("late") != null,
                        parts.group("upload") == null ? 0 : Long.parseLong(parts.group("upload")),
                        parts.group("file")));
    }
}
