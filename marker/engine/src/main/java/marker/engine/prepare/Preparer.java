package marker.engine.prepare;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import marker.compiler.Compilation;
import marker.compiler.Problem;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Check;
import marker.engine.assignment.Part;
import marker.engine.assignment.Rules;
import marker.engine.checks.ChecksFile;
import marker.engine.checks.Item;
import marker.engine.checks.Items;
import marker.engine.key.PartKey;
import marker.engine.result.Note;
import marker.engine.support.MarkingException;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceFile;
import marker.engine.toolchain.Compiler;

/** Compiles a draft with its checks, withholding whatever is in the way, until it compiles and keeps the rules. */
public final class Preparer {
    private static final int MAX_ROUNDS = 60;
    private static final int MAX_SHOWN_PROBLEMS = 10;

    private final Assignment assignment;
    private final Draft draft;
    private final Compiler compiler;
    private final RuleChecker rules;
    private final Culprits culprits;
    private final Map<Integer, Item> checks = new TreeMap<>();
    private final Map<Item, String> leftOut = new HashMap<>();
    private final Set<List<Object>> reported = new HashSet<>();
    private boolean compiledOnce;
    private boolean brokeARule;

    /** Only the checks of the {@code tasks}, counted from 0, are compiled. */
    public Preparer(Assignment assignment, Part part, List<Integer> tasks, Draft draft, Compiler compiler) {
        this.assignment = assignment;
        this.draft = draft;
        this.compiler = compiler;
        this.rules = new RuleChecker(assignment.rules(), part);
        this.culprits = new Culprits(draft, rules);
        boolean scala3 = part.language().isScala3();
        List<Check> all = part.checks();
        tasks.stream()
                .flatMap(task -> part.checkNumbersOf(task).stream())
                .forEach(number -> checks.put(
                        number,
                        Items.method(
                                Items.checkMethod(number),
                                all.get(number).draws(),
                                all.get(number).call(),
                                scala3)));
        Leniency.forgiveLayout(draft, scala3);
        if (!assignment.strict()) {
            Duplicates.keepTheLast(draft);
            Leniency.withholdDamage(draft);
            Leniency.typeTheUnfinished(draft);
        }
    }

    /** May be called again after more has been withheld from the draft. */
    public Build build() {
        if (assignment.strict() && !parsesAsItIs()) {
            return strictRefusal();
        }
        if (draft.files().get(0).unreadable() != null) {
            return new Build.Refused("The file cannot be read as Scala.");
        }
        for (int round = 0; round < MAX_ROUNDS; round++) {
            Rendering rendering = draft.render();
            ChecksFile checksFile = checksFile();
            Compilation compilation = compiler.compile(rendering.sourcesWith(checksFile));
            List<Problem> theirs = compilation.problems().stream()
                    .filter(problem ->
                            rendering.place(problem.file(), problem.offset()).isPresent())
                    .toList();
            if (!theirs.isEmpty() && assignment.strict() && !compiledOnce) {
                theirs.stream()
                        .limit(MAX_SHOWN_PROBLEMS)
                        .forEach(problem -> draft.note(Culprits.noteOf(problem, rendering, "This does not compile.")));
                return strictRefusal();
            }
            boolean changed;
            if (compilation.succeeded()) {
                compiledOnce = true;
                changed = enforceRules(rendering, compilation);
            } else {
                changed = theirs.isEmpty()
                        ? leaveOutItems(compilation.problems(), checksFile, rendering)
                        : culprits.withhold(theirs, rendering);
            }
            if ((brokeARule || culprits.brokeARule()) && assignment.rules().penalty() == Rules.Penalty.ZERO_PART) {
                return new Build.Refused(
                        "A rule was broken, and in this assignment that costs all the marks of the file.");
            } else if (!changed && compilation.succeeded()) {
                return new Build.Compiled(draft, rendering, compilation, notCallable());
            } else if (!changed) {
                throw new MarkingException("The marker could not tell which definition this compile error belongs to: "
                        + rendering.inAuthorsTerms(compilation.problems().get(0).message()));
            }
        }
        throw new MarkingException(
                "The code still did not compile after " + MAX_ROUNDS + " rounds of leaving definitions out.");
    }

