package marker.common.yaml;

import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.common.BadInputException;
import marker.common.DecodedText;
import marker.common.Digest;
import marker.common.Reasons;
import marker.common.Spelling;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** One value in a YAML file. Scalars stay text until asked for, so {@code 2.10} and {@code no} are what was written. */
public final class YamlValue {
    private static final String QUOTING = "If this line holds code, put the code in single quotes.";

    private final Path file;
    private final String name;
    private final Node node;

    private YamlValue(Path file, String name, Node node) {
        this.file = file;
        this.name = name;
        this.node = node;
    }

    public static YamlValue read(Path file) {
        String text = textOf(file);
        try {
            LoaderOptions options = new LoaderOptions();
            options.setMergeOnCompose(true);
            options.setMaxAliasesForCollections(1000);
            Node root = new Yaml(options).compose(new StringReader(text));
            if (root == null) {
                throw BadInputException.at(file, 1, "the file is empty");
            }
            return new YamlValue(file, "the file", root);
        } catch (MarkedYAMLException e) {
            // An unclosed quote or bracket is noticed far below the line to mend.
            boolean unclosed = e.getContextMark() != null
                    && !String.valueOf(e.getContext()).contains("block");
            int line = (unclosed ? e.getContextMark() : e.getProblemMark()).getLine() + 1;
            String fix = e.getProblem().contains("TAB") ? "Indent with spaces." : "Check the indentation. " + QUOTING;
            if (text.lines().skip(Math.max(0, line - 2)).limit(2).anyMatch(near -> near.contains("\u00A0"))) {
                fix = "This line or the one above holds a no-break space; retype its spaces.";
            }
            throw BadInputException.at(file, line, "this is not valid YAML: " + e.getProblem() + ". " + fix);
        } catch (YAMLException e) {
            throw new BadInputException(
                    file + ": this is not valid YAML: " + e.getMessage() + ". Save it as plain text.", e);
        }
    }

