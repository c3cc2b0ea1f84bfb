package marker.engine.kit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import marker.common.BadInputException;
import marker.common.MarkingException;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Part;
import marker.engine.key.AnswerKey;
import marker.engine.key.PartKey;
import marker.engine.language.Language;
import marker.engine.language.Parser;
import marker.engine.marking.AnswerChecker;
import marker.engine.marking.PartMarker;
import marker.engine.marking.ProvenKey;
import marker.engine.reference.Reference;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import marker.engine.toolchain.ResidentCompiler;
import marker.engine.toolchain.SandboxedTools;

/** Proves with the reference solution that a cut leaves the visible checks as they were. */
final class CutTrials {
    /** For one list of cuts. Each trial takes a second or more, and those left untried are not made. */
    static final int MOST = 200;

    private static final int TRIES = 2;

    private final SandboxedTools tools;
    private boolean announced;
    private boolean anyFailed;

    CutTrials(SandboxedTools tools) {
        this.tools = tools;
    }

    /** As many of the cuts as hold together. Usually all do, which takes one trial; otherwise it tries halves. */
    static <T> Set<T> mostOf(List<T> cuts, Predicate<Set<T>> holds) {
        Set<T> made = new LinkedHashSet<>();
        Deque<List<T>> waiting = new ArrayDeque<>(cuts.isEmpty() ? List.of() : List.of(cuts));
        for (int trial = 0; trial < MOST && !waiting.isEmpty(); trial++) {
            List<T> some = waiting.remove();
            Set<T> together = new LinkedHashSet<>(made);
            together.addAll(some);
            if (holds.test(together)) {
                made = together;
            } else if (some.size() > 1) {
                waiting.add(some.subList(0, some.size() / 2));
                waiting.add(some.subList(some.size() / 2, some.size()));
            }
        }
        return made;
    }

    List<SourceFile> parse(List<SourceText> sources, Language language) {
        try (ResidentCompiler compiler = tools.compilers(language).borrowFor(List.of())) {
            return IntStream.range(0, sources.size())
                    .mapToObj(i -> compiler.read(sources.get(i), Parser.Context.amongOthers(i)))
                    .toList();
        }
    }

    boolean passes(Kit kit) {
        return IntStream.range(0, kit.key().parts().size()).allMatch(part -> passes(kit, part));
    }

    /** Whether the reference passes one part's checks, run as {@code marker check} would run them. */
    boolean passes(Kit kit, int number) {
        Assignment scheme = kit.assignment().forTrials();
        Part part = scheme.parts().get(number);
        if (part.checks().isEmpty()) {
            return true;
        }
        PartKey key = kit.key().parts().get(number);
        return attempt(() -> tools.withSoundToolchain(part.language(), () -> {
                    try (PartMarker marker = new PartMarker(scheme, part, key, tools);
                            AnswerChecker judge = new AnswerChecker(scheme, part, key, tools)) {
                        judge.requireToAcceptTheReference();
                        return Optional.of(marker.tryOut(Reference.sources(scheme, part), marker.allTasks()))
                                .filter(PartMarker.Trial::passed);
                    }
                }))
                .isPresent();
    }

    /** The kit of a changed scheme, if the reference gives it the same calls and answers as before. */
    Optional<Kit> remade(Assignment changed, AnswerKey before) {
        return attempt(() -> Optional.of(ProvenKey.make(changed, tools))
                .filter(key -> casesOf(key).equals(casesOf(before)))
                .map(key -> new Kit(changed, key)));
    }

    /** A broken host fails every trial, and what it left uncut must be neither used nor cached. */
    void requireFailuresToBeDueToCuts(Kit uncut) {
        if (anyFailed && !passes(uncut)) {
            throw new MarkingException("The reference solution does not pass the visible checks of "
                    + uncut.assignment().id()
                    + " on this machine, so the marker cannot remove what only hidden checks use."
                    + " `marker verify` shows why. Fix that, and try again.");
        }
    }

    private <T> Optional<T> attempt(Supplier<Optional<T>> trial) {
        if (!announced) {
            tools.say("Trying the visible checks without what only hidden ones use");
            announced = true;
        }
        Optional<T> result = Optional.empty();
        for (int tries = 0; tries < TRIES; tries++) {
            try {
                result = trial.get();
                break;
            } catch (BadInputException missesWhatWasCut) {
                break;
            } catch (MarkingException perhapsTheHosts) {
                if (Thread.currentThread().isInterrupted()) {
                    throw perhapsTheHosts;
                }
            }
        }
        anyFailed |= result.isEmpty();
        return result;
    }

    private static List<PartKey.CaseKey> casesOf(AnswerKey key) {
        return key.parts().stream()
                .flatMap(part -> part.checks().stream())
                .flatMap(check -> check.cases().stream())
                .toList();
    }
}
