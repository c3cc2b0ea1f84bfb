package marker.engine.prepare;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import marker.common.MarkingException;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Part;
import marker.engine.assignment.Rules;
import marker.engine.language.Harness;
import marker.engine.language.Rendering;
import marker.engine.result.Note;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceFile;
import marker.engine.toolchain.CompilerCrash;
import marker.engine.toolchain.ResidentCompiler;
import marker.protocol.code.Compilation;
import marker.protocol.code.Problem;
import marker.protocol.code.Source;

/** Compiles a submission with its checks, withholding whatever is in the way, until it compiles and keeps the rules. */
public final class Preparer {
    private static final int MAX_ROUNDS = 60;
    private static final int MAX_CRASHES = 10;
    private static final int MAX_SHOWN_PROBLEMS = 10;

    private final Assignment assignment;
    private final EditedSubmission copy;
    private final ResidentCompiler compiler;
    private final RuleChecker rules;
    private final CompileErrorRemedies remedies;
    private final Harness harness;
    private final Set<List<Object>> reported = new HashSet<>();
    private final Set<String> brokenRules = new TreeSet<>();
    private final List<SourceFile> needed;
    private final CrashSearch crashSearch;
    private int crashes;
    private boolean compiledOnce;

    /** Only the checks of the {@code tasks}, counted from 0, are compiled. */
    public Preparer(
            Assignment assignment, Part part, List<Integer> tasks, EditedSubmission copy, ResidentCompiler compiler) {
        this.assignment = assignment;
        this.copy = copy;
        this.compiler = compiler;
        this.rules = new RuleChecker(assignment.rules(), part);
        this.remedies = new CompileErrorRemedies(copy, part.language().repairs(), rules);

        GivenDefinitions.putInPlaceOfCopies(copy, part);
        if (part.isCalled()) {
            Leniency.forgiveLayout(copy, part);
        }
        if (!assignment.strict()) {
            part.language().repairs().forgiveMistakes(copy);
            Leniency.withholdDamage(copy);
        }
        this.harness = part instanceof Part.OfTests tests
                ? tests.suites().harnessFor(copy, compiler)
                : part.language()
                        .calls()
                        .<Harness>map(calls -> new ChecksHarness(calls, part, tasks, copy))
                        .orElse(Harness.NONE);
        this.crashSearch =
                new CrashSearch(copy, rendering -> compiler.compileBriefly(rendering.sourcesWith(harness.sources())));
        this.needed = part.isProject() ? copy.files() : copy.files().subList(0, 1);
    }

    /** May be called again after more has been withheld from the copy. */
    public Build build() {
        if (assignment.strict() && !parsesAsItIs()) {
            return strictRefusal();
        }
        if (needed.stream().allMatch(file -> file.unreadable() != null)) {
            return new Build.Refused(
                    "The file cannot be read as " + compiler.language().name() + ".");
        }
        for (int round = 0; round < MAX_ROUNDS; round++) {
            Rendering rendering = copy.render();

            Compilation compilation;
            try {
                compilation = harness.rejectingUsesOfIt(compile(rendering));
            } catch (CompilerCrash crash) {
                withholdTheCauseOf(crash);
                if (assignment.strict()) {
                    return strictRefusal();
                }
                continue;
            }
            List<Problem> theirs = compilation.problems().stream()
                    .filter(problem ->
                            rendering.place(problem.file(), problem.offset()).isPresent())
                    .toList();
            if (!theirs.isEmpty() && assignment.strict() && !compiledOnce) {
                theirs.stream()
                        .limit(MAX_SHOWN_PROBLEMS)
                        .forEach(problem ->
                                copy.note(CompileErrorRemedies.noteOf(problem, rendering, "This does not compile.")));
                return strictRefusal();
            }
            boolean changed;
            if (compilation.succeeded()) {
                compiledOnce = true;
                changed = harness.protectItsNames(compilation, rendering) || enforceRules(rendering, compilation);
            } else {
                changed = theirs.isEmpty()
                        ? harness.leaveOutFailing(compilation.problems(), rendering)
                        : remedies.withhold(theirs, compilation, rendering);
            }
            if ((!brokenRules.isEmpty() || remedies.brokeARule())
                    && assignment.rules().penalty() == Rules.Penalty.ZERO_PART) {
                return new Build.Refused(
                        "A rule was broken, and in this assignment that costs all the marks of the file.");
            } else if (!changed && compilation.succeeded()) {
                return new Build.Compiled(
                        copy.prepared(List.copyOf(brokenRules)),
                        rendering,
                        compilation,
                        harness.notCallable(),
                        harness.standIns());
            } else if (!changed) {
                throw new MarkingException("The marker could not tell which definition this compile error belongs to: "
                        + rendering.inAuthorsTerms(compilation.problems().get(0).message()));
            }
        }
        throw new MarkingException(
                "The code still did not compile after " + MAX_ROUNDS + " rounds of leaving definitions out.");
    }

