package marker.engine.init;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import marker.common.Graphs;
import marker.engine.language.Drafting;
import marker.engine.language.Routine;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Solution;
import marker.protocol.code.Statement;

/** The solution's own types: what makes their objects, and what can be asked of them. */
final class Classes {
    private final List<Definition> types;
    private final List<Routine> routines;
    private final Drafting drafting;

    Classes(Solution solution, List<Routine> routines, Drafting drafting) {
        this.drafting = drafting;
        this.types = solution.definitions()
                .filter(type -> type.is(Statement.Kind.CLASS, Statement.Kind.ENUM))
                .toList();
        this.routines = routines;
    }

    Optional<Definition> named(String name) {
        return types.stream().filter(type -> type.name().equals(name)).findFirst();
    }

    /** Itself, and then what it inherits from. */
    List<Definition> lineageOf(Definition type) {
        return List.copyOf(Graphs.reachable(
                List.of(type),
                each -> drafting.parentsOf(each).stream()
                        .flatMap(token -> named(token.text()).stream())
                        .toList()));
    }

    /** The best first: its own constructors, those that set most in front; then its subclasses'; then factories. */
    List<Routine> makersOf(Definition type) {
        Stream<Routine> constructors = routines.stream()
                .filter(routine -> routine.kind() == Routine.Kind.CONSTRUCTOR
                        && lineageOf(routine.owner()).contains(type))
                .sorted(Comparator.<Routine, Boolean>comparing(
                                routine -> !routine.owner().equals(type))
                        .thenComparing(routine -> -routine.parameters().size()));
        Stream<Routine> factories = routines.stream()
                .filter(routine -> routine.kind() == Routine.Kind.FUNCTION
                        && routine.result().name().equals(type.name()));
        return Stream.concat(constructors, factories)
                .filter(maker -> maker.parameters().stream()
                        .noneMatch(parameter -> parameter.type().names().anyMatch(type.name()::equals)))
                .toList();
    }

    /** Its methods and fields, with those that it inherits. */
    List<Routine> membersOf(Definition type) {
        Set<String> seen = new HashSet<>();
        return lineageOf(type).stream()
                .flatMap(owner ->
                        routines.stream().filter(routine -> routine.owner().equals(owner)))
                .filter(routine -> routine.kind() == Routine.Kind.METHOD || routine.kind() == Routine.Kind.FIELD)
                .filter(routine -> seen.add(routine.name() + routine.parameters()))
                .toList();
    }
}
