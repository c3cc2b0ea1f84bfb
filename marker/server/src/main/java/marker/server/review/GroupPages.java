package marker.server.review;

import static java.util.stream.Collectors.toSet;

import io.javalin.http.ForbiddenResponse;
import io.javalin.http.NotFoundResponse;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import marker.course.hand.Round;
import marker.course.html.PageText;
import marker.course.html.Pages;
import marker.course.report.Places;
import marker.course.report.Report;
import marker.course.review.MistakeGroup;
import marker.course.review.Script;
import marker.course.text.Wording;
import marker.server.page.Form;

/** The groups of scripts that fail in one way. A marker has those with a script of theirs, and sees the code of no other. */
public final class GroupPages {
    private static final int SAMPLES = 3;

    public record Sample(Script script, String link, List<MarkingPage.Source> sources) {}

    private GroupPages() {}

    static void list(Visit visit) {
        visit.send("groups", Map.of("groups", groupsOf(visit)));
    }

    static void show(Visit visit) {
        List<MistakeGroup> groups = groupsOf(visit);
        MistakeGroup group = chosen(visit, groups);
        List<Script> open = group.members().stream().filter(visit::mayOpen).toList();
        int from = visit.query("from").matches("\\d{1,6}") ? Integer.parseInt(visit.query("from")) % open.size() : 0;
        List<Sample> samples = open.stream()
                .skip(from)
                .limit(SAMPLES)
                .map(script -> {
                    Report result = visit.assignment().result(script.student());
                    Visit.Job job = new Visit.Job(script, visit.ownRound(script).orElse(Round.FIRST));
                    return new Sample(
                            script,
                            "script" + job.query(),
                            failingCode(
                                    result,
                                    visit.readable(script, result),
                                    group.task().id()));
                })
                .toList();
        Script first = open.get(from);
        int place = groups.indexOf(group);
        visit.send(
                "group",
                Map.of(
                        "group",
                        group,
                        "samples",
                        samples,
                        "failures",
                        Pages.failures(
                                visit.readable(first, visit.assignment().result(first.student())),
                                group.task().id()),
                        "more",
                        open.size() > SAMPLES
                                ? addressOf(group) + "&from=" + (from + SAMPLES < open.size() ? from + SAMPLES : 0)
                                : "",
                        "next",
                        place + 1 < groups.size() ? addressOf(groups.get(place + 1)) : "groups",
                        "refusal",
                        refusal(visit, group).orElse("")));
    }

    static Answer write(Visit visit) {
        List<MistakeGroup> groups = groupsOf(visit);
        MistakeGroup group = chosen(visit, groups);
        refusal(visit, group).ifPresent(reason -> {
            throw new ForbiddenResponse(reason);
        });
        Form form = visit.form();
        group.write(
                visit.number("base"),
                form.text("text"),
                form.text("mark"),
                form.has("feedback"),
                visit.authorOfMarks());
        int place = groups.indexOf(group);
        return new Answer(
                (form.has("text") ? "The comment has reached " : "The comment is withdrawn from ")
                        + Wording.count(group.members().size(), "script") + ".",
                place + 1 < groups.size() ? addressOf(groups.get(place + 1)) : "groups");
    }

    public static String addressOf(MistakeGroup group) {
        return "group?task=" + PageText.inAddress(group.task().id()) + "&signature=" + group.signature();
    }

    /** The files that the task's failures point into, or all of them if they point into none. */
    private static List<MarkingPage.Source> failingCode(Report result, Report readable, String taskId) {
        Set<String> paths = readable.task(taskId).stream()
                .flatMap(task ->
                        task.failedChecks().stream().flatMap(check -> Places.of(readable, task, check).stream()))
                .map(Places.Place::file)
                .collect(toSet());
        List<MarkingPage.Source> all = MarkingPage.sourcesOf(result, readable);
        List<MarkingPage.Source> failing =
                all.stream().filter(source -> paths.contains(source.label())).toList();
        return failing.isEmpty() ? all : failing;
    }

    private static Optional<String> refusal(Visit visit, MistakeGroup group) {
        if (visit.visitor().isLecturer()) {
            return Optional.empty();
        }
        return visit.assignment().isReleased()
                ? Optional.of("The reports are released, so only a lecturer can change this.")
                : group.comment()
                        .map(comment -> comment.author().name())
                        .filter(name -> !name.equals(visit.visitor().name()))
                        .map(name -> "This comment is from " + name + ". Only they or a lecturer can change it.");
    }

    /** The largest first. */
    private static List<MistakeGroup> groupsOf(Visit visit) {
        return MistakeGroup.allIn(visit.scripts()).stream()
                .filter(group -> group.members().stream().anyMatch(visit::mayOpen))
                .sorted(Comparator.comparingInt(group -> -group.members().size()))
                .toList();
    }

    private static MistakeGroup chosen(Visit visit, List<MistakeGroup> groups) {
        return groups.stream()
                .filter(group -> group.task().id().equals(visit.query("task"))
                        && group.signature().equals(visit.query("signature")))
                .findFirst()
                .orElseThrow(NotFoundResponse::new);
    }
}
