package marker.course.review;

import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.course.action.Action;
import marker.course.action.Author;
import marker.course.action.Standing;
import marker.course.hand.HandMark;
import marker.course.hand.Round;
import marker.course.hand.ScriptMarks;
import marker.course.hand.Settlement;
import marker.course.report.Marks;
import marker.course.report.ReportJson;
import marker.course.report.ReportTask;
import org.jspecify.annotations.Nullable;

/** Compares markers, and settles the scripts on which two of them differ. */
public record Moderation(Scripts scripts) {
    private static final int DECIMALS = 2;

    /**
     * How one marker is getting on. A mean is null until they have finished a script.
     *
     * @param mean of their first marks, over all manual tasks
     * @param checked what the checks gave those same scripts, which tells a harsh marker from a weak pile
     * @param aboveSecond by how much their first marks exceed the second marker's, on average
     */
    public record MarkerFigures(
            String name,
            int done,
            int given,
            int secondDone,
            int secondGiven,
            @Nullable BigDecimal mean,
            @Nullable BigDecimal checked,
            @Nullable BigDecimal aboveSecond) {}

    /** By name. An empty name has the scripts that are nobody's. */
    public List<MarkerFigures> markers() {
        Standing standing = scripts.assignment().standing();
        Map<String, List<Script>> firsts = scripts.toMark().stream()
                .collect(groupingBy(script -> Sharing.firstMarkerOf(scripts.marksOf(script, standing))));
        Map<String, List<Script>> seconds = sample().stream()
                .collect(groupingBy(
                        script -> scripts.marksOf(script, standing).allocation().second()));
        return Stream.concat(firsts.keySet().stream(), seconds.keySet().stream())
                .distinct()
                .sorted()
                .map(name -> {
                    List<Script> own = firsts.getOrDefault(name, List.of());
                    List<Script> again = seconds.getOrDefault(name, List.of());
                    List<Script> marked = own.stream()
                            .filter(script ->
                                    total(script, Round.FIRST, standing).isPresent())
                            .toList();
                    return new MarkerFigures(
                            name,
                            countDone(own, Round.FIRST, standing),
                            own.size(),
                            countDone(again, Round.SECOND, standing),
                            again.size(),
                            meanOf(marked.stream().flatMap(script -> total(script, Round.FIRST, standing).stream())),
                            meanOf(marked.stream().map(Script::checked)),
                            meanOf(marked.stream()
                                    .flatMap(script -> total(script, Round.SECOND, standing)
                                            .flatMap(second -> total(script, Round.FIRST, standing)
                                                    .map(first -> first.subtract(second)))
                                            .stream())));
                })
                .toList();
    }

    /** The scripts that have a second marker. */
    public List<Script> sample() {
        Standing standing = scripts.assignment().standing();
        return scripts.toMark().stream()
                .filter(script ->
                        !scripts.marksOf(script, standing).allocation().second().isEmpty())
                .toList();
    }

    /** What one round gave all the manual tasks; empty until it has given each a mark. */
    public Optional<BigDecimal> total(Script script, Round round, Standing standing) {
        List<BigDecimal> marks = scripts.manualTasks().stream()
                .flatMap(task -> scripts.marksOf(script, standing).markOf(round, task).stream())
                .map(HandMark::mark)
                .toList();
        return marks.size() < scripts.manualTasks().size()
                ? Optional.empty()
                : marks.stream().reduce(BigDecimal::add);
    }

    /** Rises when either marking or the settlement changes. */
    public long version(Script script) {
        ScriptMarks marks = scripts.marksOf(script, scripts.assignment().standing());
        return Stream.of(marks.marking(Round.FIRST), marks.marking(Round.SECOND), marks.settlement())
                .flatMap(Optional::stream)
                .mapToLong(Action::id)
                .max()
                .orElse(0);
    }

    /** {@code choices} has "first", "second" or a typed mark for each manual task's id. */
    public void settle(Script script, long base, Map<String, String> choices, Author author) {
        scripts.assignment().ledger().actions().atomically(() -> {
            if (version(script) != base) {
                throw new ChangedMeanwhile("This script's marks have changed since you opened it.");
            }
            ScriptMarks marks = scripts.marksOf(script, scripts.assignment().standing());
            Map<String, Settlement.Agreed> agreed = new LinkedHashMap<>();
            for (ReportTask task : scripts.manualTasks()) {
                String choice = choices.getOrDefault(task.id(), "");
                Round round = Stream.of(Round.values())
                        .filter(each -> ReportJson.word(each).equals(choice))
                        .findFirst()
                        .orElse(null);
                if (marks.override(task.id()).isPresent() && choice.isEmpty()) {
                    continue;
                }
                if (choice.isEmpty()
                        || (round != null && marks.markOf(round, task).isEmpty())) {
                    throw new BadInputException(
                            "Task " + task.id() + " has no agreed mark. Choose a marker's mark, or type one.");
                }
                agreed.put(
                        task.id(),
                        new Settlement.Agreed(
                                round,
                                round == null
                                        ? Marks.parse(choice, task.outOf(), "The mark of task " + task.id())
                                        : null));
            }
            scripts.shareAmongMembers(script);
            return scripts.record(script, Settlement.KIND, "", new Settlement(agreed, marks.basis()), author);
        });
    }

    private int countDone(List<Script> some, Round round, Standing standing) {
        return (int) some.stream()
                .filter(script -> scripts.marksOf(script, standing).isDone(round, scripts.manualTasks()))
                .count();
    }

    private static @Nullable BigDecimal meanOf(Stream<BigDecimal> marks) {
        List<BigDecimal> all = marks.toList();
        return all.stream()
                .reduce(BigDecimal::add)
                .map(sum -> sum.divide(BigDecimal.valueOf(all.size()), DECIMALS, RoundingMode.HALF_UP))
                .orElse(null);
    }
}
