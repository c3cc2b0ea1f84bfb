package marker.scala.drafting;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import marker.engine.language.DraftCode;
import marker.engine.language.Routine;
import marker.engine.language.Spread;
import marker.engine.language.TypeName;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Solution;
import marker.engine.syntax.Token;
import marker.scala.syntax.ScalaHeader;
import marker.scala.syntax.ScalaLexer;

/** The Scala of drafted checks. */
record ScalaDraftCode(Solution solution) implements DraftCode {
    private static final Spread ANY = new Spread(Spread.Range.WIDE, Spread.Constants.NONE);

    /** A definition as a check must name it. */
    static String pathOf(Definition definition, Solution solution) {
        List<Definition> inSight = solution.scope().holder().ancestry();
        return definition.ancestry().stream()
                .filter(each -> each.equals(definition)
                        || (!inSight.contains(each) && !each.name().isEmpty()))
                .map(Definition::name)
                .collect(joining("."));
    }

    @Override
    public Optional<String> generatorOf(TypeName type, Spread spread) {
        return new Generators(solution, spread).of(type);
    }

    @Override
    public Optional<String> fixedValueOf(TypeName type) {
        return type.name().equals(TypeName.FUNCTION)
                ? new Generators(solution, ANY).functionOf(type)
                : Optional.empty();
    }

    @Override
    public TypeName listOf(TypeName item) {
        return TypeName.of("List", item);
    }

    @Override
    public boolean isData(Definition type) {
        return new Generators(solution, ANY).hasCases(type.name());
    }

    @Override
    public boolean isMutable(TypeName type) {
        return type.name().equals("Array");
    }

    @Override
    public String call(Routine routine, String receiver, List<String> arguments) {
        if (routine.kind() == Routine.Kind.CONSTRUCTOR) {
            boolean generic = ScalaHeader.of(routine.owner()).signature().matches("(?s)\\s*\\w+\\[[+-]?\\w+].*");
            return "new " + pathOf(routine.owner(), solution) + (generic ? "[Int]" : "") + "("
                    + String.join(", ", arguments) + ")";
        }
        StringBuilder call = new StringBuilder(
                receiver.isEmpty() ? pathOf(routine.definition(), solution) : receiver + "." + routine.name());
        int used = 0;
        for (int size : parameterListSizes(routine.definition())) {
            List<String> list = arguments.stream().skip(used).limit(size).toList();
            call.append('(').append(String.join(", ", list)).append(')');
            used += size;
        }
        return call.toString();
    }

    @Override
    public String variable(String name, String value) {
        return "val " + name + " = " + value;
    }

    @Override
    public String loop(String item, String items, String statement) {
        return "for (" + item + " <- " + items + ") " + statement;
    }

    @Override
    public String ignoringExceptions(String statement) {
        return "try " + statement + " catch { case _: Exception => () }";
    }

    @Override
    public String exists(String value) {
        return value + " != null";
    }

    @Override
    public String together(List<String> values) {
        return "(" + String.join(", ", values) + ")";
    }

    @Override
    public Optional<String> collectionOf(TypeName type, List<String> items, String count) {
        return Optional.of(type.name() + "(" + String.join(", ", items) + ").take(" + count + ")")
                .filter(code -> type.name().matches("List|Seq|Vector|Array"));
    }

    @Override
    public Optional<String> viewOfEach(TypeName type, String collection, String view) {
        return Optional.of(collection + ".map(" + EACH + " => " + view + ")");
    }

    @Override
    public String unlessNull(String variable, String view) {
        return view;
    }

    /** Implicit lists are left to the compiler. */
    static List<Integer> parameterListSizes(Definition function) {
        List<Integer> sizes = new ArrayList<>();
        List<Token> list = new ArrayList<>();
        int depth = 0;
        for (Token token : TypeName.split(
                        ScalaLexer.tokens(ScalaHeader.of(function).signature()), ":")
                .get(0)) {
            depth += token.nesting();
            if (depth > 0) {
                list.add(token);
            } else if (!list.isEmpty()) {
                if (token.is(")") && list.stream().noneMatch(word -> word.is("implicit") || word.is("using"))) {
                    sizes.add((int) TypeName.split(list.subList(1, list.size()), ",").stream()
                            .filter(parameter -> !parameter.isEmpty())
                            .count());
                }
                list.clear();
            }
        }
        return sizes;
    }
}
