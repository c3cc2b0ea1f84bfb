package marker.course.deadline;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.Spelling;
import marker.course.coursefile.CourseAssignment;
import marker.course.coursefile.Enrolment;
import marker.course.download.DownloadedWork;
import marker.course.github.GitHub;
import marker.course.handout.HandedOut;
import marker.course.ledger.Ledger;
import marker.course.ledger.ResultInputs;
import marker.course.roster.Detail;
import marker.course.roster.Organisation;
import marker.course.roster.RepositoryPattern;
import marker.course.roster.Roster;
import marker.course.student.Names;
import marker.course.student.StudentId;
import marker.course.text.VisibleText;
import org.jspecify.annotations.Nullable;

/** The students of one assignment. Those who share a repository and the roster's `group` are a group. */
public final class Members {
    private final Roster roster;
    private final Map<StudentId, Member> members = new TreeMap<>();

    private final List<String> warnings;
    private final @Nullable DownloadedWork downloads;

    private Members(Roster roster, Path base, @Nullable UploadRepositories kept) {
        this(roster, base, kept, null);
    }

    private Members(Roster roster, Path base, @Nullable UploadRepositories kept, @Nullable DownloadedWork downloads) {
        this.downloads = downloads;
        this.roster = roster;
        Map<String, List<Member>> groups = roster.entries().stream()
                .map(entry ->
                        new Member(entry, base, List.of(), kept == null ? null : kept.of(entry), downloads != null))
                .collect(Collectors.groupingBy(
                        member -> downloads == null ? groupOf(member) : downloads.teamOf(member.id())));
        for (List<Member> group : groups.values()) {
            List<StudentId> ids = group.size() == 1
                    ? List.of()
                    : group.stream().map(Member::id).sorted().toList();
            group.forEach(each ->
                    members.put(each.id(), new Member(each.entry(), base, ids, each.kept(), each.isDownloaded())));
        }
        this.warnings = Stream.concat(
                        roster.warnings().stream(),
                        kept == null ? Stream.empty() : kept.warnings(members.values()).stream())
                .toList();
    }

    /**
     * GitHub is asked only for an organisation's repositories. Those that the ledger knows and the organisation no
     * longer lists are kept. {@code id} fills {assignment} in a pattern or prefix. What is new in a download is kept.
     */
    public static Members of(CourseAssignment assignment, String id, GitHub github, Ledger ledger) {
        return read(assignment.enrolment(), id, github, ledger.folder(), ledger);
    }

    /** The same, for a caller that has no ledger open. It makes none. */
    public static Members of(CourseAssignment assignment, String id, GitHub github, Path out) {
        if (!Files.exists(Ledger.fileIn(out))) {
            return read(assignment.enrolment(), id, github, out, null);
        }
        try (Ledger ledger = Ledger.open(out)) {
            return of(assignment, id, github, ledger);
        }
    }

    /** Empty for an organisation, whose list would need the network. */
    public static Optional<Members> onRoster(CourseAssignment assignment, Ledger ledger) {
        Enrolment enrolment = assignment.enrolment();
        return enrolment.organisation() == null
                ? Optional.of(offline(enrolment, assignment.id(), ledger.folder(), ledger))
                : Optional.empty();
    }

    private static Members read(Enrolment enrolment, String id, GitHub github, Path out, @Nullable Ledger ledger) {
        if (enrolment.organisation() == null) {
            return offline(enrolment, id, out, ledger);
        }
        Roster listed = new Organisation(
                        enrolment.organisation(), enrolment.prefix().replace("{assignment}", id))
                .roster(github);
        return new Members(ledger == null ? listed : VanishedRepositories.addedTo(listed, ledger), Path.of(""), null);
    }

