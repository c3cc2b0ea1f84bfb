package marker.jvm.suites;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import marker.engine.key.SuiteKey;
import marker.engine.language.Compiler;
import marker.engine.language.Harness;
import marker.engine.language.Rendering;
import marker.engine.language.Repairs;
import marker.engine.language.WorkingCopy;
import marker.engine.result.Note;
import marker.engine.syntax.Definition;
import marker.protocol.code.Compilation;
import marker.protocol.code.Member;
import marker.protocol.code.Problem;
import marker.protocol.code.Source;
import marker.protocol.code.Statement;
import marker.protocol.code.Use;

/** A course's own tests. One that does not compile against the submission is taken out alone. */
final class SuiteHarness implements Harness {
    private static final int MAX_SHOWN_PROBLEMS = 5;
    private static final String TAKES_A_NAME = "has the name of something that the tests use";

    private final WorkingCopy copy;
    private final SuiteKey suite;
    private final Map<String, SuiteFile> files = new LinkedHashMap<>();
    private final Map<Integer, String> standIns = new HashMap<>();
    private boolean leftAnyOut;

    SuiteHarness(WorkingCopy copy, Compiler compiler, TestSyntax syntax) {
        this.copy = copy;
        this.suite = copy.key().suite();
        Map<String, String> causes = new HashMap<>();
        IntStream.range(0, suite.sources().size())
                .mapToObj(i -> new SuiteFile(suite.sources(), i, causes, compiler, syntax))
                .forEach(file -> files.put(file.name(), file));
        List<Definition> types =
                copy.definitions().filter(Definition::isTopLevel).toList();
        for (Definition type : types) {
            if (suite.borrowed().stream().anyMatch(name -> (name + ".").startsWith(type.fullName() + "."))) {
                remove(type, List.of());
                if (suite.testsOnly().contains(type.fullName()) && !isACopyOfATest(type)) {
                    copy.note(Note.of(
                                    Note.Kind.WITHHELD,
                                    "The student could not know that the tests have a " + type.subject()
                                            + " of their own, so staff should look.")
                            .in(type.source().path())
                            .forStaff());
                }
            } else {
                suite.borrowed().stream()
                        .filter(name -> name.matches("([a-z]\\w*\\.)+" + Pattern.quote(type.name())))
                        .findFirst()
                        .ifPresent(name -> files.values().forEach(file -> file.pin(name)));
            }
        }
    }

    @Override
    public List<Source> sources() {
        return files.values().stream().map(SuiteFile::rendered).toList();
    }

    @Override
    public boolean leaveOutFailing(List<Problem> problems, Rendering rendering) {
        if (!leftAnyOut) {
            copy.note(Note.of(
                            Note.Kind.MISSING,
                            "Some tests do not compile against this code. Look for a class or method that is missing, misspelt, not public, or declared differently.")
                    .withDetail(problems.stream()
                            .map(problem -> rendering.inAuthorsTerms(problem.message()))
                            .distinct()
                            .limit(MAX_SHOWN_PROBLEMS)
                            .collect(joining("\n"))));
        }
        leftAnyOut = true;
        boolean changed = false;
        for (SuiteFile file : files.values()) {
            List<Problem> own = problems.stream()
                    .filter(problem -> problem.file().equals(file.name()) && problem.offset() >= 0)
                    .map(problem ->
                            new Problem(problem.file(), problem.offset(), rendering.inAuthorsTerms(problem.message())))
                    .toList();
            changed |= !own.isEmpty()
                    && file.leaveOutFailing(own, message -> {
                        int number = Repairs.UNWRITTEN - 1 - standIns.size();
                        standIns.put(number, message);
                        return number;
                    });
        }
        return changed;
    }

    /** A build tool compiles the solution before its tests, which may hold a model answer. */
    @Override
    public Compilation rejectingUsesOfIt(Compilation compilation) {
        List<String> testsOnly = suite.testsOnly();
        List<Problem> problems = compilation.uses().stream()
                .filter(use -> use.own() && !files.containsKey(use.file()))
                .flatMap(use -> testsOnly.stream()
                        .filter(use::isWithin)
                        .map(name -> new Problem(
                                use.file(),
                                use.offset(),
                                "`" + name + "` belongs to the course's tests, which your code cannot use")))
                .toList();
        return problems.isEmpty() ? compilation : new Compilation(problems, List.of(), List.of(), List.of());
    }

    /** An {@code assertEquals} of the student's own, brought in by a test's wildcard import, would pass anything. */
    @Override
    public boolean protectItsNames(Compilation compilation, Rendering rendering) {
        Set<String> borrowed = Set.copyOf(suite.borrowed());
        Set<String> names = borrowed.stream()
                .map(name -> name.substring(name.lastIndexOf('.') + 1))
                .collect(toSet());
        Set<String> takenNames = new HashSet<>();
        for (Use use : compilation.uses()) {
            SuiteFile file = files.get(use.file());
            if (file != null
                    && use.own()
                    && names.contains(use.name())
                    && !borrowed.contains(use.symbol())
                    && file.isBare(use.offset())) {
                takenNames.add(use.symbol());
            } else if (file == null && Interference.isPossibleBy(use)) {
                rendering
                        .place(use.file(), use.offset())
                        .filter(place -> !copy.isGiven(place.file().source()))
                        .filter(place -> !borrowed.contains(Interference.signatureAt(place)))
                        .ifPresent(place -> copy.note(Note.of(
                                        Note.Kind.INFO,
                                        place.path()
                                                + " uses reflection or the test framework, which can be used to interfere with the tests. Staff should read it.")
                                .in(place.path())
                                .forStaff()));
            }
        }
        List<Definition> takers = copy.definitions()
                .filter(definition ->
                        takenNames.contains(definition.fullName()) && !definition.is(Statement.Kind.PACKAGE))
                .toList();
        boolean changed = false;
        for (Definition definition : takers) {
            changed |= remove(definition, compilation.members());
        }
        return changed;
    }

    @Override
    public Map<Integer, String> notCallable() {
        Map<Integer, String> messages = new HashMap<>();
        List<SuiteFile> inOrder = List.copyOf(files.values());
        for (int number = 0; number < suite.tests().size(); number++) {
            SuiteKey.TestKey test = suite.tests().get(number);
            Optional<String> why = inOrder.get(test.source()).whyRemoved(test.offset());
            if (why.isPresent()) {
                messages.put(number, why.get());
            }
        }
        return messages;
    }

    @Override
    public Map<Integer, String> standIns() {
        return Map.copyOf(standIns);
    }

    /** Where tests lie beside the sources, students hand in the ones that they were given. */
    private boolean isACopyOfATest(Definition type) {
        return suite.sources().stream()
                .anyMatch(
                        test -> test.text().strip().equals(type.source().text().strip()));
    }

    private boolean remove(Definition definition, List<Member> members) {
        boolean changed = copy.leaveOut(
                definition,
                TAKES_A_NAME,
                members,
                message -> definition
                        .source()
                        .note(Note.Kind.WITHHELD, message, definition.span().start()));
        while (copy.withhold(definition, TAKES_A_NAME, members)) {
            changed = true;
        }
        return changed;
    }
}
