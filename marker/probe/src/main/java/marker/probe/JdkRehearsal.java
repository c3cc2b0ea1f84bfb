package marker.probe;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import marker.probe.value.Capture;
import marker.probe.value.JdkLibrary;
import marker.protocol.value.Value;
import marker.protocol.wire.Reply;
import marker.protocol.wire.Request;

/** Touches the classes that most submissions need, so that the JVM can archive them and start faster. */
public final class JdkRehearsal {
    private JdkRehearsal() {}

    public static void main(String[] arguments) {
        runOn(List.of("ab", "c", "ab"));
    }

    public static void runOn(List<String> words) {
        Map<String, Long> counts = Pattern.compile("\\w+")
                .matcher(String.join(" ", words))
                .results()
                .collect(Collectors.groupingBy(match -> match.group() + words.size(), Collectors.counting()));
        Value value = new Capture(new JdkLibrary()).of(List.of(counts, commonStreams(words), Optional.of(new int[1])));
        Reply.decode(new Reply.Returned(value).encode());
        Request.decode(new Request.Input("", value).encode());
    }

    private static List<Object> commonStreams(List<String> words) {
        return List.of(
                Arrays.stream("a, b".split("\\W+"))
                        .filter(word -> !word.isEmpty())
                        .collect(Collectors.toList()),
                words.stream().collect(Collectors.toMap(word -> word, word -> 1, Integer::sum)),
                words.stream()
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining("[A-Za-z0-9_]+"))
                        .matches("[A-Za-z0-9_]+"),
                words.stream().map(String::length).reduce(0, Integer::sum),
                words.stream().mapToInt(String::length).sum(),
                words.stream().mapToDouble(String::length).max().orElse(0),
                IntStream.range(0, 2).mapToObj(words::get).collect(Collectors.toSet()));
    }
}
