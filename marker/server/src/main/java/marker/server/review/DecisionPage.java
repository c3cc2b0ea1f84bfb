package marker.server.review;

import static java.util.Objects.requireNonNull;

import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.MarkingException;
import marker.common.Reasons;
import marker.course.action.Action;
import marker.course.action.Author;
import marker.course.action.Scope;
import marker.course.deadline.GivenTimes;
import marker.course.deadline.GrantedExtensions;
import marker.course.deadline.Member;
import marker.course.deadline.Timetable;
import marker.course.hand.Allocation;
import marker.course.hand.ChosenFile;
import marker.course.hand.Hold;
import marker.course.html.PageText;
import marker.course.ledger.Ledger;
import marker.course.ledger.MarkChange;
import marker.course.ledger.Push;
import marker.course.report.Report;
import marker.course.review.Journal;
import marker.course.review.MarkedAssignment;
import marker.course.review.Overrides;
import marker.course.review.Sharing;
import marker.course.text.Times;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.ManualTask;
import marker.engine.assignment.Part;
import marker.engine.result.MarkedFile;
import marker.server.page.Form;

/** For lecturers: one student's mark, all that can be decided about it, and its history. */
public final class DecisionPage {
    private static final String FROM_THE_NEXT_RUN = " It counts once you mark again.";

    /**
     * What can be decided about the work itself.
     *
     * @param deadlines the student's own, in words; none if the assignment has none
     * @param commits the ids and times of those that were handed in, newest first
     * @param wanted the files that the scheme asks for
     * @param problem why the course's files or the scheme could not be read; empty if they could
     */
    public record Work(
            List<String> deadlines,
            List<Action<GrantedExtensions.Granted>> extensions,
            boolean hasCommits,
            boolean isDownloaded,
            Map<String, String> commits,
            List<String> paths,
            List<String> wanted,
            String problem) {}

    private DecisionPage() {}

    static void show(Visit visit) {
        String student = studentOf(visit);
        MarkedAssignment assignment = visit.assignment();
        ZoneId zone = visit.zone();
        Report report = assignment.finalReport(student);
        visit.send(
                "student",
                Map.of(
                        "report",
                        report,
                        "script",
                        visit.scripts().of(student).orElseThrow(),
                        "work",
                        workOf(visit, report, zone),
                        "address",
                        addressOf(student),
                        "markers",
                        SharingPages.markers(visit),
                        "history",
                        Journal.of(assignment.ledger(), student, Set.of()).stream()
                                .filter(event -> event.assignment().isEmpty()
                                        || event.assignment().equals(assignment.id()))
                                .map(event -> List.of(Times.show(event.at(), zone), event.what(), event.detail()))
                                .toList()));
    }

    static Answer decide(Visit visit) throws IOException {
        String student = studentOf(visit);
        Form form = visit.form();
        MarkedAssignment assignment = visit.assignment();
        Author author = visit.authorWithReason();
        Overrides overrides = new Overrides(assignment, student);
        String task = form.text("task");
        String before = MarkChange.outcome(assignment.finalReport(student));
        switch (form.text("do")) {
            case "mark" -> {
                if (task.isEmpty()) {
                    overrides.setTotal(form.text("mark"), author);
                } else {
                    overrides.setTask(task, form.text("mark"), author);
                }
            }
            case "clear" -> {
                if (task.isEmpty()) {
                    overrides.clear(author);
                } else {
                    overrides.clearTask(task, author);
                }
            }
            default -> {
                return new Answer(decideOtherwise(visit, overrides, author), addressOf(student));
            }
        }
        return new Answer(
                "It was " + before + ", and is now " + MarkChange.outcome(assignment.finalReport(student)) + ".",
                addressOf(student));
    }

    public static String addressOf(String student) {
        return "student?id=" + PageText.inAddress(student);
    }

