package marker.protocol.code;

import java.util.List;

/** What the parser made of a text. With problems, the rest is empty. */
public record Syntax(List<Problem> problems, List<Statement> statements, List<Construct> constructs) {

    public boolean parses() {
        return problems.isEmpty();
    }
}
