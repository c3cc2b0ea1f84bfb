package marker.scala.drafting;

import java.util.ArrayList;
import java.util.List;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.EditedText;
import marker.engine.syntax.Solution;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.code.Member;
import marker.protocol.code.Span;
import marker.protocol.code.Statement;
import marker.scala.syntax.ScalaHeader;
import marker.scala.syntax.ScalaLexer;

/** The solution with its bodies blanked, and without its private helpers and leftover statements. */
final class Template {
    private Template() {}

    static String of(Solution solution, List<Member> members) {
        SourceFile file = solution.files().get(0);
        List<Edit> edits = new ArrayList<>();
        for (Definition definition :
                file.root().all().filter(each -> !each.isWrapper()).toList()) {
            ScalaHeader header = ScalaHeader.of(definition);
            if (definition.is(Statement.Kind.EXPRESSION)
                    || (definition.isTerm()
                            && (header.hasModifier("private")
                                    || header.name().isEmpty()
                                    || definition.text().startsWith("@main")))) {
                edits.add(new Edit(withCommentsAbove(definition), ""));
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
        return new EditedText(file.source().text(), edits).text().replaceAll("\n(\\s*\n){2,}", "\n\n");
    }

    /** From the end of the line of the code before it: a helper's comment may give the solution away. */
    private static Span withCommentsAbove(Definition definition) {
        SourceText source = definition.source();
        List<Token> before =
                ScalaLexer.tokens(source.text(), new Span(0, definition.span().start()));
        int start = before.isEmpty()
                ? 0
                : source.lines()
                        .span(source.lines()
                                .lineOf(before.get(before.size() - 1).end()))
                        .end();
        return new Span(
                Math.min(start, definition.span().start()), definition.span().end());
    }
}
