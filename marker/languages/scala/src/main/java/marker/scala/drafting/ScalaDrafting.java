package marker.scala.drafting;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import marker.engine.language.Candidate;
import marker.engine.language.Drafting;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Solution;
import marker.engine.syntax.Token;
import marker.protocol.code.Member;
import marker.protocol.code.Statement;
import marker.scala.syntax.ScalaHeader;
import marker.scala.syntax.ScalaLexer;

/** Drafts a check for each public function whose parameters can be generated. */
public final class ScalaDrafting implements Drafting {
    /** A parameter of one of these names would hide a generator. */
    private static final Set<String> TAKEN = Set.of(
            "int",
            "long",
            "double",
            "bool",
            "char",
            "string",
            "list",
            "vector",
            "set",
            "map",
            "tuple",
            "option",
            "pick",
            "sample",
            "recursive");

    @Override
    public Optional<List<Candidate>> candidatesFor(Definition function, Solution solution, List<Member> members) {
        List<Member> versions = members.stream()
                .filter(member -> member.fullName().equals(function.fullName()))
                .toList();
        int version = solution.scope().definitionsOf(function.name()).indexOf(function);
        if (!function.is(Statement.Kind.DEF)
                || function.header().madePublic().isPresent()
                || version < 0
                || version >= versions.size()
                || versions.get(version).resultType().equals("Unit")) {
            return Optional.empty();
        }
        return Optional.of(Stream.of(Spread.values())
                .flatMap(spread ->
                        candidateOf(function, versions.get(version), new Generators(solution, spread)).stream())
                .distinct()
                .toList());
    }

    @Override
    public String templateOf(Solution solution, List<Member> members) {
        return Template.of(solution, members);
    }

    @Override
    public List<String> usualRules() {
        return List.of("no-var", "no-return", "no-mutable-collections");
    }

    private static Optional<Candidate> candidateOf(Definition function, Member member, Generators generators) {
        Map<String, String> draws = new LinkedHashMap<>();
        Iterator<Member.Parameter> parameters = member.parameters().iterator();
        StringBuilder call = new StringBuilder(function.name());
        for (int size : parameterListSizes(function)) {
            List<String> arguments = new ArrayList<>();
            while (arguments.size() < size && parameters.hasNext()) {
                Member.Parameter parameter = parameters.next();
                TypeName type = TypeName.parse(parameter.type());
                String name =
                        TAKEN.contains(parameter.name()) || parameter.name().equals(function.name())
                                ? parameter.name() + "1"
                                : parameter.name();
                Optional<String> argument = type.name().equals(TypeName.FUNCTION)
                        ? generators.functionOf(type)
                        : generators.of(type).map(generator -> {
                            draws.put(name, generator);
                            return name;
                        });
                if (argument.isEmpty()) {
                    return Optional.empty();
                }
                arguments.add(argument.get());
            }
            call.append('(').append(String.join(", ", arguments)).append(')');
        }
        return Optional.of(new Candidate(call.toString(), draws));
    }

    /** Implicit lists are left to the compiler. */
    private static List<Integer> parameterListSizes(Definition function) {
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