    private Compilation compile(Rendering rendering) {
        List<Source> sources = rendering.sourcesWith(harness.sources());
        return assignment.strict()
                ? compiler.compile(sources)
                : compiler.language().repairs().compileForgiving(sources, compiler, copy, rendering);
    }

    /** The code may be right and the compiler wrong, so staff are told. */
    private void withholdTheCauseOf(CompilerCrash crash) {
        if (++crashes > MAX_CRASHES) {
            throw crash;
        }
        Definition culprit = crashSearch.culpritOf(crash);
        copy.leaveOut(
                culprit,
                crash.isOutOfTime() ? "takes too long to compile" : "makes the compiler crash",
                List.of(),
                message -> culprit.source()
                        .note(Note.Kind.WITHHELD, message, culprit.span().start())
                        .withDetail(crash.getMessage())
                        .forStaff());
    }

    private boolean parsesAsItIs() {
        for (SourceFile file : copy.files()) {
            file.damage()
                    .forEach(damage ->
                            copy.note(Leniency.noteOf(file.source(), "This code " + damage.reason() + ".", damage)));
            file.flaws()
                    .forEach(flaw ->
                            copy.note(file.source().note(Note.Kind.WITHHELD, flaw.problem() + ".", flaw.offset())));
        }
        return copy.files().stream()
                .allMatch(file -> file.damage().isEmpty() && file.flaws().isEmpty());
    }

    private static Build strictRefusal() {
        return new Build.Refused("The file does not compile, and in this assignment that costs all its marks.");
    }

    private boolean enforceRules(Rendering rendering, Compilation compilation) {

        Rules.Penalty penalty = assignment.rules().penalty();
        Map<Definition, String> reasons = new LinkedHashMap<>();
        for (Violation violation : rules.violations(copy.files(), copy.scope(), rendering, compilation)) {
            Definition culprit = violation.place().definition();
            boolean wasWithheld = copy.withholdingOf(culprit).isPresent();
            if (copy.isReplaced(culprit) || copy.isGiven(culprit.source())) {
                continue;
            }
            brokenRules.add(violation.rule());

            if (reported.add(List.of(culprit, violation.rule()))) {
                String cost = penalty == Rules.Penalty.WITHHOLD && !wasWithheld ? " was left out because it " : " ";
                copy.note(violation.place().note(Note.Kind.RULE, culprit.subject() + cost + violation.reason() + "."));
            }
            if (penalty == Rules.Penalty.WITHHOLD && !wasWithheld) {
                reasons.putIfAbsent(culprit, violation.reason());
            }
        }
        boolean changed = false;
        for (Definition culprit : reasons.keySet()) {
            changed |= copy.withholdingOf(culprit).isEmpty()
                    && copy.withhold(culprit, requireNonNull(reasons.get(culprit)), compilation.members());
        }
        return changed;
    }
}
