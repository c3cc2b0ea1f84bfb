package marker.server.watch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import marker.common.MarkingException;
import marker.common.Reasons;
import marker.course.coursefile.Course;
import marker.course.coursefile.CourseAssignment;
import marker.course.coursefile.Enrolment;
import marker.course.deadline.CourseRun;
import marker.course.deadline.Member;
import marker.course.deadline.Members;
import marker.course.deadline.Timetable;
import marker.course.github.RepositoryName;
import marker.course.handout.HandedOut;
import marker.course.ledger.Ledger;
import marker.course.ledger.Runs;
import marker.course.review.SavedComments;
import marker.engine.Marker;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Overrides;
import marker.engine.result.Mode;
import marker.server.host.Host;

/** Reads a course with all that it names, and keeps from the one in force whatever has not changed. */
public final class CourseLoader {
    private final Clock clock;
    private final Path file;
    private final Path out;
    private final Ledger ledger;
    private final Map<String, String> environment;
    private final Function<Mode, Overrides> overrides;
    private final Function<Assignment, Marker> markers;
    private List<Path> watched;
    private List<AssignmentMarkers> opened = List.of();
    private String stampWhenRead = "";

    public CourseLoader(
            Path file,
            Ledger ledger,
            Map<String, String> environment,
            Function<Mode, Overrides> overrides,
            Function<Assignment, Marker> markers,
            Clock clock) {
        this.clock = clock;
        this.file = file;
        this.out = ledger.folder();
        this.ledger = ledger;
        this.environment = environment;
        this.overrides = overrides;
        this.markers = markers;
        this.watched = List.of(file);
    }

    /** Of every file that the latest reading came to know of. */
    String stamp() {
        return FileStamp.of(watched, out);
    }

    /** From before those files were read, so that an edit made meanwhile is not missed. */
    String stampWhenRead() {
        return stampWhenRead;
    }

    CourseInForce read(Optional<CourseInForce> earlier) {
        stampWhenRead = stamp();
        Course course = Course.read(file);
        List<Path> named = Stream.concat(
                        Stream.of(file), course.assignments().stream().flatMap(this::filesOf))
                .toList();
        if (!named.equals(watched)) {
            watched = named;
            stampWhenRead = stamp();
        }
        ServerSettings settings = ServerSettings.of(course);

        Host host = earlier.map(CourseInForce::host)
                .filter(old -> old.address().equals(course.host()))
                .orElseGet(() -> Host.connect(course.host(), environment, CourseRun.mirrorFolder(out), clock));
        return assemble(course, settings, host, setting -> schemeOf(setting, earlier));
    }

    /** The same course file and schemes, with the students and their deadlines as they are now. */
    CourseInForce refresh(CourseInForce old) {
        return assemble(
                old.course(),
                old.settings(),
                old.host(),
                setting -> old.assignments()
                        .get(old.course().assignments().indexOf(setting))
                        .scheme());
    }

    private CourseInForce assemble(
            Course course, ServerSettings settings, Host host, Function<CourseAssignment, AssignmentMarkers> schemes) {
        List<ServedAssignment> assignments = new ArrayList<>();
        List<AssignedRepository> allAssigned = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        for (CourseAssignment setting : course.assignments()) {
            AssignmentMarkers scheme = schemes.apply(setting);
            long version = membersVersion(setting);
            Members members = Members.of(setting, scheme.assignment().id(), host.github(), ledger);
            boolean mayNameTasks = setting.extensions() != null
                    || setting.deadlines().stream()
                            .anyMatch(deadline -> !deadline.tasks().isEmpty());
            Timetable timetable = Timetable.of(course, setting, scheme.taskIds(mayNameTasks, markers), members, ledger);
            ServedAssignment assignment = new ServedAssignment(setting, scheme, members, timetable, version);
            warnings.addAll(timetable.warnings());
            new StudentFiles(course, assignment, out).requireNoneForStaff();
            assignments.add(assignment);
            warnings.addAll(members.warnings());
            allAssigned.addAll(assignedOf(assignment, members, warnings));
        }
        return new CourseInForce(course, settings, host, assignments, allAssigned, warnings);
    }

