package marker.server.review;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.course.action.Scope;
import marker.course.action.Standing;
import marker.course.coursefile.Course;
import marker.course.hand.MarkingSettings;
import marker.course.hand.ScriptMarks;
import marker.course.report.Marks;
import marker.course.report.Report;
import marker.course.report.ReportTask;
import marker.course.review.Moderation;
import marker.course.review.RunSource;
import marker.course.review.Script;
import marker.course.review.Sharing;
import marker.course.review.StaffList;
import marker.course.roster.RosterColumns;
import marker.course.sheet.Sheet;
import marker.course.text.Wording;
import marker.server.page.Form;

/** For lecturers: who marks what, and what becomes of two markers' marks. */
final class SharingPages {
    private SharingPages() {}

    static void show(Visit visit) {
        visit.send(
                "sharing",
                Map.of(
                        "markers",
                        markers(visit),
                        "figures",
                        new Moderation(visit.scripts()).markers(),
                        "settings",
                        MarkingSettings.of(visit.standing(), visit.assignment().id()),
                        "hasRoster",
                        rosterOf(visit).isPresent()));
    }

    static Answer change(Visit visit) {
        Form form = visit.form();
        Sharing sharing = new Sharing(visit.scripts());
        List<String> chosen =
                markers(visit).stream().filter(form.all("marker")::contains).toList();
        String message = switch (form.text("do")) {
            case "share" ->
                Wording.count(
                                form.has("column")
                                        ? sharing.byColumn(roster(visit), form.text("column"), chosen, visit.author())
                                        : sharing.evenly(chosen, visit.author()),
                                "script")
                        + " went to a new marker.";
            case "sample" ->
                "The sample has "
                        + Wording.count(
                                sharing.sample(
                                        (int) Math.min(visit.number("percent"), Integer.MAX_VALUE),
                                        chosen,
                                        visit.authorOfMarks()),
                                "script")
                        + ".";
            default -> {
                visit.requireUnchanged(
                        MarkingSettings.KIND, Scope.of(visit.assignment().id()));
                BigDecimal most = visit.scripts().manualTasks().stream()
                        .map(ReportTask::outOf)
                        .reduce(BigDecimal.ZERO, BigDecimal::max);
                visit.assignment()
                        .ledger()
                        .actions()
                        .recordIfChanged(
                                MarkingSettings.KIND,
                                Scope.of(visit.assignment().id()),
                                new MarkingSettings(
                                        form.has("anonymous"),
                                        form.has("tolerance")
                                                ? Marks.parse(form.text("tolerance"), most, "The difference")
                                                : BigDecimal.ZERO),
                                visit.authorOfMarks());
                yield "The settings are saved.";
            }
        };
        return new Answer(message, "sharing");
    }

    static void moderation(Visit visit) {
        Moderation moderation = new Moderation(visit.scripts());
        List<Script> sample = moderation.sample().stream()
                .sorted(Comparator.comparing(
                        script -> visit.scripts().stageOf(script, visit.standing()) != ScriptMarks.Stage.TO_SETTLE))
                .toList();
        visit.send("moderation", Map.of("moderation", moderation, "sample", sample));
    }

    static void differences(Visit visit) {
        Script script = visit.script();
        if (visit.ownRound(script)
                .filter(round -> !visit.isDone(new Visit.Job(script, round)))
                .isPresent()) {
            throw new BadInputException(
                    "You are one of this script's two markers. Finish your own marking before you look at the other's.");
        }
        Report result = visit.assignment().result(script.student());
        visit.send(
                "settle",
                Map.of(
                        "script",
                        script,
                        "sources",
                        MarkingPage.sourcesOf(result, visit.readable(script, result)),
                        "version",
                        new Moderation(visit.scripts()).version(script)));
    }

    static Answer settle(Visit visit) {
        Form form = visit.form();
        Map<String, String> choices = new HashMap<>();
        visit.scripts()
                .manualTasks()
                .forEach(task -> choices.put(
                        task.id(),
                        form.has("mark-" + task.id())
                                ? form.text("mark-" + task.id())
                                : form.text("choice-" + task.id())));
        Moderation moderation = new Moderation(visit.scripts());
        moderation.settle(visit.script(), visit.number("base"), choices, visit.authorWithReason());
        Standing now = visit.assignment().standing();
        return new Answer(
                visit.labelOf(visit.script()) + " is settled.",
                moderation.sample().stream()
                        .filter(script -> visit.scripts().stageOf(script, now) == ScriptMarks.Stage.TO_SETTLE)
                        .findFirst()
                        .map(script -> "settle?s=" + script.code())
                        .orElse("moderation"));
    }

    /** The named staff, and the visitor, who may have come with the course's token. */
    static List<String> markers(Visit visit) {
        return Stream.concat(
                        new StaffList(visit.assignment().ledger())
                                .all().stream().map(account -> account.content().name()),
                        Stream.of(visit.visitor().name()))
                .distinct()
                .toList();
    }

    private static Sheet roster(Visit visit) {
        Path file = rosterOf(visit)
                .orElseThrow(() -> new BadInputException(
                        "This cohort was marked with no roster. Leave the column empty, to share the scripts evenly."));
        return Sheet.read(file, "roster", List.of(RosterColumns.STUDENT), List.of());
    }

    private static Optional<Path> rosterOf(Visit visit) {
        Path course = visit.assignment().courseFile();
        return course != null
                ? Optional.ofNullable(Course.read(course)
                        .select(visit.assignment().id())
                        .get(0)
                        .enrolment()
                        .roster())
                : RunSource.of(visit.assignment())
                        .map(RunSource::submissions)
                        .filter(name -> name.matches("(?i).*\\.(csv|tsv|txt|xlsx)"))
                        .map(Path::of);
    }
}
