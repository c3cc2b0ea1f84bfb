package marker.course.cohort;

import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import marker.common.BadInputException;
import marker.common.Reasons;
import marker.course.git.GitAccess;
import marker.course.git.Mirrors;
import marker.course.git.RemoteAddress;
import marker.course.github.GitHub;
import marker.course.github.RepositoryName;
import marker.course.hosting.HostException;
import marker.course.roster.Organisation;
import marker.course.roster.RepositoryPattern;
import marker.course.roster.Roster;
import marker.course.student.Names;
import marker.course.student.Student;
import marker.course.student.StudentId;
import marker.course.text.VisibleText;
import org.jspecify.annotations.Nullable;

/** The students to mark, in the order of their ids. Opening one fetches nothing and writes nothing. */
public final class Cohort implements AutoCloseable {
    private static final Pattern ARCHIVE = Pattern.compile("(?i).*\\.(zip|tar|tgz|tar\\.(gz|bz2|xz)|7z|rar)");

    private final Path origin;
    private final Listing listing;
    private final List<Student> students;

    private Cohort(Path origin, Listing listing) {
        this.origin = origin;
        this.listing = listing;
        this.students = listing.students().stream()
                .sorted(Comparator.comparing(Student::id))
                .toList();
    }

    /**
     * Opens a folder of student folders, a zip of them, or a roster.
     *
     * @param workFolder where a roster's repositories are mirrored from one run to the next
     * @param token for https, sent only to the hosts that {@code MARKER_GIT_HOSTS} lists
     */
    public static Cohort open(Path submissions, Path workFolder, @Nullable String token) {
        return openWith(submissions, workFolder, GitAccess.of(token, System.getenv()));
    }

    public static Cohort openWith(Path submissions, Path workFolder, GitAccess access) {
        return openWith(submissions, workFolder, access, null);
    }

    /** The pattern gives the repositories that a roster does not name. */
    public static Cohort openWith(
            Path submissions, Path workFolder, GitAccess access, @Nullable RepositoryPattern pattern) {
        return checked(submissions, list(submissions, workFolder, access, pattern));
    }

    /** The repositories of an organisation. Its host is sent the credentials that listed them. */
    public static Cohort open(Organisation organisation, GitHub github, Path workFolder, GitAccess access) {
        Roster roster = organisation.roster(github);
        GitAccess toTheHost = new GitAccess(
                gitToken(organisation, github, roster),
                Set.of(github.gitHost()),
                access.home(),
                access.sshAgent(),
                access.timeout());
        Path origin = Path.of(organisation.name());
        return checked(origin, RosterCohort.list(origin, roster, mirrors(workFolder, toTheHost)));
    }

    /**
     * Students from any source.
     *
     * @param origin what to name in messages
     * @param resource what must stay open while the students are read
     */
    public static Cohort of(Path origin, List<Student> students, List<String> warnings, Closeable resource) {
        return checked(origin, new Listing(students, List.of(), warnings, resource));
    }

    /** A zip that is a copy of {@code origin}, which messages name. */
    public static Cohort ofZip(Path zip, Path origin) throws IOException {
        return checked(origin, ZipCohort.list(zip, origin));
    }

    private static Cohort checked(Path origin, Listing listing) {
        Cohort cohort = new Cohort(origin, listing);
        try {
            cohort.requireDistinctStudents();
            return cohort;
        } catch (BadInputException e) {
            cohort.close();
            throw e;
        }
    }

    public List<Student> students() {
        return students;
    }

    public Owner ownerOf(StudentId id) {
        return Optional.ofNullable(listing.fromCanvas().get(id))
                .or(() -> MoodleName.ofId(id.text())
                        .filter(name -> listing.isFromMoodle())
                        .map(name -> new Owner(id, Owner.Site.MOODLE, name.owner(), name.number(), false, 0)))
                .orElseGet(() -> new Owner(id, Owner.Site.NONE, id.text(), "", false, 0));
    }

    public Names names() {
        return listing.names();
    }

    /** Every student once, together with any who share their repository or are in their {@link #groups group}. */
    public List<List<Student>> teams() {
        Map<StudentId, Object> places = new HashMap<>(listing.repositories());
        groups().forEach(group ->
                group.forEach(member -> places.put(member.id(), group.get(0).id())));
        Map<Object, List<Student>> teams = new LinkedHashMap<>();
        for (Student student : students) {
            Object place = requireNonNullElse(places.get(student.id()), student.id());
            teams.computeIfAbsent(place, key -> new ArrayList<>()).add(student);
        }
        return List.copyOf(teams.values());
    }

