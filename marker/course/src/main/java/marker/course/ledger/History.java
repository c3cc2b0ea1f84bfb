package marker.course.ledger;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import marker.course.report.Marks;
import marker.course.report.Report;
import marker.course.report.ReportDeadline;
import marker.course.report.ReportJson;
import marker.course.text.Wording;
import marker.engine.result.Mode;

/** One student's record, in words. */
public final class History {
    private History() {}

    /** {@code what} is the kind of event, and {@code assignment} is empty for a push. */
    public record Event(Instant at, String what, String assignment, String detail) {}

    /** Oldest first. The pushes are those to {@code repositories}, and to any other that a result came from. */
    public static List<Event> of(Ledger ledger, String student, Set<String> repositories) {
        List<Results.Entry> results = ledger.results().of(student);
        List<Event> events = new ArrayList<>(results(results, repositories));
        Stream.concat(
                        repositories.stream(),
                        results.stream()
                                .flatMap(
                                        entry -> Stream.ofNullable(entry.basis().repository())))
                .distinct()
                .forEach(repository -> events.addAll(pushes(ledger.pushes().of(repository))));
        for (String assignment : results.stream()
                .map(entry -> entry.report().assignment())
                .distinct()
                .toList()) {
            ledger.decisions().rulings(assignment, student).forEach(ruling -> events.add(event(ruling)));
            ledger.decisions().releases(assignment).forEach(release -> events.add(event(release)));
        }
        events.sort(Comparator.comparing(Event::at));
        return events;
    }

    private static List<Event> results(List<Results.Entry> results, Set<String> repositories) {
        Map<List<Object>, Results.Entry> latest = new HashMap<>();
        List<Event> events = new ArrayList<>();
        for (Results.Entry entry : results) {
            Report report = entry.report();
            Results.Entry before = latest.put(List.of(report.assignment(), report.mode()), entry);
            StringBuilder detail = new StringBuilder(MarkChange.outcome(report));
            if (report.commit() != null) {
                detail.append(" for ").append(Wording.shortCommit(report.commit()));
            }
            if (entry.basis().equals(ResultInputs.UNKNOWN)) {
                detail.append(", from a report older than the ledger");
            }
            String repository = entry.basis().repository();
            if (repository != null
                    && !repositories.isEmpty()
                    && repositories.stream().noneMatch(own -> ResultInputs.sameRepository(repository, own))) {
                detail.append(", from a repository that is no longer theirs");
            }
            if (report.penalty() != null) {
                detail.append(", after a late penalty of ").append(Marks.text(report.penalty()));
            }
            if (report.deadlines().stream().anyMatch(ReportDeadline::flagged)) {
                detail.append(", flagged");
            }
            if (report.failure() != null) {
                detail.append(report.latestError() == null ? ": " : ", kept after an error: ")
                        .append(report.failure());
            } else if (before != null && report.mode() == Mode.FINAL) {
                MarkChange.between(before, entry)
                        .ifPresent(
                                move -> detail.append(" (").append(move.why()).append(')'));
            }
            events.add(new Event(
                    entry.at(),
                    report.mode() == Mode.FINAL ? "result" : "feedback",
                    report.assignment(),
                    detail.toString()));
        }
        return events;
    }

    private static List<Event> pushes(List<Push> pushes) {
        Map<String, String> tips = new HashMap<>();
        List<Event> events = new ArrayList<>();
        for (Push push : pushes) {
            String commit = push.commit() == null ? "nothing" : Wording.shortCommit(push.commit());
            String branch = push.ref().replaceFirst("^refs/heads/", "");
            boolean isNews = !commit.equals(tips.put(push.ref(), commit));
            if (push.isTimed()) {
                events.add(new Event(
                        push.at(),
                        "push",
                        "",
                        (push.commit() == null ? "deleted " : commit + " to ") + branch
                                + (push.actor() == null ? "" : " by " + push.actor()) + " ("
                                + ReportJson.word(push.source()) + ")"));
            } else if (isNews || push.source() == Push.Source.SNAPSHOT) {
                events.add(new Event(push.at(), ReportJson.word(push.source()), "", commit + " on " + branch));
            }
        }
        return events;
    }

    private static Event event(StaffDecision ruling) {
        return new Event(ruling.at(), "override", ruling.assignment(), ruling.describe());
    }

    public static Event event(Decisions.Release release) {
        return new Event(
                release.at(),
                "release",
                release.assignment(),
                (release.released() ? "released by " : "withdrawn by ")
                        + release.by()
                        + (release.reason().isEmpty() ? "" : ": " + release.reason()));
    }
}
