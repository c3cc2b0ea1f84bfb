package marker.course.review;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import marker.common.BadInputException;
import marker.common.Digest;
import marker.common.Reasons;
import marker.common.Spelling;
import marker.course.action.Actions;
import marker.course.action.Author;
import marker.course.hand.Allocation;
import marker.course.hand.Round;
import marker.course.hand.ScriptMarks;
import marker.course.report.ReportJson;
import marker.course.roster.RosterColumns;
import marker.course.sheet.Column;
import marker.course.sheet.Sheet;
import marker.course.student.StudentId;

/** Shares scripts among markers. A script that somebody has begun stays with them, unless a lecturer moves that one. */
public record Sharing(Scripts scripts) {
    private static final int ALL = 100;

    /** Each script that nobody has begun goes to whoever has the fewest. Returns how many scripts moved. */
    public int evenly(List<String> markers, Author author) {
        requireSome(markers, 1, "Choose at least one marker.");
        return actions().atomically(() -> {
            Map<String, Integer> load = new LinkedHashMap<>();
            markers.forEach(marker -> load.put(marker, 0));
            List<Script> free = new ArrayList<>();
            for (Script script : scripts.toMark()) {
                Optional<String> first = named(markers, firstMarkerOf(marks(script)));
                if (marks(script).marking(Round.FIRST).isPresent() && (first.isPresent() || isDone(script))) {
                    first.ifPresent(marker -> {
                        load.merge(marker, 1, Integer::sum);
                        give(script, marker, author);
                    });
                } else {
                    free.add(script);
                }
            }
            int moved = 0;
            for (Script script : free) {
                moved += give(
                        script, leastLoaded(load, marks(script).allocation().second()), author);
            }
            return moved;
        });
    }

    /**
     * By a column of a roster. Where the column does not name a marker, its values are shared out whole, so that a lab
     * group has one marker.
     */
    public int byColumn(Sheet roster, String heading, List<String> markers, Author author) {
        requireSome(markers, 1, "Choose at least one marker.");
        Column column = Column.of(heading);
        if (!roster.has(column)) {
            throw new BadInputException("The roster has no column `" + heading + "`; "
                    + Spelling.advice(heading, roster.header().cells()));
        }
        Map<String, String> values = new HashMap<>();
        roster.rows()
                .forEach(row -> values.put(
                        roster.student(row, RosterColumns.STUDENT).collisionKey(), roster.cell(row, column)));
        Map<String, List<Script>> byValue = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        scripts.toMark()
                .forEach(script -> byValue.computeIfAbsent(
                                values.getOrDefault(new StudentId(script.student()).collisionKey(), ""),
                                value -> new ArrayList<>())
                        .add(script));
        byValue.remove("");
        if (byValue.isEmpty()) {
            throw new BadInputException("The column `" + heading
                    + "` has nothing for any of these students. Check that the roster has the ids that marks.csv has.");
        }
        List<String> unknown = byValue.keySet().stream()
                .filter(value -> named(markers, value).isEmpty())
                .toList();
        if (!unknown.isEmpty() && unknown.size() < byValue.size()) {
            throw new BadInputException("The column names markers, but " + Reasons.some(unknown)
                    + " is not among those chosen. Add them to the staff, or correct the roster.");
        }
        return actions().atomically(() -> {
            Map<String, Integer> load = new LinkedHashMap<>();
            markers.forEach(marker -> load.put(marker, 0));
            int moved = 0;
            for (Map.Entry<String, List<Script>> group : byValue.entrySet().stream()
                    .sorted(Comparator.comparingInt(each -> -each.getValue().size()))
                    .toList()) {
                String marker = named(markers, group.getKey()).orElseGet(() -> leastLoaded(load, ""));
                load.merge(marker, group.getValue().size() - 1, Integer::sum);
                for (Script script : group.getValue()) {
                    moved += marks(script).marking(Round.FIRST).isPresent() ? 0 : give(script, marker, author);
                }
            }
            return moved;
        });
    }