    private static Members offline(Enrolment enrolment, String id, Path out, @Nullable Ledger ledger) {
        if (enrolment.download() != null) {
            Roster listed = enrolment.roster() == null ? null : Roster.readPeople(enrolment.roster());
            DownloadedWork work = ledger == null
                    ? DownloadedWork.preview(enrolment.download(), listed, id)
                    : DownloadedWork.read(
                            enrolment.download(),
                            listed,
                            id,
                            out,
                            ledger.clock().instant());
            return new Members(work.roster(), Path.of(""), null, work);
        }
        Path file = requireNonNull(enrolment.roster());
        Path base = requireNonNull(file.toAbsolutePath().getParent());
        if (enrolment.uploads() != null) {
            return new Members(Roster.readPeople(file), base, new UploadRepositories(out, id));
        }
        if (enrolment.distributed()) {
            Roster listed = Roster.readAnyRepositories(file);
            return new Members(ledger == null ? listed : handedOut(listed, id, ledger), base, null);
        }
        RepositoryPattern pattern = enrolment.repositories() == null
                ? null
                : RepositoryPattern.parse(enrolment.repositories()).with("assignment", id);
        return new Members(Roster.read(file, pattern), base, null);
    }

    /** In the order of their ids. */
    public List<Member> all() {
        return List.copyOf(members.values());
    }

    public Member get(StudentId id) {
        return requireNonNull(members.get(id));
    }

    /** By id, e-mail address, username or number, or by an id whose leading zeros a spreadsheet has dropped. */
    public Optional<Member> find(String text) {
        return roster.find(text)
                .map(entry -> get(entry.student()))
                .or(() -> downloads().flatMap(work -> work.find(text)).map(members::get))
                .or(() -> {
                    List<Member> alike = members.values().stream()
                            .filter(member -> text.matches("\\d+")
                                    && unpadded(member.id().text()).equals(unpadded(text)))
                            .toList();
                    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
                });
    }

    /**
     * Whether a result from that repository is still the student's. If the roster now gives them no address of use, it
     * is, unless the repository has become another's. With no repository on record, nothing says otherwise.
     */
    public boolean isTheirs(StudentId student, @Nullable String repository) {
        return repository == null
                || Optional.ofNullable(members.get(student))
                        .flatMap(Member::repository)
                        .map(now -> ResultInputs.sameRepository(repository, now))
                        .orElseGet(() -> members.values().stream()
                                .noneMatch(other -> other.repository().equals(Optional.of(repository))));
    }

    /** As {@link #find}, but one who is not there is a {@link BadInputException}. */
    public Member named(String text) {
        return find(text.strip())
                .orElseThrow(() -> new BadInputException(
                        "`" + VisibleText.oneLine(text) + "` is not a student of this assignment; "
                                + Spelling.nearest(
                                                text,
                                                members.keySet().stream()
                                                        .map(StudentId::text)
                                                        .toList())
                                        .map(near -> "did you mean `" + near + "`?")
                                        .orElse("check the id")));
    }

    /** Empty unless the assignment has {@code submissions}. */
    public Optional<DownloadedWork> downloads() {
        return Optional.ofNullable(downloads);
    }

    public Names names() {
        return roster.names();
    }

    public List<String> warnings() {
        return warnings;
    }

    /** A repository that the roster names wins over one that was made. */
    private static Roster handedOut(Roster listed, String id, Ledger ledger) {
        HandedOut made = new HandedOut(ledger.actions());
        return new Roster(
                listed.entries().stream()
                        .map(entry -> entry.repository().isEmpty()
                                ? made.addressOf(id, entry.student())
                                        .map(entry::withRepository)
                                        .orElse(entry)
                                : entry)
                        .toList(),
                listed.warnings());
    }

    private static String groupOf(Member member) {
        String name = member.entry().detail(Detail.GROUP).toLowerCase(Locale.ROOT);
        return member.repository()
                .filter(repository -> !name.isEmpty())
                .map(repository -> repository + "\n" + name)
                .orElse(member.id().text());
    }

    private static String unpadded(String id) {
        return id.replaceFirst("^0+", "");
    }
}
