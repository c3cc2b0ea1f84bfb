package marker.course.download;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.LockFile;
import marker.course.cohort.Cohort;
import marker.course.cohort.Owner;
import marker.course.coursefile.Download;
import marker.course.roster.Roster;
import marker.course.student.Student;
import marker.course.student.StudentId;
import org.jspecify.annotations.Nullable;

/** Reads the files that a course names, and keeps what is new in them. What is refused is not kept. */
final class DownloadReader {
    /** What the names in one kept download say. */
    record Contents(List<Owner> owners, List<List<StudentId>> groups, List<String> warnings) {}

    private final KeptDownloads kept;
    private final Map<String, Contents> contents = new HashMap<>();

    DownloadReader(KeptDownloads kept) {
        this.kept = kept;
    }

    /** Returns all the readings, oldest first. */
    List<Reading> update(Download files, @Nullable Roster roster, Instant now) throws IOException {
        LockFile lock = kept.lock();
        try (lock) {
            List<Reading> earlier = kept.readings();
            List<List<WorksheetRow>> worksheets = files.worksheets().stream()
                    .filter(Files::exists)
                    .map(Worksheet::read)
                    .toList();
            List<String> downloads = new ArrayList<>();
            for (Path source : files.submissions()) {
                if (Files.exists(source)) {
                    downloads.add(kept.keep(source));
                }
            }
            Reading fresh = new Reading(Reading.FORMAT, now.toString(), downloads, worksheets, List.of());
            People people = new People(roster, plus(earlier, fresh), this::ownersIn);
            requireTheSameAssignment(files, earlier, fresh);
            requireItsWorksheet(files, plus(earlier, fresh), people);
            if (files.times() != null && !people.all().isEmpty()) {
                fresh = fresh.with(ListedTime.read(
                        files.times(), files.zone(), text -> people.find(text).isPresent()));
            }
            if (!earlier.isEmpty() && fresh.saysTheSameAs(earlier.get(earlier.size() - 1))) {
                return earlier;
            }
            // Until there is work, nothing shows that a worksheet is the right one, and nothing can be lost.
            if (!earlier.isEmpty() || !downloads.isEmpty()) {
                kept.add(fresh);
            }
            return plus(earlier, fresh);
        }
    }

    List<Owner> ownersIn(String download) {
        return contentsOf(download).owners();
    }

    Contents contentsOf(String download) {
        return contents.computeIfAbsent(download, name -> {
            try (Cohort cohort = kept.open(name)) {
                return new Contents(
                        cohort.students().stream()
                                .map(student -> cohort.ownerOf(student.id()))
                                .toList(),
                        cohort.groups().stream()
                                .map(group -> group.stream().map(Student::id).toList())
                                .toList(),
                        cohort.warnings());
            }
        });
    }

    /** Moodle numbers each assignment's participants afresh, so a worksheet of another shares none with the download. */
    private void requireItsWorksheet(Download files, List<Reading> readings, People people) {
        Reading fresh = readings.get(readings.size() - 1);
        List<Owner> owners = readings.stream()
                .flatMap(reading -> reading.downloads().stream())
                .flatMap(name -> ownersIn(name).stream())
                .toList();
        if (owners.isEmpty() || fresh.worksheets().isEmpty()) {
            return;
        }
        Set<Person> inRows = fresh.rows().map(people::of).collect(toSet());
        if (owners.stream().flatMap(owner -> people.of(owner).stream()).noneMatch(inRows::contains)) {
            throw new BadInputException("Nobody in " + files.submissions().get(0) + " is in the worksheet "
                    + files.worksheets().get(0)
                    + (owners.get(0).site() == Owner.Site.NONE
                            ? ". Name each folder by its student's address, username or ID number."
                            : ". Download both from the same Moodle assignment."));
        }
    }

    /** The same students under other numbers are those of another assignment, whose files were saved over these. */
    private void requireTheSameAssignment(Download files, List<Reading> earlier, Reading fresh) {
        Map<String, String> known = participants(
                earlier.stream().flatMap(reading -> reading.downloads().stream()),
                earlier.stream().flatMap(Reading::rows));
        Set<String> names = Set.copyOf(known.values());
        for (Map<String, String> now : List.of(
                participants(fresh.downloads().stream(), Stream.empty()), participants(Stream.empty(), fresh.rows()))) {
            long renumbered =
                    now.values().stream().distinct().filter(names::contains).count();
            if (renumbered > 1 && 2 * renumbered > now.size() && Collections.disjoint(now.keySet(), known.keySet())) {
                throw new BadInputException(files.submissions().get(0)
                        + " or its worksheet is from another Moodle assignment than the download that was read before."
                        + " Give the right files. If the earlier download was the wrong one, delete " + kept.folder()
                        + ".");
            }
        }
    }

    /** Names, by Moodle's numbers. */
    private Map<String, String> participants(Stream<String> downloads, Stream<WorksheetRow> rows) {
        Map<String, String> names = new HashMap<>();
        downloads
                .flatMap(name -> ownersIn(name).stream())
                .filter(owner -> owner.site() == Owner.Site.MOODLE)
                .forEach(owner -> names.put(owner.number(), owner.name()));
        rows.forEach(row -> names.put(row.number(), row.name()));
        return names;
    }

    private static List<Reading> plus(List<Reading> earlier, Reading fresh) {
        return Stream.concat(earlier.stream(), Stream.of(fresh)).toList();
    }
}
