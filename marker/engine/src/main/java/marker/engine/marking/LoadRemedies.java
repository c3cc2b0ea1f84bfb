package marker.engine.marking;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import marker.engine.assignment.Part;
import marker.engine.prepare.Build;
import marker.engine.prepare.EditedSubmission;
import marker.engine.result.Note;
import marker.engine.syntax.CodePosition;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;
import marker.protocol.wire.Fault;

/** Withholds the statements that stop a submission's objects from loading. */
final class LoadRemedies {
    /** After this many, each of which has cost a whole time limit, the rest are dealt with at once. */
    private static final int TIME_OUTS_ONE_BY_ONE = 2;

    private final Part part;
    private final EditedSubmission copy;
    private final Duration limit;
    private int faults;
    private int timeOuts;

    LoadRemedies(Part part, EditedSubmission copy, Duration limit) {
        this.part = part;
        this.copy = copy;
        this.limit = limit;
    }

    /** Changes the copy so that this fault cannot happen again while it loads. False if nothing is left to try. */
    boolean avoid(Fault fault, Build.Compiled build) {
        faults++;
        timeOuts += fault.kind() == Fault.Kind.TIMED_OUT ? 1 : 0;
        String what = FaultInCode.whatHappened(fault, build, limit)
                + (fault.kind() == Fault.Kind.WITHHELD ? "" : " while the " + holderWord() + " was loading");
        List<Definition> running = build.objectsInUse().stream()
                .flatMap(LoadRemedies::statementsRunBy)
                .filter(member -> copy.withholdingOf(member).isEmpty())
                .toList();
        Optional<Definition> culprit = fault.trace().stream()
                .filter(part.language().execution()::isLoading)
                .flatMap(call -> build.rendering().place(call).stream())
                .flatMap(place -> onLineOf(place, running))
                .findFirst();
        if (culprit.isPresent() && !forgiveHints(culprit.get(), fault, what)) {
            withhold(culprit.get(), what, build);
        }
        boolean oneByOne = culprit.isPresent()
                && faults < part.language().execution().loadingFaultsOneByOne()
                && timeOuts < TIME_OUTS_ONE_BY_ONE;
        return oneByOne || avoidAll(running, what, build) || culprit.isPresent();
    }

    /** A type hint changes no answer. False if the definition has none that could be the cause. */
    private boolean forgiveHints(Definition culprit, Fault fault, String what) {
        boolean changed = false;
        for (Edit edit : culprit.header().withHintsDisabled(fault.message())) {
            changed |= copy.adjust(culprit, edit);
        }
        if (changed) {
            copy.forgive(
                    culprit, "A type hint of " + culprit.subject() + " " + what + "; it was marked without its hints.");
        }
        return changed;
    }

    /** Statements go first. If that is not enough, values are computed only when they are used. */
    private boolean avoidAll(List<Definition> running, String what, Build.Compiled build) {
        List<Definition> left = running.stream()
                .filter(member -> copy.withholdingOf(member).isEmpty())
                .toList();
        List<Definition> statements = left.stream()
                .filter(member -> member.is(Statement.Kind.EXPRESSION))
                .toList();
        statements.forEach(statement ->
                withhold(statement, "is outside any function, and code outside the functions " + what, build));
        boolean changed = !statements.isEmpty();
        for (Definition value : changed ? List.<Definition>of() : left) {
            changed |= value.header()
                    .madeLazy()
                    .filter(edit -> copy.adjust(value, edit))
                    .isPresent();
        }
        if (changed && statements.isEmpty()) {
            copy.note(Note.of(
                            Note.Kind.FORGIVEN,
                            "The " + holderWord()
                                    + " did not load, so each of its values was computed only when a check needed it.")
                    .in(left.get(0).source().path()));
        }
        return changed;
    }

    private void withhold(Definition definition, String reason, Build.Compiled build) {
        copy.leaveOut(
                definition,
                reason,
                build.compilation().members(),
                message -> definition
                        .source()
                        .note(Note.Kind.WITHHELD, message, definition.span().start()));
    }

    /** Where loading runs the body of a class, its members come before it. */
    private static Stream<Definition> statementsRunBy(Definition holder) {
        return holder.members().stream()
                .filter(Definition::runsOnLoading)
                .flatMap(member -> member.is(Statement.Kind.CLASS)
                        ? Stream.concat(statementsRunBy(member), Stream.of(member))
                        : Stream.of(member));
    }

    /** Statements come first, since leaving one out costs nothing. */
    private static Stream<Definition> onLineOf(CodePosition place, List<Definition> candidates) {
        Span line = place.file().source().lines().span(place.line());
        return candidates.stream()
                .filter(candidate -> candidate.source().equals(place.file().source())
                        && candidate.span().start() <= line.end()
                        && line.start() < candidate.span().end())
                .sorted(Comparator.comparing(
                                (Definition candidate) -> candidate.is(Statement.Kind.IMPORT, Statement.Kind.CLASS))
                        .thenComparing(candidate -> candidate.is(Statement.Kind.VAL)));
    }

    private String holderWord() {
        return part.language().notation().words().holder();
    }
}
