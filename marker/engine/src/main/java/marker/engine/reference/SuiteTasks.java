package marker.engine.reference;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import marker.engine.assignment.FoundTask;
import marker.engine.assignment.Part;
import marker.engine.language.StatedMarks;

/**
 * Gives each test its tasks. If the scheme lists none, they are made from the marks that the tests state, or else there
 * is one for each file in which a test ran.
 */
final class SuiteTasks {
    private static final int DECIMAL_PLACES = 4;
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    private final Part.OfTests part;
    private final int number;
    private final Predicate<FoundTest> isKeptBack;
    private final List<FoundTask> found = new ArrayList<>();
    private final Map<String, List<Integer>> tasks = new TreeMap<>();
    private final Map<String, BigDecimal> weights = new TreeMap<>();

    /**
     * @param number the part's place in the scheme
     * @param isKeptBack whether a test is hidden, and this is not final marking
     */
    SuiteTasks(Part.OfTests part, int number, List<FoundTest> tests, Predicate<FoundTest> isKeptBack) {
        this.part = part;
        this.number = number;
        this.isKeptBack = isKeptBack;
        if (!part.suite().givesTheTasks()) {
            for (int task = 0; task < part.tasks().size(); task++) {
                for (FoundTest test : tests) {
                    if (part.tasks().get(task).tests().stream().anyMatch(test::isSelectedBy)) {
                        put(test, task);
                    }
                }
            }
        } else if (tests.stream().anyMatch(test -> test.stated().counts())) {
            addGroups(tests);
            byFile(tests.stream()
                            .filter(test -> test.stated().own().isPresent())
                            .toList())
                    .forEach(this::addOwnTasks);
        } else {
            byFile(tests)
                    .forEach(own -> add(
                            new FoundTask(
                                    number,
                                    stemOf(own),
                                    stemOf(own),
                                    "1",
                                    true,
                                    List.of("file:"
                                            + own.get(0).topLevel().source().path())),
                            own));
        }
    }

    /** Empty if the scheme lists the part's tasks. */
    List<FoundTask> found() {
        return List.copyOf(found);
    }

    /** Their places among the part's tasks. */
    List<Integer> of(FoundTest test) {
        return tasks.getOrDefault(test.test().id(), List.of());
    }

    /** Its share of a weighted task. */
    BigDecimal weightOf(String testId) {
        return weights.getOrDefault(testId, BigDecimal.ONE);
    }

    /** Completes "It counts for nothing, since". */
    String whyUnused() {
        return part.suite().givesTheTasks() ? "other tests state their marks, and it does not" : "no task selects it";
    }

    private void addGroups(List<FoundTest> tests) {
        Map<String, List<FoundTest>> groups =
                new TreeMap<>(Comparator.comparing(SuiteTasks::padded).thenComparing(Comparator.naturalOrder()));
        tests.forEach(test -> test.stated().groups().stream()
                .distinct()
                .forEach(name ->
                        groups.computeIfAbsent(name, key -> new ArrayList<>()).add(test)));
        groups.forEach((name, own) -> add(name, name, BigDecimal.ONE, false, own));
    }

    /** Tests in a fixed order may need the ones before them, so they stay together in one task. */
    private void addOwnTasks(List<FoundTest> inAFile) {
        if (part.suites().timing().areOrdered(inAFile.get(0).topLevel().source().text())) {
            BigDecimal sum = inAFile.stream()
                    .filter(isKeptBack.negate())
                    .map(SuiteTasks::marksOf)
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            if (sum.signum() > 0) {
                inAFile.forEach(test -> weights.put(test.test().id(), marksOf(test)));
            }
            add(stemOf(inAFile), stemOf(inAFile), sum, true, inAFile);
            return;
        }
        for (FoundTest test : inAFile) {
            StatedMarks.Own own = test.stated().own().orElseThrow();
            boolean titleIsShared = inAFile.stream()
                            .filter(other -> other.site().equals(test.site()))
                            .count()
                    > 1;
            String title = own.title().isEmpty()
                    ? test.name()
                    : own.title() + (titleIsShared ? ": " + test.test().name() : "");
            add(own.number(), isKeptBack.test(test) ? "a hidden test" : title, marksOf(test), false, List.of(test));
        }
    }

    private void add(String name, String title, BigDecimal marks, boolean weighted, List<FoundTest> tests) {
        List<String> selectors = tests.stream()
                .map(test -> test.description()
                                .classNames()
                                .get(test.description().classNames().size() - 1) + "#"
                        + test.test().method())
                .distinct()
                .toList();
        add(new FoundTask(number, name, title, marks.stripTrailingZeros().toPlainString(), weighted, selectors), tests);
    }

    private void add(FoundTask task, List<FoundTest> tests) {
        tests.forEach(test -> put(test, found.size()));
        found.add(task);
    }

    private void put(FoundTest test, int task) {
        List<Integer> own = tasks.computeIfAbsent(test.test().id(), id -> new ArrayList<>());
        if (!own.contains(task)) {
            own.add(task);
        }
    }

    private static BigDecimal marksOf(FoundTest test) {
        return test.stated().own().orElseThrow().marks().setScale(DECIMAL_PLACES, RoundingMode.HALF_UP);
    }

    private static List<List<FoundTest>> byFile(List<FoundTest> tests) {
        return List.copyOf(tests.stream()
                .collect(groupingBy(test -> test.topLevel().source().path(), TreeMap::new, toList()))
                .values());
    }

    private static String stemOf(List<FoundTest> inAFile) {
        return inAFile.get(0).topLevel().source().fileName().replaceFirst("\\.[^.]*$", "");
    }

    /** So that `1.10` comes after `1.9`. */
    private static String padded(String name) {
        return NUMBER.matcher(name)
                .replaceAll(digits -> "0".repeat(Math.max(0, 9 - digits.group().length())) + digits.group());
    }
}
