package marker.server.review;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.course.action.Action;
import marker.course.action.Author;
import marker.course.action.Kind;
import marker.course.action.Scope;
import marker.course.action.Standing;
import marker.course.coursefile.Course;
import marker.course.hand.MarkingSettings;
import marker.course.hand.Round;
import marker.course.hand.ScriptMarks;
import marker.course.report.Report;
import marker.course.review.Anonymiser;
import marker.course.review.Appeals;
import marker.course.review.ChangedMeanwhile;
import marker.course.review.MarkedAssignment;
import marker.course.review.Script;
import marker.course.review.Scripts;
import marker.course.review.Writing;
import marker.course.text.Times;
import marker.server.page.Form;
import marker.server.staff.StaffMember;

/**
 * One request for a page of one assignment. It alone decides which scripts the visitor may open.
 *
 * @param order the scripts that have work in them, as they are listed and marked
 */
public record Visit(
        Context context,
        StaffMember visitor,
        Scripts scripts,
        List<Script> order,
        Standing standing,
        Workspace workspace) {
    /** A script as one of its two markers has it. */
    public record Job(Script script, Round round) {
        public String query() {
            return "?s=" + script.code() + (round == Round.SECOND ? "&round=second" : "");
        }
    }

    public MarkedAssignment assignment() {
        return scripts.assignment();
    }

    public ScriptMarks marksOf(Script script) {
        return scripts.marksOf(script, standing);
    }

    public String labelOf(Script script) {
        return scripts.labelOf(script, standing);
    }

    public boolean isAnonymous() {
        return MarkingSettings.of(standing, assignment().id()).anonymous();
    }

    public String show(Instant time, ZoneId zone) {
        return Times.show(time.truncatedTo(ChronoUnit.MINUTES), zone);
    }

    /** The course's, or else this machine's. */
    public ZoneId zone() {
        Path file = assignment().courseFile();
        try {
            return file == null ? ZoneId.systemDefault() : Course.read(file).zone();
        } catch (BadInputException beingEdited) {
            return ZoneId.systemDefault();
        }
    }

    public long openAppeals() {
        return new Appeals(assignment())
                .all().stream().filter(each -> each.answer().isEmpty()).count();
    }

    /** The scripts that were given to the visitor. A lecturer who was given none has all of them. */
    public List<Job> jobs() {
        return jobsAmong(order.stream()).toList();
    }

    /** The same among some scripts. It looks at no more of them than are asked for. */
    Stream<Job> jobsAmong(Stream<Script> some) {
        boolean hasAll = visitor.isLecturer()
                && order.stream().allMatch(script -> ownRound(script).isEmpty());
        return some.map(script ->
                        (hasAll ? Optional.of(Round.FIRST) : ownRound(script)).map(round -> new Job(script, round)))
                .filter(Optional::isPresent)
                .map(Optional::get);
    }

    public boolean isDone(Job job) {
        return scripts.isDone(job.script(), job.round(), standing);
    }

    public Optional<Round> ownRound(Script script) {
        return marksOf(script).allocation().roundOf(visitor.name());
    }

    boolean mayOpen(Script script) {
        return visitor.isLecturer() || ownRound(script).isPresent();
    }

    /** The one that the address names. Another's is not found, so that a marker cannot tell that it exists. */
    Script script() {
        return scripts.withCode(query("s")).filter(this::mayOpen).orElseThrow(NotFoundResponse::new);
    }

    /** A marker has only their own round, whatever the address says. */
    Job job() {
        Script script = script();
        Round asked = query("round").equals("second") ? Round.SECOND : Round.FIRST;
        Round round = visitor.isLecturer() ? asked : ownRound(script).orElseThrow();
        if (round != asked
                || (round == Round.SECOND
                        && marksOf(script).allocation().second().isEmpty())) {
            throw new NotFoundResponse();
        }
        return new Job(script, round);
    }

    /** Whether a lecturer has settled it, or it is finished and released. Only a lecturer can then change it, with a reason. */
    boolean isClosed(Job job) {
        return marksOf(job.script()).settlement().isPresent() || (assignment().isReleased() && isDone(job));
    }

    /** What a form that changes this sends back as its `base`. */
    public long versionOf(Kind<?> kind, Scope scope) {
        return standing.find(kind, scope).map(Action::id).orElse(0L);
    }

    /** A form shows old values beside the one that is changed, and must not put those back. */
    void requireUnchanged(Kind<?> kind, Scope scope) {
        if (form().has("base") && number("base") != versionOf(kind, scope)) {
            throw new ChangedMeanwhile(
                    "Somebody has changed this since you opened the page. Load it again, and repeat your change.");
        }
    }

    /** Once students can see their marks, a change that may move one needs a reason. */
    Author authorOfMarks() {
        return assignment().isReleased() ? authorWithReason() : author();
    }

    /** The script's result, as a marker may read it. */
    Report readable(Script script, Report result) {
        return isAnonymous() ? new Anonymiser(script, scripts.names()).of(result) : result;
    }

    String query(String name) {
        return requireNonNullElse(context.queryParam(name), "");
    }

    Form form() {
        return Form.of(context);
    }

    Author author() {
        return new Author(visitor.name(), Writing.optional(form().text("reason"), "The reason"));
    }

    Author authorWithReason() {
        return new Author(visitor.name(), Writing.required(form().text("reason"), "The reason"));
    }

    /** An id or a count that one of our own forms sends. */
    long number(String field) {
        String text = form().text(field).replaceFirst(" ?%$", "");
        if (!text.matches("\\d{1,15}")) {
            throw new BadInputException("`" + field + "` must be a whole number, not `" + text + "`.");
        }
        return Long.parseLong(text);
    }

    void send(String template, Map<String, Object> values) {
        Map<String, Object> all = new HashMap<>(values);
        all.put("visit", this);
        ReviewPage.send(context, template, all);
    }
}
