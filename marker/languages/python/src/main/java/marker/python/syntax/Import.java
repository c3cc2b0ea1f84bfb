package marker.python.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import marker.engine.syntax.Token;

/**
 * One of the names in an import statement.
 *
 * @param from empty for a plain {@code import}
 * @param alias empty if it has none
 */
public record Import(String from, String name, String alias) {
    /** Empty if the logical line holds no import. */
    public static List<Import> allIn(List<Token> line) {
        List<String> words = line.stream()
                .filter(token -> token.nesting() == 0 && !token.is(";"))
                .map(Token::text)
                .toList();
        int keyword = words.indexOf("import");
        if (keyword < 0) {
            return List.of();
        }
        int source = words.subList(0, keyword).lastIndexOf("from");
        String from = source < 0 ? "" : String.join("", words.subList(source + 1, keyword));
        return Stream.of(String.join(" ", words.subList(keyword + 1, words.size()))
                        .split(",", -1))
                .filter(item -> !item.isBlank())
                .map(item -> item.split(" as ", 2))
                .map(item -> new Import(from, item[0].replace(" ", ""), item.length > 1 ? item[1].strip() : ""))
                .toList();
    }

    /** Each dotted name in it that may be a module's, without the dots of a relative import. */
    public List<String> modules() {
        String dotted = (from + "." + name).replaceFirst("^\\.+", "");
        List<String> modules = new ArrayList<>();
        for (int end = dotted.length(); end > 0; end = dotted.lastIndexOf('.', end - 1)) {
            modules.add(dotted.substring(0, end));
        }
        return modules;
    }

    /** The name that it defines, or a star. */
    public String bound() {
        return alias.isEmpty() ? name.replaceFirst("\\..*", "") : alias;
    }

    /** As a statement of its own. */
    public String statement() {
        return (from.isEmpty() ? "" : "from " + from + " ") + "import " + name
                + (alias.isEmpty() ? "" : " as " + alias);
    }
}
