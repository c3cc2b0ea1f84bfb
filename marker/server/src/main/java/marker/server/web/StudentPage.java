package marker.server.web;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import marker.common.Digest;
import marker.course.report.Marks;
import marker.course.report.Report;
import marker.course.report.ReportDeadline;
import marker.course.student.StudentId;
import marker.course.text.Wording;
import marker.server.access.ChangedMarks;
import marker.server.hook.PushEvent;
import marker.server.page.LiveState;
import marker.server.store.Job;
import marker.server.web.StudentView.Fact;
import marker.server.web.StudentView.Link;
import marker.server.web.StudentView.Notice;
import marker.server.web.StudentView.Tag;

/** Words what one reader's page shows around the report, at one moment. */
final class StudentPage {
    private final Reader reader;
    private final Backend backend;
    private final ReaderDeadlines deadlines;
    private final PushTimes times;
    private final HandingIn way;
    private final Optional<ChangedMarks> changes;

    StudentPage(Reader reader, Backend backend) {
        this.reader = reader;
        this.backend = backend;
        this.way = reader.handingIn();
        this.deadlines = new ReaderDeadlines(reader, backend.records().ledger().decisions());
        this.times = new PushTimes(backend.records(), reader.assigned().repository());
        this.changes = reader.seesFinal()
                ? Optional.of(new ChangedMarks(
                        backend.records().ledger(),
                        reader.assigned().assignment(),
                        reader.students().get(0)))
                : Optional.empty();
    }

    /** Every open page asks for this every two seconds, so it reads no report. */
    LiveState state() {
        Digest version = new Digest()
                .add(changes.map(ChangedMarks::version).orElse(""))
                .add(reader.notice() + facts() + otherBranch());
        reader.history().forEach(job -> version.add(job.id() + " " + job.state() + tagsOf(job)));
        Optional<Job> waiting = newest().filter(job -> job.state() == Job.State.WAITING);
        if (waiting.isEmpty()) {
            return new LiveState(version.hex(), "", false);
        }
        QueueLine line = QueueLine.of(waiting.get(), backend.pipeline().queue(), reader.course());
        return new LiveState(version.hex(), line.text() + whileWaiting(waiting.get()), line.busy());
    }

    /**
     * The whole page but the report.
     *
     * @param chosen the push that was asked for, if any was
     * @param released the final report, if the link opens it, whether or not this page shows it
     */
    StudentView view(LiveState state, Optional<Job> chosen, Optional<Report> released) {
        List<ChangedMarks.Change> changed =
                chosen.isEmpty() ? changes.map(ChangedMarks::all).orElse(List.of()) : List.of();
        List<String> counted = released.map(StudentPage::commitsOf).orElse(List.of());
        String home = released.isPresent() ? "final report" : "latest feedback";
        List<Notice> notices = new ArrayList<>();
        if (!reader.notice().isEmpty()) {
            notices.add(new Notice("notice", "", reader.notice()));
        }
        if (chosen.isPresent()) {
            notices.add(new Notice(
                    "one-push",
                    "This is the feedback on one " + way.noun()
                            + (released.isPresent() ? ", not your final report." : "."),
                    "",
                    new Link("See your " + home + ".", "report.html")));
        } else {
            released.flatMap(report -> laterPush(counted)).ifPresent(notices::add);
            otherBranch().ifPresent(notices::add);
        }
        chosen.or(() -> newest().filter(job -> released.isEmpty()))
                .filter(job -> !counted.contains(job.commit()))
                .flatMap(this::lateness)
                .ifPresent(notices::add);
        changed.stream()
                .findFirst()
                .ifPresent(last -> notices.add(new Notice("changed", "Your mark has changed.", describe(last))));
        return new StudentView(
                reader.assigned().assignment().title(),
                reader.names(),
                state,
                facts(),
                notices,
                changed.stream().skip(1).map(this::describe).toList(),
                chosen.isPresent() ? "Your " + home : null,
                chosen.map(this::whyNoReport).orElseGet(this::whyNoFeedback),
                "report.json" + chosen.map(job -> "?push=" + job.id()).orElse(""),
                reader.history().stream()
                        .map(job -> row(job, counted.contains(job.commit()), chosen.equals(Optional.of(job))))
                        .toList());
    }

    private List<Fact> facts() {
        List<Fact> facts = new ArrayList<>(deadlines.facts(backend.clock().instant()));
        boolean inGroup = !reader.group().isEmpty();
        if (inGroup) {
            facts.add(new Fact(
                    "Group", reader.group().stream().map(StudentId::text).collect(joining(", ")), List.of()));
        }
        String finalReport = switch (reader.audience()) {
            case ONE_STUDENT ->
                inGroup ? "This link is yours alone, and opens your final report after its release." : "";
            case THE_GROUP, OTHERS_TOO ->
                "This link shows only feedback. "
                        + (inGroup ? "Each member's final report is at their" : "Your final report is at your")
                        + " own link, which is on the home page.";
            case A_LEAVER -> "";
        };
        if (!finalReport.isEmpty() && !reader.seesFinal() && reader.notice().isEmpty()) {
            facts.add(new Fact("Final report", finalReport, List.of()));
        }
        return facts;
    }