    /** Brings the sample up or down to that share of each first marker's scripts. Returns its size. */
    public int sample(int percent, List<String> markers, Author author) {
        if (percent < 0 || percent > ALL) {
            throw new BadInputException("The sample must be from 0 to 100 per cent, not " + percent + ".");
        }
        requireSome(markers, Math.min(1, percent), "Choose at least one second marker.");
        return actions().atomically(() -> {
            Map<String, Integer> load = new LinkedHashMap<>();
            markers.forEach(marker -> load.put(marker, 0));
            Map<String, List<Script>> byFirst = scripts.toMark().stream()
                    .collect(groupingBy(script -> firstMarkerOf(marks(script)), TreeMap::new, toList()));
            int size = 0;
            for (Map.Entry<String, List<Script>> own : byFirst.entrySet()) {
                // Not the first of the list, which a marker does while they are fresh and could learn to expect.
                List<Script> drawn = own.getValue().stream()
                        .sorted(Comparator.comparing((Script script) ->
                                        marks(script).marking(Round.SECOND).isEmpty())
                                .thenComparing(script ->
                                        marks(script).allocation().second().isEmpty())
                                .thenComparing(script -> new Digest()
                                        .add(script.code())
                                        .add(script.student())
                                        .hex()))
                        .toList();
                int wanted = (drawn.size() * percent + ALL - 1) / ALL;
                for (int i = 0; i < drawn.size(); i++) {
                    Allocation now = marks(drawn.get(i)).allocation();
                    boolean isBegun = !now.second().isEmpty()
                            && marks(drawn.get(i)).marking(Round.SECOND).isPresent();
                    String second = isBegun ? now.second() : i < wanted ? leastLoaded(load, own.getKey()) : "";
                    record(drawn.get(i), new Allocation(now.first(), second), author);
                    size += second.isEmpty() ? 0 : 1;
                }
            }
            return size;
        });
    }

    /** One script's markers, whatever has been begun. An empty name takes it away. */
    public void move(Script script, Allocation allocation, Author author) {
        String first = allocation.first().isEmpty()
                ? marks(script)
                        .marking(Round.FIRST)
                        .map(marking -> marking.author().name())
                        .orElse("")
                : allocation.first();
        if (!allocation.second().isEmpty() && allocation.second().equalsIgnoreCase(first)) {
            throw new BadInputException("One person cannot be both the first and the second marker. Choose another.");
        }
        for (Round round : Round.values()) {
            String other = marks(script).allocation().markerOf(round);
            if (marks(script).marking(round).isPresent()
                    && allocation.roundOf(other).filter(now -> now != round).isPresent()) {
                throw new BadInputException(other + " is the " + ReportJson.word(round)
                        + " marker of this script, and has begun. Choose somebody else for the other marking.");
            }
        }
        record(script, allocation, author);
    }

    /** Whom it was given to, or else who marked it. Empty if there is neither. */
    static String firstMarkerOf(ScriptMarks marks) {
        String given = marks.allocation().first();
        return given.isEmpty()
                ? marks.marking(Round.FIRST)
                        .map(marking -> marking.author().name())
                        .orElse("")
                : given;
    }

    private int give(Script script, String marker, Author author) {
        Allocation now = marks(script).allocation();
        if (!now.second().equalsIgnoreCase(marker)) {
            return record(script, new Allocation(marker, now.second()), author) ? 1 : 0;
        }
        // The two change places, so that the script stays in the sample.
        if (now.first().isEmpty() || marks(script).marking(Round.SECOND).isPresent()) {
            throw new BadInputException(marker + " is the second marker of script " + script.code()
                    + ", so cannot be its first. Change its second marker, and share again.");
        }
        return record(script, new Allocation(marker, now.first()), author) ? 1 : 0;
    }

    private boolean record(Script script, Allocation allocation, Author author) {
        boolean changes = !marks(script).allocation().equals(allocation);
        if (changes) {
            scripts.record(script, Allocation.KIND, "", allocation, author);
        }
        return changes;
    }

    private static String leastLoaded(Map<String, Integer> load, String except) {
        String marker = load.entrySet().stream()
                .filter(each -> !each.getKey().equalsIgnoreCase(except))
                .min(Map.Entry.comparingByValue())
                .orElseThrow(() -> new BadInputException(
                        except + " cannot mark the same script twice. Choose another marker as well."))
                .getKey();
        load.merge(marker, 1, Integer::sum);
        return marker;
    }

    private static Optional<String> named(List<String> markers, String name) {
        return markers.stream().filter(name::equalsIgnoreCase).findFirst();
    }

    private static void requireSome(List<String> markers, int fewest, String advice) {
        if (markers.size() < fewest) {
            throw new BadInputException(advice);
        }
    }

    private boolean isDone(Script script) {
        return marks(script).isDone(Round.FIRST, scripts.manualTasks());
    }

    private ScriptMarks marks(Script script) {
        return scripts.marksOf(script, actions().standing());
    }

    private Actions actions() {
        return scripts.assignment().ledger().actions();
    }
}
