package marker.engine.reference;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.engine.syntax.Definition;
import marker.protocol.wire.TestEvent;

/**
 * What the test runner found in one class of a suite, with the reference.
 *
 * @param name as the runner knows the class
 * @param skipped for each test or container that did not run, its name and the reason
 * @param seen the methods that the runner found, whether or not they ran
 * @param errors the faults outside its tests, such as in a set-up
 */
record ClassRun(
        Definition type,
        String name,
        List<FoundTest> tests,
        List<String> skipped,
        Set<String> seen,
        List<BadInputException> errors) {

    /**
     * Each test once, though one class may list others. A class's own run counts, unless it passes only inside the class
     * that lists it, which may be what sets it up.
     */
    static List<FoundTest> testsOf(List<ClassRun> runs) {
        List<ClassRun> kept =
                runs.stream().filter(run -> !run.passesOnlyIn(runs)).toList();
        kept.stream().flatMap(run -> run.errors.stream()).findFirst().ifPresent(error -> {
            throw error;
        });
        Set<String> direct = kept.stream()
                .flatMap(run -> run.tests.stream())
                .filter(test -> !test.isGathered())
                .map(ClassRun::methodOf)
                .collect(toSet());
        Map<String, ClassRun> gatherers = new HashMap<>();
        Set<String> gathered = new HashSet<>();
        List<FoundTest> tests = new ArrayList<>();
        for (ClassRun run : kept) {
            for (FoundTest test : run.tests) {
                if (!test.isGathered()
                        || (!direct.contains(methodOf(test))
                                && gatherers
                                        .computeIfAbsent(methodOf(test), method -> run)
                                        .name
                                        .equals(run.name)
                                && gathered.add(methodOf(test) + " " + test.name()))) {
                    tests.add(test);
                }
            }
        }
        return tests;
    }

    /** Each test that is written and did not run, with the reason. */
    static List<String> notRun(List<ClassRun> runs, List<Definition> written) {
        Set<String> seen = runs.stream().flatMap(run -> run.seen.stream()).collect(toSet());
        return Stream.concat(
                        runs.stream().flatMap(run -> run.skipped.stream()),
                        written.stream()
                                .filter(test -> !seen.contains(test.name()))
                                .map(test -> test.parent().orElse(test).name() + ": " + test.name()
                                        + " (the test runner did not run it; it may be private, in a class that cannot"
                                        + " run, or written for another framework)"))
                .distinct()
                .toList();
    }

    /** The same with no tests, for a class that fails and that no task needs. */
    ClassRun setAside() {
        return new ClassRun(
                type,
                name,
                List.of(),
                List.of(type.name() + " (no task selects it, and it cannot run with the reference)"),
                type.all().map(Definition::name).collect(toSet()),
                List.of());
    }

    /** Whether a nested class's tests ran as part of this one. */
    boolean hasRun(Definition nested, String nestedName) {
        return nested.ancestry().contains(type) && tests.stream().anyMatch(test -> isIn(test, nestedName));
    }

    private boolean passesOnlyIn(List<ClassRun> runs) {
        List<FoundTest> elsewhere = runs.stream()
                .filter(other -> !other.name.equals(name) && other.errors.isEmpty())
                .flatMap(other -> other.tests.stream())
                .filter(test -> test.isGathered() && isIn(test, name))
                .toList();
        Set<String> passing = elsewhere.stream()
                .filter(ClassRun::passed)
                .map(ClassRun::methodOf)
                .collect(toSet());
        return (!errors.isEmpty() || !tests.stream().allMatch(ClassRun::passed))
                && !elsewhere.isEmpty()
                && elsewhere.stream().allMatch(ClassRun::passed)
                && tests.stream()
                        .filter(ClassRun::passed)
                        .map(ClassRun::methodOf)
                        .allMatch(passing::contains);
    }

    private static boolean isIn(FoundTest test, String className) {
        return (test.test().className() + "$").startsWith(className + "$");
    }

    private static boolean passed(FoundTest test) {
        return test.ending() instanceof TestEvent.Passed;
    }

    private static String methodOf(FoundTest test) {
        return test.test().className() + "#" + test.test().method();
    }
}
