package marker.course.roster;

import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import marker.common.MarkingException;
import marker.course.git.RemoteAddress;
import marker.course.student.Names;
import marker.course.student.StudentId;
import org.jspecify.annotations.Nullable;

/**
 * The students of a roster file, in its order.
 *
 * @param warnings what had to be guessed, and repositories that are shared outside a group
 */
public record Roster(List<Entry> entries, List<String> warnings) {
    /**
     * One row.
     *
     * @param repository as written, so it may hold a password; empty if the row gives none
     * @param lacking the heading of the empty cell, if the row gives no repository; empty if it need not give one
     */
    public record Entry(StudentId student, String repository, int line, Map<Detail, String> details, String lacking) {
        public Entry {
            details = Map.copyOf(details);
        }

        public Entry withRepository(String address) {
            return new Entry(student, address, line, details, lacking);
        }

        public Entry with(Detail detail, String value) {
            Map<Detail, String> more = new HashMap<>(details);
            more.put(detail, value);
            return new Entry(student, repository, line, more, lacking);
        }

        /** Empty if the roster does not say. */
        public String detail(Detail detail) {
            return details.getOrDefault(detail, "");
        }

        /**
         * A relative path starts from {@code base}.
         *
         * @throws MarkingException if there is no usable address, which is this student's error alone
         */
        public RemoteAddress address(Path base) {
            if (repository.isEmpty() && lacking.isEmpty()) {
                throw new MarkingException("No repository has been made for this student. Run `marker distribute`.");
            }
            if (repository.isEmpty()) {
                throw new MarkingException("Line " + line + " of the roster has no `" + lacking
                        + "`, so the repository is not known. Fill in that cell, then mark again.");
            }
            return RemoteAddress.parse(repository, base);
        }

        /** The same for two rows that name one repository; empty if this names none that can be used. */
        public Optional<String> place(Path base) {
            try {
                return Optional.of(address(base).toString().replaceFirst("/?\\.git$", ""));
            } catch (MarkingException unusable) {
                return Optional.empty();
            }
        }

        @Override
        public String toString() {
            return student + " on line " + line;
        }
    }

    public Roster {
        entries = List.copyOf(entries);
        warnings = List.copyOf(warnings);
    }

    public static Roster read(Path file) {
        return read(file, null);
    }

    /** The pattern gives the repository of each row that names none. */
    public static Roster read(Path file, @Nullable RepositoryPattern pattern) {
        return RosterReader.withRepositories(file, pattern);
    }

    /** Reads who the students are, whether or not the file says where their work is. */
    public static Roster readPeople(Path file) {
        return RosterReader.peopleOnly(file);
    }

    /** Reads the repositories that the file names, if it names any. */
    public static Roster readAnyRepositories(Path file) {
        return RosterReader.withAnyRepositories(file);
    }

    /** A name that is the id itself is left out. */
    public Names names() {
        return new Names(entries.stream()
                .filter(entry -> !entry.detail(Detail.NAME).isBlank())
                .filter(entry ->
                        !entry.detail(Detail.NAME).equals(entry.student().text()))
                .collect(toMap(Entry::student, entry -> entry.detail(Detail.NAME), (first, second) -> first)));
    }

    /** The student with this id, or else the only one with this e-mail address, username or number. */
    public Optional<Entry> find(String text) {
        String key = new StudentId(text).collisionKey();
        return entries.stream()
                .filter(entry -> entry.student().collisionKey().equals(key))
                .findFirst()
                .or(() -> {
                    List<Entry> known = entries.stream()
                            .filter(entry -> Stream.of(
                                            Detail.EMAIL, Detail.USERNAME, Detail.LOGIN, Detail.STUDENT_NUMBER)
                                    .anyMatch(detail -> entry.detail(detail).equalsIgnoreCase(text)))
                            .toList();
                    return known.size() == 1 && !text.isEmpty() ? Optional.of(known.get(0)) : Optional.empty();
                });
    }
}