    /** The students who each have a copy of one group's work, in a download from Moodle. This may read their work. */
    public List<List<Student>> groups() {
        return GroupCopies.among(students, listing.isFromMoodle() ? MoodleName::ofId : MoodleName::ofEntry);
    }

    /** The ledger's name for the student's repository, if their work is in one. */
    public Optional<String> repositoryOf(StudentId student) {
        return Optional.ofNullable(listing.repositories().get(student))
                .map(place -> RemoteAddress.parse(place, Path.of("")).key());
    }

    /** What staff should know about the cohort as a whole. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(listing.warnings());
        List<String> archives = listing.strays().stream()
                .filter(ARCHIVE.asMatchPredicate())
                .sorted()
                .toList();
        if (!archives.isEmpty()) {
            warnings.add("Archives beside the student folders were not marked: " + Reasons.some(archives)
                    + ". If one is a student's work, unpack it into a folder.");
        }
        return warnings;
    }

    /** Refuses one student's folder, whose own subfolders would otherwise each be given a zero. */
    public void requireWorkInStudentFolders(Predicate<String> wanted) {
        Optional<String> stray = listing.strays().stream().filter(wanted).findFirst();
        if (stray.isPresent() && students.stream().noneMatch(student -> mayHoldWork(student, wanted))) {
            throw new BadInputException(
                    origin + " looks like one student's work: it holds `" + VisibleText.oneLine(stray.get())
                            + "`, and its folders hold nothing to mark. Give the folder that has a folder for each student.");
        }
    }

    @Override
    public void close() {
        try {
            listing.resource().close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Listing list(
            Path submissions, Path workFolder, GitAccess access, @Nullable RepositoryPattern pattern) {
        if (!Files.exists(submissions)) {
            throw new BadInputException(
                    submissions + " does not exist; give a folder of student folders, a zip of them, or a roster");
        }
        String name = submissions.toString().toLowerCase(Locale.ROOT);
        if (pattern != null
                && (Files.isDirectory(submissions) || ARCHIVE.matcher(name).matches())) {
            throw new BadInputException(
                    "a repository pattern is for a roster, and " + submissions + " is not one; leave the pattern out");
        }
        try {
            if (Files.isDirectory(submissions)) {
                return FolderCohort.list(submissions, workFolder);
            }
            if (name.endsWith(".zip")) {
                return ZipCohort.list(submissions, submissions);
            }
            if (ARCHIVE.matcher(name).matches()) {
                throw new BadInputException(submissions + " is not a zip; unpack it and give the folder");
            }
            return RosterCohort.list(submissions, Roster.read(submissions, pattern), mirrors(workFolder, access));
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(
                    "cannot read " + submissions + " (" + Reasons.of(e) + "); check its permissions", e);
        }
    }

    private static Mirrors mirrors(Path workFolder, GitAccess access) {
        return new Mirrors(workFolder.resolve("mirrors"), access);
    }

    /** An App's token serves the whole organisation, so any of its repositories will do to ask for one. */
    private static @Nullable String gitToken(Organisation organisation, GitHub github, Roster roster) {
        String name = RepositoryName.of(roster.entries().get(0).repository())
                .map(RepositoryName::name)
                .orElse(organisation.prefix());
        try {
            return github.gitToken(new RepositoryName(organisation.name(), name))
                    .orElse(null);
        } catch (HostException e) {
            throw new BadInputException("cannot get a token for " + organisation.name() + ": " + Reasons.of(e), e);
        }
    }

    private void requireDistinctStudents() {
        if (students.isEmpty()
                && listing.strays().stream()
                        .anyMatch(name -> CanvasName.of(name).isPresent()
                                || MoodleName.ofEntry(name).isPresent())) {
            throw new BadInputException(
                    origin + " looks like a download from Canvas or Moodle that has been unpacked; give the zip itself,"
                            + " or zip this folder");
        }
        if (students.isEmpty()) {
            throw new BadInputException(
                    origin + " holds no student folders; it needs one folder for each student."
                            + " If it is one student's work, give the folder above it; if it holds a roster or a zip, give that file");
        }
        Map<String, StudentId> seen = new HashMap<>();
        for (Student student : students) {
            StudentId twin = seen.put(student.id().collisionKey(), student.id());
            if (twin != null) {
                throw new BadInputException(origin + " holds two folders for one student, `" + twin + "` and `"
                        + student.id() + "`; rename or remove one");
            }
        }
    }

    private static boolean mayHoldWork(Student student, Predicate<String> wanted) {
        try {
            return student.source().read(wanted).submission().files().stream()
                    .anyMatch(file -> wanted.test(file.path()));
        } catch (IOException | RuntimeException e) {
            // Marking meets the same failure, and reports it.
            return true;
        }
    }
}