    /** Windows-1252 is only a guess. Western text has its accents singly, so two together are some other code page. */
    private static String textOf(Path file) {
        DecodedText decoded;
        try {
            decoded = DecodedText.of(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new BadInputException("Cannot read " + file + ": " + Reasons.of(e), e);
        }
        Matcher doubtful = Pattern.compile("\\P{ASCII}{2}").matcher(decoded.text());
        if (!decoded.charset().name().startsWith("UTF") && doubtful.find()) {
            int line = (int) decoded.text().substring(0, doubtful.end()).lines().count();
            throw BadInputException.at(file, line, "the encoding of this file is not known; save the file as UTF-8");
        }
        return decoded.text();
    }

    /** The line on which the value's text starts. */
    public int line() {
        boolean block = node instanceof ScalarNode scalar
                && (scalar.getScalarStyle() == DumperOptions.ScalarStyle.LITERAL
                        || scalar.getScalarStyle() == DumperOptions.ScalarStyle.FOLDED);
        return node.getStartMark().getLine() + (block ? 2 : 1);
    }

    /**
     * A digest of what the value says, blind to comments, layout and the keys at these paths. A path is keys joined by
     * slashes, and passes through lists.
     */
    public String digestWithout(Set<String> paths) {
        return digest(node, "", paths);
    }

    private static String digest(Node node, String path, Set<String> without) {
        Digest digest = new Digest().add(node.getNodeId().name());
        if (node instanceof ScalarNode scalar) {
            digest.add(scalar.getScalarStyle().name()).add(scalar.getValue());
        } else if (node instanceof SequenceNode list) {
            list.getValue().forEach(item -> digest.add(digest(item, path, without)));
        } else if (node instanceof MappingNode map) {
            for (NodeTuple entry : map.getValue()) {
                String key = path + (entry.getKeyNode() instanceof ScalarNode name ? name.getValue() : "");
                if (!without.contains(key)) {
                    digest.add(key).add(digest(entry.getValueNode(), key + "/", without));
                }
            }
        }
        return digest.hex();
    }

    public BadInputException error(String message) {
        return BadInputException.at(file, line(), message);
    }

    public boolean isMap() {
        return node instanceof MappingNode;
    }

    public boolean isQuoted() {
        return node instanceof ScalarNode scalar && scalar.getScalarStyle() == DumperOptions.ScalarStyle.DOUBLE_QUOTED;
    }

    /** The text as it is, even if that is blank. */
    public String anyText() {
        if (!(node instanceof ScalarNode scalar)) {
            throw error(name + " must be a single value, not a " + (isMap() ? "map" : "list") + ". " + QUOTING);
        }
        return scalar.getValue();
    }

    public String text() {
        if (anyText().isBlank()) {
            throw error(name + " has no value; give it one or remove it");
        }
        return anyText().stripTrailing();
    }

    /** The text, through a parser whose {@link IllegalArgumentException} says what is wrong. */
    public <T> T as(Function<String, T> parser) {
        try {
            return parser.apply(text().strip());
        } catch (IllegalArgumentException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    public boolean flag() {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw error(name + " must be `true` or `false`, not `" + text() + "`");
        };
    }

    /** A number that is not negative. */
    public BigDecimal decimal() {
        try {
            BigDecimal number = new BigDecimal(text().strip());
            if (number.signum() < 0 || Math.abs(number.scale()) > 30) {
                throw error(name + " must be an ordinary number, 0 or more, not `" + text() + "`");
            }
            return number;
        } catch (NumberFormatException e) {
            throw error(name + " must be a number such as `2` or `0.5`, not `" + text() + "`");
        }
    }

    public int integer(int min, int max) {
        BigDecimal number = decimal().stripTrailingZeros();
        if (number.scale() > 0
                || number.compareTo(BigDecimal.valueOf(min)) < 0
                || number.compareTo(BigDecimal.valueOf(max)) > 0) {
            throw error(name + " must be a whole number from " + min + " to " + max);
        }
        return number.intValue();
    }

    public String oneOf(Collection<String> choices) {
        String choice = text().strip().toLowerCase(Locale.ROOT);
        if (!choices.contains(choice)) {
            throw error("unknown value `" + text() + "` for " + name + "; " + Spelling.advice(choice, choices));
        }
        return choice;
    }

    /** A list's items; a value that is no list counts as a list of one. */
    public List<YamlValue> items() {
        return node instanceof SequenceNode list
                ? list.getValue().stream()
                        .map(item -> new YamlValue(file, "an item of " + name, item))
                        .toList()
                : List.of(this);
    }

    /** A map whose keys are the author's own names. */
    public Map<String, YamlValue> entries() {
        return entries(null);
    }

    /** A map that may have only these keys. */
    public YamlMap map(String... keys) {
        return new YamlMap(this, entries(List.of(keys)));
    }

    private Map<String, YamlValue> entries(@Nullable List<String> allowed) {
        if (!(node instanceof MappingNode map)) {
            throw error(name + " must be a map of `key: value` lines");
        }
        Map<String, YamlValue> entries = new LinkedHashMap<>();
        for (NodeTuple entry : map.getValue()) {
            YamlValue keyValue = new YamlValue(file, "a key", entry.getKeyNode());
            String key = keyValue.text();
            if (key.chars().anyMatch(c -> c == '(' || c == ')' || c == '"')
                    && (allowed != null || map.getFlowStyle() == DumperOptions.FlowStyle.FLOW)) {
                throw keyValue.error("YAML split this code at a comma or colon, and read `" + key
                        + "` as a key; put the code in single quotes");
            }
            if (allowed != null && !allowed.contains(key)) {
                throw keyValue.error("unknown key `" + key + "`; " + Spelling.advice(key, allowed));
            }
            if (entries.put(key, new YamlValue(file, "`" + key + "`", entry.getValueNode())) != null) {
                throw keyValue.error("`" + key + "` is given twice; remove one");
            }
        }
        return entries;
    }
}
