package marker.java.repairs;

import java.util.List;
import java.util.function.Predicate;
import marker.protocol.code.Compilation;
import marker.protocol.code.Problem;

/** Compiles until nothing is left that can be forgiven. Code that compiles as it is costs one compilation. */
final class ForgivingCompilation {
    /** Each round deals with all that the compiler reported, and one thing can uncover the next. */
    private static final int MAX_ROUNDS = 12;

    private ForgivingCompilation() {}

    static Compilation of(Amendments code) {
        UnknownAnnotations annotations = new UnknownAnnotations(code);
        HiddenClasses classes = new HiddenClasses(code);
        Compilation compilation = untilSettled(
                code, code.compile(), problems -> annotations.forgive(problems) || classes.forgive(problems));
        code.keep();

        WiderThrows wider = new WiderThrows(code);
        List<Problem> others = compilation.problems().stream()
                .filter(problem -> !wider.explains(problem))
                .toList();
        if (!others.isEmpty()) {
            annotations.flagLombok();
        }
        if (others.stream().anyMatch(problem -> code.isTheStudents(problem.file()))) {
            // These go first, or a method that fails to declare an exception would be let off too.
            return new Compilation(others, List.of(), List.of(), compilation.members());
        }
        Compilation narrowed = untilSettled(code, compilation, wider::forgive);
        if (narrowed.problems().stream().anyMatch(wider::isCausedByForgiving)) {
            return compilation;
        }
        code.keep();
        return narrowed;
    }

    private static Compilation untilSettled(Amendments code, Compilation first, Predicate<List<Problem>> amends) {
        Compilation compilation = first;
        for (int round = 0;
                round < MAX_ROUNDS && !compilation.succeeded() && amends.test(compilation.problems());
                round++) {
            compilation = code.compile();
        }
        return compilation;
    }
}
