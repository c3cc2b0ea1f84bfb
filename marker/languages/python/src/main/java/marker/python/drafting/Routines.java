package marker.python.drafting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import marker.common.Graphs;
import marker.engine.language.Routine;
import marker.engine.language.TypeName;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Solution;
import marker.engine.syntax.Token;
import marker.protocol.code.Statement;
import marker.python.syntax.Parameter;
import marker.python.syntax.PythonLexer;

/** Finds what checks can call. The types come from hints, or else from doctests and default values. */
final class Routines {
    private final Solution solution;
    private final Types types;
    private final Doctests doctests;

    Routines(Solution solution) {
        this.solution = solution;
        this.types = new Types(solution);
        this.doctests = new Doctests(solution);
    }

    List<Routine> all() {
        List<Routine> routines = new ArrayList<>();
        for (Definition definition : solution.definitions()
                .filter(each -> !Declarations.isPrivate(each))
                .toList()) {
            if (definition.ancestry().stream().anyMatch(Declarations::isException)) {
                continue;
            }
            if (definition.is(Statement.Kind.CLASS)) {
                constructorOf(definition).ifPresent(routines::add);
                routines.addAll(fieldsOf(definition));
            } else if (definition.is(Statement.Kind.DEF) && isCalled(definition)) {
                boolean isMethod = definition.parent().orElseThrow().is(Statement.Kind.CLASS)
                        && !Declarations.has(definition, "staticmethod|classmethod");
                TypeName result = resultOf(definition);
                routines.add(new Routine(
                        isMethod ? Routine.Kind.METHOD : Routine.Kind.FUNCTION,
                        definition,
                        definition.name(),
                        typed(Parameter.allOf(definition), definition.name(), definition),
                        result,
                        doctests.examplesOf(definition, definition.name(), result.equals(TypeName.NOTHING))));
            }
        }
        return routines;
    }

    /** The attributes that checks look at, and that a template must therefore name. */
    List<Routine> fieldsOf(Definition type) {
        Map<String, TypeName> fields = new LinkedHashMap<>();
        recordFieldsOf(type).forEach(field -> fields.put(field.name(), types.ofHint(field.hint())));
        Map<String, TypeName> given = new HashMap<>();
        constructorOf(type)
                .ifPresent(
                        constructor -> constructor.parameters().forEach(each -> given.put(each.name(), each.type())));
        Set<String> shown = Definition.wordsIn(type.members().stream()
                .filter(method -> method.is(Statement.Kind.DEF)
                        && !method.name().startsWith("_")
                        && !resultOf(method).equals(TypeName.NOTHING)));
        for (Parameter attribute : Declarations.attributesOf(type)) {
            String name = attribute.name();
            // Any other attribute is the solution's own way of keeping its state.
            if (!name.startsWith("_") && (given.containsKey(name) || doctests.mention(name) || !shown.contains(name))) {
                fields.putIfAbsent(name, given.getOrDefault(name, types.ofHint(attribute.hint())));
            }
        }
        return fields.entrySet().stream()
                .map(field -> new Routine(Routine.Kind.FIELD, type, field.getKey(), List.of(), field.getValue()))
                .toList();
    }

    private static boolean isCalled(Definition function) {
        return (!function.name().startsWith("__") || PythonDraftCode.SPECIAL.containsKey(function.name()))
                && !function.name().equals("main")
                && !function.declaration().startsWith("async")
                && !Declarations.has(function, "abstractmethod|overload|deleter");
    }

    private Optional<Routine> constructorOf(Definition type) {
        if (Declarations.isEnum(type)
                || Declarations.inherits(type, "Protocol")
                || type.members().stream().anyMatch(member -> Declarations.has(member, "abstractmethod"))) {
            return Optional.empty();
        }
        List<Definition> lineage = List.copyOf(Graphs.reachable(
                List.of(type),
                each -> PythonLexer.tokens(each.declaration()).stream()
                        .flatMap(token -> types.classNamed(token.text()).stream())
                        .toList()));
        Optional<Definition> written = lineage.stream()
                .flatMap(each -> each.members().stream())
                .filter(member -> member.name().equals("__init__"))
                .findFirst();
        Definition definition = type.members().stream()
                .filter(member -> member.name().matches("__(post_)?init__"))
                .findFirst()
                .orElse(type);
        return Optional.of(new Routine(
                Routine.Kind.CONSTRUCTOR,
                definition,
                type.name(),
                typed(written.map(Parameter::allOf).orElseGet(() -> recordFieldsOf(type)), type.name(), definition),
                TypeName.of(type.name()),
                doctests.examplesOf(definition, type.name(), false)));
    }

    private static List<Parameter> recordFieldsOf(Definition type) {
        return type.members().stream()
                .filter(member -> Declarations.isRecord(type) && member.is(Statement.Kind.VAL))
                .map(member -> Parameter.of(member.tokens(), false))
                .filter(field -> !field.hint().isEmpty() && !field.hint().get(0).is("ClassVar"))
                .toList();
    }

    /** From the first whose type is not known, those that have defaults are left to them. */
    private List<Routine.Parameter> typed(List<Parameter> parameters, String called, Definition function) {
        List<Routine.Parameter> typed = new ArrayList<>();
        for (Parameter parameter : parameters) {
            int place = typed.size();
            boolean isItsOwnKind =
                    called.startsWith("__") && (parameter.name().equals("other") || called.matches("__(eq|ne)__"));
            TypeName type = Stream.of(
                            isItsOwnKind
                                    ? TypeName.of(
                                            function.parent().orElseThrow().name())
                                    : TypeName.UNKNOWN,
                            types.ofHint(parameter.hint()),
                            Types.common(doctests.callsOf(called).stream()
                                    .map(call -> types.ofValue(argumentFor(parameter, place, call)))),
                            types.ofValue(parameter.value()))
                    .filter(Types::isKnown)
                    .findFirst()
                    .orElse(TypeName.UNKNOWN);
            if (!parameter.value().isEmpty()
                    && (!Types.isKnown(type) || parameter.value().get(0).is("field"))) {
                break;
            }
            typed.add(new Routine.Parameter(parameter.name(), type));
        }
        return typed;
    }

    private static List<Token> argumentFor(Parameter parameter, int place, List<List<Token>> call) {
        return call.stream()
                .filter(argument -> argument.size() > 2
                        && argument.get(0).is(parameter.name())
                        && argument.get(1).is("="))
                .map(argument -> argument.subList(2, argument.size()))
                .findFirst()
                .orElse(place < call.size() ? call.get(place) : List.of());
    }

    private TypeName resultOf(Definition function) {
        List<List<Token>> sides = TypeName.split(PythonLexer.tokens(function.declaration()), "->");
        if (sides.size() > 1) {
            return sides.get(1).get(0).is("Self")
                    ? TypeName.of(function.parent().orElseThrow().name())
                    : types.ofHint(sides.get(1));
        }
        List<List<Token>> results =
                PythonLexer.logicalLines(function.source().text(), Declarations.bodyOf(function)).stream()
                        .map(line -> line.stream()
                                .dropWhile(token -> !token.is("return") && !token.is("yield"))
                                .skip(1)
                                .toList())
                        .filter(value -> !value.isEmpty())
                        .toList();
        return results.isEmpty()
                ? TypeName.NOTHING
                : results.stream()
                        .filter(value -> value.size() > 1
                                && value.get(1).is("(")
                                && types.classNamed(value.get(0).text()).isPresent())
                        .map(value -> TypeName.of(value.get(0).text()))
                        .findFirst()
                        .orElse(TypeName.UNKNOWN);
    }
}
