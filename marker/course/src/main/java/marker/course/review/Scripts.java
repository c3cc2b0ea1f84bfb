package marker.course.review;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.security.SecureRandom;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import marker.common.Digest;
import marker.course.action.Action;
import marker.course.action.Actions;
import marker.course.action.Author;
import marker.course.action.Kind;
import marker.course.action.Scope;
import marker.course.action.Standing;
import marker.course.batch.WrittenReports;
import marker.course.hand.Allocation;
import marker.course.hand.Marking;
import marker.course.hand.MarkingSettings;
import marker.course.hand.Round;
import marker.course.hand.ScriptMarks;
import marker.course.hand.Settlement;
import marker.course.ledger.Results;
import marker.course.ledger.Runs;
import marker.course.report.Report;
import marker.course.report.ReportTask;
import marker.course.student.Names;
import marker.course.student.StudentId;
import marker.course.summary.Mistake;
import marker.engine.result.Mode;
import marker.engine.result.Status;

/** The scripts of an assignment's last run. It reads every result once, so that a page need read only its own. */
public final class Scripts {
    /** Without it, anybody could work a script's code out from a list of ids. */
    record Salt(String text) {
        static final Kind<Salt> KIND = new Kind<>("script-salt", Salt.class);
    }

    private static final int CODE_DIGITS = 8;
    private static final int SALT_BYTES = 24;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final MarkedAssignment assignment;
    private final long run;
    private final Map<String, Script> byCode = new TreeMap<>();
    private final Map<String, Script> byStudent = new HashMap<>();
    private final List<Script> toMark;
    private final Report sample;
    private final List<ReportTask> manualTasks;
    private final Names names;

    private Scripts(MarkedAssignment assignment, long run, List<String> students) {
        this.assignment = assignment;
        this.run = run;
        String salt = saltOf(assignment);
        Map<List<String>, Script> scripts = new LinkedHashMap<>();
        Set<String> codes = new HashSet<>();
        Report latest = null;
        for (String student : students) {
            Report report = assignment
                    .ledger()
                    .results()
                    .latest(assignment.id(), student, Mode.FINAL)
                    .map(Results.Entry::report)
                    .orElse(null);
            if (report != null) {
                latest = latest == null || report.latestError() == null ? report : latest;
                // A member for whom staff chose other work has a script of their own.
                List<String> key = List.of(
                        report.group().isEmpty() ? student : report.group().get(0), Marking.workOf(report));
                scripts.merge(
                        key,
                        scriptOf(report, salt, codes),
                        (first, other) -> new Script(
                                first.code(),
                                Stream.concat(first.students().stream(), Stream.of(student))
                                        .toList(),
                                first.status(),
                                first.work(),
                                first.checked(),
                                first.mistakes()));
            }
        }
        for (Script script : scripts.values()) {
            byCode.put(script.code(), script);
            script.students().forEach(student -> byStudent.put(student, script));
        }
        this.sample = requireNonNull(latest);
        this.manualTasks = sample.manualTasks();
        this.toMark = byCode.values().stream()
                .filter(script -> script.status() == Status.MARKED)
                .toList();
        this.names = WrittenReports.names(assignment.reports());
    }

    /** Empty until a final run has ended. */
    public static Optional<Scripts> of(MarkedAssignment assignment) {
        Runs runs = assignment.ledger().runs();
        long id = runs.latestId(assignment.id(), Mode.FINAL);
        return runs.latest(assignment.id(), Mode.FINAL)
                .filter(run -> !run.students().isEmpty())
                .map(run -> new Scripts(assignment, id, run.students()));
    }

    /** False once another run has ended. */
    public boolean areCurrent() {
        return assignment.ledger().runs().latestId(assignment.id(), Mode.FINAL) == run;
    }

    public MarkedAssignment assignment() {
        return assignment;
    }

    public String title() {
        return sample.title();
    }

    /** With the scheme's titles, maximums and rubrics. Their marks mean nothing. */
    public List<ReportTask> tasks() {
        return sample.tasks();
    }

    public List<ReportTask> manualTasks() {
        return manualTasks;
    }

    /** In the order of their codes, which says nothing of whose they are. */
    public List<Script> all() {
        return List.copyOf(byCode.values());
    }

    /** Those that have work in them. */
    public List<Script> toMark() {
        return toMark;
    }

