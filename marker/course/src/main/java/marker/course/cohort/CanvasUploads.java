package marker.course.cohort;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import marker.common.Reasons;
import marker.engine.result.Note;

/** Which of one student's uploads to Canvas count, and under which names. */
final class CanvasUploads {
    record Upload(CanvasName name, ZipItem item) {}

    /** What Canvas takes for a file's ending, such as {@code .tar.gz} or {@code .f90}. There may be none. */
    private static final String ENDING = "(?=(?:(?:\\.[A-Za-z][A-Za-z0-9]*){0,9}\\.[A-Za-z0-9]*)?$)";
    /** Canvas adds -1 to -7 to the name of a file that is uploaded again, and after that a UUID. */
    private static final Pattern NUMBER = Pattern.compile("(?<=.)-\\d{1,3}" + ENDING);

    private static final Pattern UUID =
            Pattern.compile("(?<=.)-\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}" + ENDING);

    private final List<String> given;
    private final Predicate<String> wanted;
    private final Map<String, ZipItem> files = new TreeMap<>();
    private final List<Note> notes = new ArrayList<>();

    CanvasUploads(List<Upload> uploads, Predicate<String> wanted) {
        this.given = uploads.stream().map(upload -> upload.name().file()).toList();
        this.wanted = wanted;
        uploads.stream()
                .sorted(Comparator.comparingLong(upload -> upload.name().upload()))
                .collect(groupingBy(upload -> nameOf(upload.name().file()), TreeMap::new, toList()))
                .forEach(this::takeLatest);
        if (uploads.stream().anyMatch(upload -> upload.name().late())) {
            notes.add(Owner.LATE_WITH_NO_DEADLINE);
        }
    }

    Map<String, ZipItem> files() {
        return files;
    }

    List<Note> notes() {
        return notes;
    }

    private void takeLatest(String name, List<Upload> oldestFirst) {
        List<String> names =
                oldestFirst.stream().map(upload -> upload.name().file()).toList();
        int last = names.size() - 1;
        String latest = names.get(last);
        files.put(name, oldestFirst.get(last).item());
        if (last > 0) {
            String choice = "`" + name + "` was uploaded to Canvas more than once. The latest upload, `" + latest
                    + "`, was marked. Not marked: " + Reasons.some(names.subList(0, last)) + ".";
            notes.add(
                    names.stream().anyMatch(file -> !file.equals(name) && mayBeTheStudentsOwnName(file))
                            ? Note.of(Note.Kind.INFO, choice + " They could be different files, so staff should check.")
                                    .forStaff()
                            : Note.of(Note.Kind.INFO, choice));
        } else if (!latest.equals(name)) {
            notes.add(Note.of(
                    Note.Kind.FORGIVEN,
                    "Canvas adds a number to the name of a file that is uploaded again, so `" + latest
                            + "` was read as `" + name + "`."));
        }
    }

    /** The name that the file had before Canvas numbered it. */
    private String nameOf(String file) {
        String plain = unnumbered(file);
        if (plain.equals(file) || isAskedForWithItsNumber(file)) {
            return file;
        }
        if (given.contains(plain) || UUID.matcher(file).find()) {
            return given.contains(plain) || !mayBeTheStudentsOwnName(plain) ? nameOf(plain) : plain;
        }
        if (mayBeTheStudentsOwnName(file)) {
            // part-1 beside part-2 are two files.
            boolean alone = given.stream()
                    .noneMatch(other -> !other.equals(file) && unnumbered(other).equals(plain));
            return alone && wanted.test(plain) ? plain : file;
        }
        // A student may upload the copy that Canvas gave back, and it is then numbered twice.
        String original = nameOf(plain);
        return wanted.test(original) ? original : file;
    }

    private boolean isAskedForWithItsNumber(String file) {
        return NUMBER.matcher(file).find()
                && wanted.test(file)
                && !wanted.test(NUMBER.matcher(file).replaceFirst("-987"));
    }

    /** True where the assignment takes files of any name. A Java class's name has no hyphen. */
    private boolean mayBeTheStudentsOwnName(String file) {
        return wanted.test(file)
                && !UUID.matcher(file).find()
                && !file.toLowerCase(Locale.ROOT).endsWith(".java");
    }

    private static String unnumbered(String file) {
        return (UUID.matcher(file).find() ? UUID : NUMBER).matcher(file).replaceFirst("");
    }
}
