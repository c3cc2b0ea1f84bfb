package marker.scala.drafting;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import marker.engine.language.Removals;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.Solution;
import marker.engine.syntax.SourceFile;
import marker.protocol.code.Member;
import marker.protocol.code.Statement;
import marker.scala.syntax.ScalaHeader;

/** The solution with its bodies blanked, and without its private helpers and leftover statements. */
final class Template {
    private Template() {}

    static boolean mayBeGiven(Definition definition) {
        return definition.is(Statement.Kind.VAL)
                && !ScalaHeader.of(definition).hasModifier("private")
                && definition.header().isStatic()
                && definition.parent().filter(Definition::isStaticScope).isPresent()
                && definition.tokens().stream().noneMatch(token -> token.text().matches("var|=>|_|for|while|def"));
    }

    static List<Edit> editsOf(SourceFile file, Solution solution, List<Member> members, Set<Definition> given) {
        List<Edit> edits = new ArrayList<>();
        for (Definition definition : file.root()
                .all()
                .filter(each -> !each.isWrapper() && !given.contains(each))
                .toList()) {
            ScalaHeader header = ScalaHeader.of(definition);
            if (definition.is(Statement.Kind.EXPRESSION)
                    || (definition.isTerm()
                            && (header.hasModifier("private")
                                    || header.name().isEmpty()
                                    || definition.text().startsWith("@main")))) {
                edits.add(Removals.of(definition));
            } else if (definition.isTerm()
                    && header.signatureEnd() < definition.span().end()) {
                String type = header.hasResultType()
                        ? ""
                        : members.stream()
                                .filter(member -> member.fullName().equals(definition.fullName()))
                                .findFirst()
                                .map(member -> ": " + solution.scope().plain(member.resultType()))
                                .orElse("");
                // A plain val would throw as soon as the object loads.
                String keyword =
                        header.keyword().equals("var") || header.madeLazy().isPresent() ? "lazy val" : header.keyword();
                edits.add(new Edit(
                        definition.span(), header.modifiers() + keyword + header.signature() + type + " = ???"));
            }
        }
        return edits;
    }
}