    /** Runs the references that have no key yet. Closes the schemes that it replaces, or its own if it fails. */
    void open(CourseInForce course) {
        List<AssignmentMarkers> next =
                course.assignments().stream().map(ServedAssignment::scheme).toList();
        List<AssignmentMarkers> earlier = opened;
        try {
            next.forEach(scheme -> scheme.open(markers));
            course.course()
                    .assignments()
                    .forEach(setting -> savedComments(setting).ifPresent(saved -> saved.addTo(ledger)));
            opened = next;
        } finally {
            Stream.concat(earlier.stream(), next.stream())
                    .filter(scheme -> !opened.contains(scheme))
                    .forEach(AssignmentMarkers::close);
        }
    }

    /** Whether the ledger has given somebody a repository, or taken in a download, since the course was read. */
    boolean isBehindTheLedger(CourseInForce course) {
        return course.assignments().stream()
                .anyMatch(assignment -> assignment.membersVersion() != membersVersion(assignment.setting()));
    }

    private long membersVersion(CourseAssignment setting) {
        if (setting.enrolment().download() != null) {
            return ledger.runs()
                    .latest(setting.id(), Mode.FINAL)
                    .map(Runs.Run::lastResult)
                    .orElse(0L);
        }
        return setting.enrolment().distributed() ? new HandedOut(ledger.actions()).version(setting.id()) : 0;
    }

    private static Optional<SavedComments> savedComments(CourseAssignment setting) {
        return SavedComments.read(setting.path(), setting.id());
    }

    private Stream<Path> filesOf(CourseAssignment setting) {
        return Stream.of(
                        schemeFiles(setting).stream(),
                        Stream.of(setting.enrolment().roster(), setting.extensions())
                                .filter(Objects::nonNull),
                        Stream.ofNullable(setting.enrolment().download())
                                .flatMap(download -> download.files().stream())
                                .filter(path -> !Files.isDirectory(path)))
                .flatMap(paths -> paths);
    }

    private List<Path> schemeFiles(CourseAssignment setting) {
        Path path = setting.path();
        // The course may name assignment.yaml itself, and the solution lies beside it.
        Path folder = path.toString().matches(".*\\.ya?ml") ? path.resolveSibling(".") : path;
        return Stream.of(folder, overrides.apply(Mode.FINAL).fixtures())
                .filter(Objects::nonNull)
                .toList();
    }

    private AssignmentMarkers schemeOf(CourseAssignment setting, Optional<CourseInForce> earlier) {
        // Saved comments are no part of the scheme, so saving them opens no new marker.
        Path comments = savedComments(setting).isPresent() ? SavedComments.fileBeside(setting.path()) : out;
        String stamp = setting.path() + FileStamp.of(schemeFiles(setting), out, comments);
        return earlier.stream()
                .flatMap(course -> course.assignments().stream())
                .map(ServedAssignment::scheme)
                .filter(scheme -> scheme.stamp().equals(stamp))
                .findFirst()
                .orElseGet(() -> new AssignmentMarkers(
                        Assignment.read(setting.path(), overrides.apply(Mode.FEEDBACK)),
                        Assignment.read(setting.path(), overrides.apply(Mode.FINAL)),
                        stamp));
    }

    private static List<AssignedRepository> assignedOf(
            ServedAssignment assignment, Members members, Set<String> warnings) {
        Map<String, List<Member>> byRepository = new LinkedHashMap<>();
        Enrolment enrolment = assignment.setting().enrolment();
        for (Member member : members.all()) {
            if (enrolment.download() != null || (enrolment.distributed() && !member.hasRepository())) {
                continue;
            }
            try {
                byRepository
                        .computeIfAbsent(member.address().key(), key -> new ArrayList<>())
                        .add(member);
                if (enrolment.usesGit()
                        && RepositoryName.of(member.address().toString()).isEmpty()) {
                    warnings.add("Only polling will find the pushes of " + member.id()
                            + ", because the address does not end in an owner and a name.");
                }
            } catch (MarkingException unusable) {
                warnings.add(member.id() + " will get no feedback. " + Reasons.of(unusable));
            }
        }
        return byRepository.values().stream()
                .map(group -> new AssignedRepository(
                        assignment,
                        group.get(0).address(),
                        group.stream().map(Member::id).toList()))
                .toList();
    }
}