    private String whileWaiting(Job job) {
        if (reader.seesFinal()) {
            return " Its feedback is separate from your final report.";
        }
        return deadlines.areNone() || lateness(job).isPresent()
                ? ""
                : " It was " + way.past() + " in time, and the wait does not change that.";
    }

    private Optional<Notice> lateness(Job job) {
        return deadlines.warning(job.commit(), times.of(job));
    }

    /** The link on a later commit leads here, where the mark is not the one in that commit's status. */
    private Optional<Notice> laterPush(List<String> counted) {
        return newest().filter(job -> counted.stream().allMatch(commit -> times.cameAfter(job.commit(), commit)))
                .map(job -> new Notice(
                        "later-push",
                        "This is your final report.",
                        "It is not about your later " + (way == HandingIn.PUSHES ? "push, commit " : "upload, ")
                                + Wording.shortCommit(job.commit()) + ".",
                        new Link("See the feedback on that " + way.noun() + ".", addressOf(job))));
    }

    private Optional<Notice> otherBranch() {
        if (reader.seesFinal() || reader.audience() == Reader.Audience.A_LEAVER) {
            return Optional.empty();
        }
        String marked = reader.assigned().assignment().setting().branch();
        return backend.records()
                .store()
                .inbox()
                .lastIfUnmarked(reader.assigned().repository())
                .filter(push -> !push.ref().equals(PushEvent.BRANCHES + marked))
                .map(push -> new Notice(
                        "other-branch",
                        "Commit " + Wording.shortCommit(push.after()) + " does not count.",
                        "It was pushed to the branch " + push.ref().substring(PushEvent.BRANCHES.length())
                                + ", and only "
                                + (marked == null ? "the repository's default branch" : "the branch " + marked)
                                + " is marked. To hand it in, merge it into that branch, and push."));
    }

    private String describe(ChangedMarks.Change change) {
        return "At " + reader.course().show(change.at()) + " it "
                + (change.from() == null ? "became " : "went from " + change.from() + " to ") + change.to() + ". "
                + change.why();
    }

    private StudentView.Push row(Job job, boolean counted, boolean shown) {
        String outcome = switch (job.state()) {
            case WAITING -> "Not marked yet";
            case REPLACED -> "Replaced by a newer " + way.noun();
            case FAILED -> "Could not be marked";
            case MARKED ->
                job.mark() == null ? "Nothing to mark" : Marks.text(job.mark()) + " / " + Marks.text(job.outOf());
        };
        PushTimes.Time time = times.of(job);
        return new StudentView.Push(
                (time.exact() ? "" : "By ") + reader.course().show(time.at()),
                Wording.shortCommit(job.commit()),
                addressOf(job),
                job.mark() == null ? null : Marks.text(job.mark()),
                Marks.text(job.outOf()),
                outcome + (job.cause() == Job.Cause.REMARK ? " (marked again after a change to the course)" : ""),
                counted ? List.of(new Tag("In your final report", "full")) : tagsOf(job),
                shown);
    }

    private List<Tag> tagsOf(Job job) {
        return deadlines.tags(job.commit(), times.of(job));
    }

    private Optional<Job> newest() {
        return reader.history().stream().findFirst();
    }

    private String whyNoFeedback() {
        if (way == HandingIn.ELSEWHERE) {
            return "This assignment gives no feedback here. Your final report will appear when it is released.";
        }
        return reader.audience() == Reader.Audience.A_LEAVER
                ? "There is no feedback at this link."
                : "There is no feedback yet. It will appear here automatically when your " + way.noun()
                        + " has been marked.";
    }

    private String whyNoReport(Job job) {
        return way.name(job.commit())
                + switch (job.state()) {
                    case WAITING -> " has not been marked yet. Its feedback will appear here automatically.";
                    case REPLACED -> " got no feedback, because a newer " + way.noun() + " came before it was marked.";
                    case FAILED, MARKED -> " has no report for you.";
                };
    }

    private static String addressOf(Job job) {
        return "report.html?push=" + job.id();
    }

    private static List<String> commitsOf(Report report) {
        return Stream.concat(
                        Stream.ofNullable(report.commit()),
                        report.deadlines().stream().map(ReportDeadline::commit))
                .filter(Objects::nonNull)
                .toList();
    }
}