    public Optional<Script> withCode(String code) {
        return Optional.ofNullable(byCode.get(code.toUpperCase(Locale.ROOT)));
    }

    public Optional<Script> of(String student) {
        return Optional.ofNullable(byStudent.get(student));
    }

    public Names names() {
        return names;
    }

    /** A member who joined the group after it was marked has no marking yet, so another's is read. */
    public ScriptMarks marksOf(Script script, Standing standing) {
        ScriptMarks first = new ScriptMarks(standing, assignment.id(), script.student());
        return script.students().size() == 1
                ? first
                : marksOfEach(script, standing)
                        .filter(marks -> marks.marking(Round.FIRST).isPresent())
                        .findFirst()
                        .orElse(first);
    }

    /** That of the member who is furthest behind. */
    public ScriptMarks.Stage stageOf(Script script, Standing standing) {
        return marksOfEach(script, standing)
                .map(marks -> marks.stage(manualTasks))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    public boolean isDone(Script script, Round round, Standing standing) {
        return marksOfEach(script, standing).allMatch(marks -> marks.isDone(round, manualTasks));
    }

    /** What a page calls it. */
    public String labelOf(Script script, Standing standing) {
        return MarkingSettings.of(standing, assignment.id()).anonymous()
                ? "Script " + script.code()
                : script.students().stream()
                        .map(student -> names.withId(new StudentId(student)))
                        .collect(joining(", "));
    }

    /** Records one action for each of its students, all or none. Returns the id of the first. */
    public <T extends Record> long record(Script script, Kind<T> kind, String subject, T content, Author author) {
        Actions actions = assignment.ledger().actions();
        return actions.atomically(() -> script.students().stream()
                .map(student -> actions.record(kind, new Scope(assignment.id(), student, subject), content, author))
                .toList()
                .get(0));
    }

    /** Gives a member who joined the group later its markers, markings and settlement, so that all get one mark. */
    void shareAmongMembers(Script script) {
        ScriptMarks marks = marksOf(script, assignment.standing());
        share(
                script,
                Allocation.KIND,
                marks.standing().find(Allocation.KIND, Scope.of(assignment.id(), marks.student())));
        share(script, Settlement.KIND, marks.settlement());
        share(script, Marking.KIND, marks.marking(Round.SECOND));
        share(script, Marking.KIND, marks.marking(Round.FIRST));
    }

    private <T extends Record> void share(Script script, Kind<T> kind, Optional<Action<T>> action) {
        action.ifPresent(each -> script.students()
                .forEach(student -> assignment
                        .ledger()
                        .actions()
                        .recordIfChanged(
                                kind,
                                new Scope(assignment.id(), student, each.scope().subject()),
                                each.content(),
                                each.author())));
    }

    private Stream<ScriptMarks> marksOfEach(Script script, Standing standing) {
        return script.students().stream().map(student -> new ScriptMarks(standing, assignment.id(), student));
    }

    private static Script scriptOf(Report report, String salt, Set<String> codes) {
        String digest = new Digest().add(salt).add(report.student()).hex().toUpperCase(Locale.ROOT);
        // The letter keeps a spreadsheet from reading the code as a number.
        String code = "S" + digest.substring(0, CODE_DIGITS);
        if (!codes.add(code)) {
            code = "S" + digest.substring(0, 2 * CODE_DIGITS);
        }
        Map<String, String> mistakes = new HashMap<>();
        report.tasks()
                .forEach(task -> Mistake.in(task).ifPresent(mistake -> mistakes.put(task.id(), mistake.signature())));
        return new Script(
                code,
                List.of(report.student()),
                report.status(),
                Marking.workOf(report),
                report.earned(),
                Map.copyOf(mistakes));
    }

    private static String saltOf(MarkedAssignment assignment) {
        Actions actions = assignment.ledger().actions();
        Scope scope = Scope.of(assignment.id());
        return actions.atomically(() -> actions.standing()
                        .content(Salt.KIND, scope)
                        .orElseGet(() -> {
                            byte[] bytes = new byte[SALT_BYTES];
                            RANDOM.nextBytes(bytes);
                            Salt salt = new Salt(HexFormat.of().formatHex(bytes));
                            actions.record(Salt.KIND, scope, salt, new Author("marker", ""));
                            return salt;
                        }))
                .text();
    }
}
