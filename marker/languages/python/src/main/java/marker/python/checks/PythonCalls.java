package marker.python.checks;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import marker.engine.language.Calls;
import marker.engine.language.ChecksWriter;
import marker.engine.language.Compiler;
import marker.engine.language.Rendering;
import marker.engine.language.Setups;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Solution;
import marker.protocol.code.Statement;
import marker.python.syntax.Import;
import marker.python.syntax.KeyNames;
import marker.python.syntax.Literals;
import marker.python.syntax.Modules;
import marker.python.syntax.PythonGrammar;

/** A check is some statements and then an expression. It sees those of the solution's names that the reference has. */
public final class PythonCalls implements Calls {
    @Override
    public boolean isName(String name) {
        return name.matches("[\\p{L}_][\\p{L}\\p{N}_]*") && !new PythonGrammar().isKeyword(name);
    }

    @Override
    public String literalOf(String text) {
        return Literals.of(text);
    }

    @Override
    public ChecksWriter writerFor(
            Solution solution, Predicate<Definition> isKept, ChecksWriter.Shared shared, ReferenceNames names) {
        Map<String, String> places = new TreeMap<>();
        Stream.concat(names.members().stream().map(Map.Entry::getKey), KeyNames.namesIn(names.types()).stream())
                .forEach(name -> places.put(
                        name,
                        solution.scope().definitionsOf(name).stream()
                                .findFirst()
                                .or(() -> solution.files().stream()
                                        .flatMap(file -> Modules.in(file).stream())
                                        .filter(module -> module.members().stream()
                                                .anyMatch(
                                                        member -> member.names().contains(name)))
                                        .findFirst())
                                .orElse(solution.scope().holder())
                                .source()
                                .place()));
        return new PythonChecks(shared, places);
    }

    @Override
    public List<String> namesToFind(Solution reference, Set<String> used) {
        Set<String> wanted = used.stream()
                .map(symbol -> symbol.substring(symbol.lastIndexOf('.') + 1))
                .collect(toSet());
        return KeyNames.of(
                reference, term -> used.isEmpty() || term.names().stream().anyMatch(wanted::contains));
    }

    @Override
    public String withValues(Map<String, String> valuesByName, String call) {
        return valuesByName.entrySet().stream()
                .map(value -> value.getKey() + " = " + value.getValue() + "\n")
                .collect(joining("", "", call));
    }

    /** The function and its helpers are one text, which runs apart from the student's module and so shares no name with it. */
    @Override
    public FunctionCopier copierOf(Solution reference, Rendering rendering, Compiler compiler) {
        List<Definition> members = reference.scope().holder().members();
        return (function, signature, isHelper) -> {
            List<Definition> own = members.stream()
                    .filter(member -> member.equals(function) || isHelper.test(member))
                    .toList();
            Set<String> words = Definition.wordsIn(own.stream());
            Predicate<Definition> isNeeded = member -> member.is(Statement.Kind.IMPORT)
                    && Import.allIn(member.tokens()).stream()
                            .anyMatch(each -> each.name().equals("*")
                                    || each.from().equals("__future__")
                                    || words.contains(each.bound()));
            String source = members.stream()
                    .filter(isNeeded.or(own::contains))
                    .map(Definition::text)
                    .collect(joining("\n"));
            String others = members.stream()
                    .filter(member -> !own.contains(member))
                    .flatMap(member -> member.names().stream())
                    .filter(words::contains)
                    .collect(joining(" "));
            return Optional.of(Stream.of(function.name(), source, others)
                    .map(Literals::of)
                    .collect(joining(", ", function.name() + " = _marker_.lent(", ")")));
        };
    }

    @Override
    public Optional<Setups> setups() {
        return Optional.of(new PythonSetups());
    }
}
