package marker.engine.prepare;

import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import marker.engine.language.Rendering;
import marker.engine.syntax.Brackets;
import marker.engine.syntax.Definition;
import marker.engine.toolchain.CompilerCrash;
import marker.protocol.code.Statement;

/** Finds the definition on which the compiler crashes or hangs, by compiling without some. */
final class CrashSearch {
    /** Enough to find one definition among fifty. */
    private static final int MAX_HANGS = 12;

    private static final int UNUSUAL_DEPTH = 30;

    private final EditedSubmission copy;
    private final Consumer<Rendering> compile;
    private int hangs;

    CrashSearch(EditedSubmission copy, Consumer<Rendering> compile) {
        this.copy = copy;
        this.compile = compile;
    }

    /** Throws the crash if no definition is to blame, since the fault is then the marker's. */
    Definition culpritOf(CompilerCrash crash) {
        List<Definition> suspects = suspects();
        // Without the first `crashing` of them it still crashes, and without the first `sound` it does not.
        int crashing = 0;
        int sound = Math.min(1, suspects.size());
        while (sound > crashing && crashesWithout(suspects.subList(0, sound))) {
            crashing = sound;
            sound = Math.min(2 * sound, suspects.size());
        }
        if (sound == crashing) {
            throw crash;
        }
        while (sound - crashing > 1) {
            int middle = (crashing + sound) / 2;
            if (crashesWithout(suspects.subList(0, middle))) {
                crashing = middle;
            } else {
                sound = middle;
            }
        }
        return suspects.get(sound - 1);
    }

    /**
     * Members come before what holds them, and very deeply nested code first. Then come functions, since taking out anything else may cause errors
     * that stop the compiler before it can crash.
     */
    private List<Definition> suspects() {
        List<Definition> all = copy.definitions()
                .filter(definition -> !definition.is(Statement.Kind.PACKAGE)
                        && !definition.isWrapper()
                        && copy.withholdingOf(definition).isEmpty()
                        && !copy.isReplaced(definition))
                .toList();
        Set<Definition> deep = all.stream()
                .filter(definition -> Brackets.firstDeeperThan(UNUSUAL_DEPTH, definition.tokens())
                        .isPresent())
                .collect(toSet());
        return all.stream()
                .sorted(Comparator.<Definition, Long>comparing(
                                definition -> definition.all().count())
                        .thenComparing(definition -> !deep.contains(definition))
                        .thenComparing(definition -> !definition.is(Statement.Kind.DEF))
                        .thenComparing(definition ->
                                definition.span().start() - definition.span().end()))
                .toList();
    }

    private boolean crashesWithout(List<Definition> definitions) {
        try {
            compile.accept(copy.renderWithout(definitions));
            return false;
        } catch (CompilerCrash crash) {
            if (crash.isOutOfTime() && ++hangs > MAX_HANGS) {
                throw crash;
            }
            return true;
        }
    }
}