    private static String decideOtherwise(Visit visit, Overrides overrides, Author author) throws IOException {
        Form form = visit.form();
        MarkedAssignment assignment = visit.assignment();
        String student = overrides.student();
        String task = form.text("task");
        switch (form.text("do")) {
            case "hold", "let-go" -> {
                boolean held = form.text("do").equals("hold");
                assignment
                        .ledger()
                        .actions()
                        .record(Hold.KIND, Scope.of(assignment.id(), student), new Hold(held), author);
                return held ? "The student will not see their final report." : "The student is no longer held back.";
            }
            case "markers" -> {
                List<String> known = Stream.concat(Stream.of(""), SharingPages.markers(visit).stream())
                        .toList();
                if (!known.containsAll(List.of(form.text("first"), form.text("second")))) {
                    throw new BadInputException("One of those markers is no longer on the staff list. Choose another.");
                }
                new Sharing(visit.scripts())
                        .move(
                                visit.scripts().of(student).orElseThrow(),
                                new Allocation(form.text("first"), form.text("second")),
                                author);
                return "The script has its new markers.";
            }
            case "file" -> {
                String as = form.text("as");
                if (!wanted(visit, assignment.result(student)).contains(as)) {
                    throw new BadInputException("The scheme does not ask for `" + as + "`. Load the page again.");
                }
                overrides.chooseFile(form.text("path"), as, author);
            }
            case "commit" -> {
                Timetable timetable = timetable(visit);
                visit.workspace()
                        .withMirrors(
                                assignment,
                                mirrors -> overrides.chooseCommit(
                                        form.text("commit"), task.isEmpty() ? null : task, timetable, mirrors, author));
            }
            case "handed-in" -> new GivenTimes(timetable(visit)).give(student, form.text("time"), author);
            case "extend" -> new GrantedExtensions(timetable(visit)).grant(student, task, form.text("until"), author);
            case "end-extension" -> new GrantedExtensions(timetable(visit)).withdraw(student, task, author);
            default -> throw new BadInputException("This is not something that the page offers. Load it again.");
        }
        visit.workspace().deadlinesChanged();
        return "Recorded." + FROM_THE_NEXT_RUN;
    }

    private static Work workOf(Visit visit, Report report, ZoneId zone) {
        Ledger ledger = visit.assignment().ledger();
        List<String> paths = ledger.results().paths(report.assignment(), report.student());
        try {
            Optional<Timetable> timetable = visit.workspace().timetable(visit.assignment());
            Optional<Member> member = timetable.flatMap(each -> each.members().find(report.student()));
            Map<String, String> commits = new LinkedHashMap<>();
            member.flatMap(Member::repository).stream()
                    .flatMap(repository -> ledger.pushes().of(repository).stream())
                    .filter(push -> push.commit() != null)
                    .sorted(Comparator.comparing(Push::at).reversed())
                    .forEach(push -> commits.put(requireNonNull(push.commit()), Times.show(push.at(), zone)));
            return new Work(
                    member.stream()
                            .flatMap(each -> timetable.orElseThrow().of(each).stream())
                            .map(due ->
                                    Times.show(due.time().toInstant(), zone) + (due.extended() ? " (extended)" : ""))
                            .toList(),
                    timetable.stream()
                            .flatMap(each -> new GrantedExtensions(each).all().stream())
                            .filter(action -> action.scope().student().equals(report.student()))
                            .toList(),
                    member.flatMap(Member::repository).isPresent(),
                    member.filter(Member::isDownloaded).isPresent(),
                    commits,
                    paths,
                    wanted(visit, report),
                    "");
        } catch (BadInputException | MarkingException e) {
            return new Work(List.of(), List.of(), false, false, Map.of(), paths, List.of(), Reasons.of(e));
        }
    }

    /** A project asks for no one file, so there a choice takes the place of a file that was marked. */
    private static List<String> wanted(Visit visit, Report report) {
        Assignment scheme = Assignment.read(
                visit.workspace().schemeOf(visit.assignment()), marker.engine.assignment.Overrides.NONE);
        return Stream.of(
                        scheme.parts().stream().map(Part::file),
                        scheme.manualTasks().stream().map(ManualTask::file),
                        report.files().stream()
                                .filter(file -> scheme.parts().stream().anyMatch(Part::isProject))
                                .map(MarkedFile::path),
                        ChosenFile.allFor(visit.standing(), report.assignment(), report.student()).stream()
                                .map(choice -> choice.content().as()))
                .flatMap(files -> files)
                .filter(file -> !file.isEmpty())
                .distinct()
                .toList();
    }

    private static Timetable timetable(Visit visit) {
        return visit.workspace()
                .timetable(visit.assignment())
                .orElseThrow(() ->
                        new BadInputException("This cohort was marked with no course file, so it has no deadlines."));
    }

    private static String studentOf(Visit visit) {
        if (visit.query("id").isBlank()) {
            return visit.script().student();
        }
        String typed = visit.query("id").strip();
        return visit.scripts().of(visit.query("id")).isPresent()
                ? visit.query("id")
                : visit.scripts().all().stream()
                        .flatMap(script -> script.students().stream())
                        .filter(typed::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(NotFoundResponse::new);
    }
}
