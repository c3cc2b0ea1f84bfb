package marker.course.review;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import marker.common.BadInputException;
import marker.course.action.Action;
import marker.course.action.Actions;
import marker.course.action.Author;
import marker.course.action.Scope;
import marker.course.hand.GroupComment;
import marker.course.report.Marks;
import marker.course.report.ReportTask;
import marker.course.summary.Mistake;
import marker.course.text.Wording;
import org.apache.commons.lang3.StringUtils;

/** The scripts that fail one task in the same way. */
public record MistakeGroup(Scripts scripts, ReportTask task, String signature, List<Script> members) {
    /** By task, and the largest first. One script is a group too, since later work may join it. */
    public static List<MistakeGroup> allIn(Scripts scripts) {
        List<MistakeGroup> groups = new ArrayList<>();
        for (ReportTask task : scripts.tasks()) {
            Map<String, List<Script>> alike = new TreeMap<>();
            for (Script script : scripts.toMark()) {
                Optional.ofNullable(script.mistakes().get(task.id()))
                        .ifPresent(signature -> alike.computeIfAbsent(signature, key -> new ArrayList<>())
                                .add(script));
            }
            alike.entrySet().stream()
                    .sorted(Comparator.comparingInt(group -> -group.getValue().size()))
                    .forEach(group -> groups.add(new MistakeGroup(scripts, task, group.getKey(), group.getValue())));
        }
        return groups;
    }

    /** Empty if there is none, or it is withdrawn. */
    public Optional<Action<GroupComment>> comment() {
        return last().filter(action -> !action.content().text().isEmpty());
    }

    /** What a page that shows the comment sends back with a change to it. */
    public long version() {
        return last().map(Action::id).orElse(0L);
    }

    /** The task as its first member has it. */
    public ReportTask sample() {
        return Overrides.taskOf(scripts.assignment().result(members.get(0).student()), task.id());
    }

    /** Such as "sum(1, 2) gives 4". */
    public String example() {
        return Mistake.failuresOf(sample()).stream()
                .findFirst()
                .map(check -> StringUtils.abbreviate(check.call(), 200)
                        + (check.actual() == null
                                ? ": " + Wording.of(check.outcome()).toLowerCase(Locale.ROOT)
                                : " gives " + StringUtils.abbreviate(check.actual(), 100)))
                .orElse("");
    }

    public boolean failsVisibleChecks() {
        return !inFeedback().isEmpty();
    }

    /** With no text and no mark, it withdraws the comment. */
    public void write(long base, String text, String mark, boolean showInFeedback, Author author) {
        BigDecimal partial = mark.isEmpty() ? null : Marks.parse(mark, task.outOf(), "The mark");
        BigDecimal checked = requireNonNullElse(sample().mark(), BigDecimal.ZERO);
        if (partial != null && partial.compareTo(checked) < 0) {
            throw new BadInputException("The checks gave these scripts " + Marks.text(checked)
                    + ", and a group's mark cannot be lower. Raise it, or leave it empty.");
        }
        String written = partial == null
                ? Writing.optional(text, "The comment")
                : Writing.required(text, "The comment that explains the mark");
        GroupComment comment = new GroupComment(
                task.id(),
                signature,
                showInFeedback ? inFeedback() : List.of(),
                written,
                partial,
                task.outOf(),
                example());
        Actions actions = scripts.assignment().ledger().actions();
        actions.atomically(() -> {
            last().filter(action -> action.id() != base && !action.content().equals(comment))
                    .ifPresent(action -> {
                        throw new ChangedMeanwhile(
                                action.author().name() + " has changed this group's comment since you opened it.");
                    });
            actions.recordIfChanged(GroupComment.KIND, scope(), comment, author);
            return true;
        });
    }

    private List<String> inFeedback() {
        return Mistake.in(sample()).map(Mistake::inFeedback).orElse(List.of());
    }

    private Optional<Action<GroupComment>> last() {
        return scripts.assignment().standing().find(GroupComment.KIND, scope());
    }

    private Scope scope() {
        return GroupComment.scope(scripts.assignment().id(), task.id(), signature);
    }
}