    private boolean parsesAsItIs() {
        for (SourceFile file : draft.files()) {
            file.damage()
                    .forEach(damage ->
                            draft.note(Leniency.noteOf(file.source(), "This code " + damage.reason() + ".", damage)));
            file.flaws()
                    .forEach(flaw ->
                            draft.note(file.source().note(Note.Kind.WITHHELD, flaw.problem() + ".", flaw.offset())));
        }
        return draft.files().stream()
                .allMatch(file -> file.damage().isEmpty() && file.flaws().isEmpty());
    }

    private static Build strictRefusal() {
        return new Build.Refused("The file does not compile, and in this assignment that costs all its marks.");
    }

    private ChecksFile checksFile() {
        PartKey key = draft.key();
        List<Item> inside = Stream.of(
                        key.inputs().stream().map(Items::sentInput),
                        key.setup().stream().map(Item::of),
                        checks.values().stream())
                .flatMap(items -> items)
                .toList();
        List<List<String>> imports = draft.scope()
                .imports(
                        compiler.language().isScala3(),
                        definition -> draft.withholdingOf(definition).isEmpty());
        return new ChecksFile(key.inputs().stream().map(Items::typeOf).toList(), imports, inside, leftOut.keySet());
    }

    /** Imports go first here too: a check may be sound without one that the student's object cannot share. */
    private boolean leaveOutItems(List<Problem> problems, ChecksFile file, Rendering rendering) {
        Map<Item, String> failing = new LinkedHashMap<>();
        for (Problem problem : problems) {
            file.at(problem.offset())
                    .ifPresent(place -> failing.putIfAbsent(place.item(), rendering.inAuthorsTerms(problem.message())));
        }
        if (failing.keySet().stream().anyMatch(item -> item.code().startsWith("import "))) {
            failing.keySet().removeIf(item -> !item.code().startsWith("import "));
        }
        leftOut.putAll(failing);
        return !failing.isEmpty();
    }

    private boolean enforceRules(Rendering rendering, Compilation compilation) {

        Rules.Penalty penalty = assignment.rules().penalty();
        Map<Definition, String> reasons = new LinkedHashMap<>();
        for (Violation violation : rules.violations(draft.files(), draft.scope(), rendering, compilation)) {
            Definition culprit = violation.place().definition();
            boolean wasWithheld = draft.withholdingOf(culprit).isPresent();
            if (draft.isReplaced(culprit)) {
                continue;
            }
            brokeARule = true;
            String rule = violation.reason().substring(violation.reason().lastIndexOf(' '));
            if (reported.add(List.of(culprit, rule))) {
                String cost = penalty == Rules.Penalty.WITHHOLD && !wasWithheld ? " was left out because it " : " ";
                draft.note(violation.place().note(Note.Kind.RULE, culprit.subject() + cost + violation.reason() + "."));
            }
            if (penalty == Rules.Penalty.WITHHOLD && !wasWithheld) {
                reasons.putIfAbsent(culprit, violation.reason());
            }
        }
        boolean changed = false;
        for (Definition culprit : reasons.keySet()) {
            changed |= draft.withholdingOf(culprit).isEmpty()
                    && draft.withhold(culprit, requireNonNull(reasons.get(culprit)), compilation.members());
        }
        return changed;
    }

    private Map<Integer, String> notCallable() {
        Map<Integer, String> messages = new HashMap<>();
        checks.forEach((number, item) ->
                Optional.ofNullable(leftOut.get(item)).ifPresent(message -> messages.put(number, message)));
        return messages;
    }
}
