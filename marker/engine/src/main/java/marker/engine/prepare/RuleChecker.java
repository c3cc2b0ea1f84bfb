package marker.engine.prepare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import marker.engine.assignment.Part;
import marker.engine.assignment.Rules;
import marker.engine.language.Rendering;
import marker.engine.language.Rule;
import marker.engine.language.TailCalls;
import marker.engine.syntax.Code;
import marker.engine.syntax.CodePosition;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Scope;
import marker.engine.syntax.SourceFile;
import marker.protocol.code.Compilation;
import marker.protocol.code.Construct;
import marker.protocol.code.Use;

/** Finds broken rules in syntax trees and resolved names, so neither a comment nor a renamed import can mislead it. */
public final class RuleChecker {
    private final List<Rule> rules;
    private final List<String> banned;
    private final Optional<TailCalls> tailCalls;
    private final List<String> tailRecursive;

    public RuleChecker(Rules wanted, Part part) {
        this.rules = part.language().rules().stream()
                .filter(rule -> wanted.rules().contains(rule.name()))
                .toList();
        this.banned = wanted.banned();
        this.tailRecursive = part.tasks().stream()
                .flatMap(task -> task.tailRecursive().stream())
                .map(Code::text)
                .distinct()
                .toList();
        this.tailCalls =
                tailRecursive.isEmpty() ? Optional.empty() : part.language().tailCalls();
    }

    public List<Violation> violations(
            List<SourceFile> files, Scope scope, Rendering rendering, Compilation compilation) {
        List<Violation> found = new ArrayList<>();
        for (SourceFile file : files) {
            for (Construct construct : file.constructs()) {
                firstBroken(rule -> rule.against(construct))
                        .ifPresent(broken -> found.add(broken.at(
                                new CodePosition(file, construct.spans().get(0).start()))));
            }
        }
        for (Use use : compilation.uses()) {
            if (!use.own()) {
                firstBroken(rule -> rule.against(use))
                        .or(() -> ban(use))
                        .flatMap(broken ->
                                rendering.place(use.file(), use.offset()).map(broken::at))
                        .ifPresent(found::add);
            }
        }
        for (Rule rule : rules) {
            rule.against(compilation)
                    .forEach((call, what) ->
                            rendering.place(call).map(Broken.of(rule, what)::at).ifPresent(found::add));
        }
        tailCalls
                .map(calls -> calls.otherRecursionIn(compilation))
                .ifPresent(recursionFrom -> tailRecursive.stream()
                        .flatMap(name -> scope.definitionsOf(name).stream())
                        .forEach(function -> recursionFrom
                                .apply(function)
                                .flatMap(rendering::place)
                                .ifPresent(call -> found.add(notTailRecursive(files, function, call)))));
        return found;
    }

    /** What is forbidden may not exist at all, and then shows as a compile error. */
    Optional<String> reasonAgainstUnknown(String name) {
        return firstBroken(rule -> rule.againstUnknown(name)).map(Broken::reason);
    }

    private record Broken(String rule, String reason) {
        static Broken of(Rule rule, String what) {
            return new Broken(rule.name(), what + ", against the rule " + rule.name());
        }

        Violation at(CodePosition place) {
            return new Violation(place, rule, reason);
        }
    }

    private Optional<Broken> firstBroken(Function<Rule, Optional<String>> ask) {
        return rules.stream()
                .flatMap(rule -> ask.apply(rule).map(what -> Broken.of(rule, what)).stream())
                .findFirst();
    }

    private Optional<Broken> ban(Use use) {
        return banned.stream()
                .filter(name -> use.written() && isNamed(use.symbol(), name))
                .findFirst()
                .map(name -> new Broken("banned", "uses `" + name + "`, which this assignment bans"));
    }

    /** Whole segments of the full name; a simple name must be the last. */
    private static boolean isNamed(String symbol, String banned) {
        return ("." + symbol).endsWith("." + banned)
                || (banned.contains(".") && ("." + symbol).contains("." + banned + "."));
    }

    private static Violation notTailRecursive(List<SourceFile> files, Definition function, CodePosition call) {
        SourceFile file = files.stream()
                .filter(candidate -> candidate.source().equals(function.source()))
                .findFirst()
                .orElseThrow();
        CodePosition place = call.definition().equals(function)
                ? call
                : new CodePosition(file, function.span().start());
        return new Violation(
                place,
                "tail-recursive",
                "must be tail-recursive, and the recursive call on line " + call.line() + " is not a tail call");
    }
}
