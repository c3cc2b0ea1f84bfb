package marker.scala.repairs;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import marker.engine.language.Compiler;
import marker.engine.language.Repairs;
import marker.engine.syntax.Definition;
import marker.protocol.code.Statement;
import marker.scala.syntax.ScalaHeader;

/** What stands in place of a withheld definition. */
public final class ScalaStandIns {
    private ScalaStandIns() {}

    /** An expression that reports the number. */
    public static String throwing(int number) {
        return "throw _root_.marker.probe.Withheld.error(" + number + ")";
    }

    /** A parser blames a broken header on whatever follows it, so that must not reach the compiler. */
    static List<String> of(Repairs.Gap gap, Compiler compiler) {
        return allFor(gap).stream()
                .dropWhile(code ->
                        !compiler.parse("object StandIn {\n" + code + "\n}").parses())
                .toList();
    }

    static String nothingFor(Definition definition) {
        boolean amongMethods = definition
                .parent()
                .filter(parent -> parent.is(Statement.Kind.EXTENSION))
                .isPresent();
        return amongMethods
                ? "def withheld_" + definition.span().start() + " = ()"
                : "import _root_.marker.probe.Withheld";
    }

    private static List<String> allFor(Repairs.Gap gap) {
        Definition definition = gap.definition();
        Function<String, Optional<String>> typeOf = gap.typeOf();
        List<String> standIns = new ArrayList<>();
        String body = " = " + throwing(gap.number());
        ScalaHeader header = ScalaHeader.of(definition);
        if (definition.isTerm()
                && Set.of("def", "val", "var").contains(header.keyword())
                && !definition.names().isEmpty()) {
            String start = (header.hasModifier("implicit") ? "implicit " : "")
                    + (header.hasModifier("override") ? "override " : "")
                    + (header.keyword().equals("def") ? "def" : "lazy val");
            if (header.name()
                    .filter(name -> definition.names().equals(List.of(name.name())))
                    .isPresent()) {
                typeOf.apply(definition.name())
                        .filter(type -> !header.hasResultType())
                        .ifPresent(type -> standIns.add(start + header.signature() + " : " + type + body));
                standIns.add(start + header.signature() + body);
            } else {
                standIns.add(definition.names().stream()
                        .map(name -> start + " `" + name + "`"
                                + typeOf.apply(name).map(type -> ": " + type).orElse("") + body)
                        .collect(joining("; ")));
            }
            gap.declaration().ifPresent(known -> standIns.add(known + body));
        }
        return standIns;
    }
}
