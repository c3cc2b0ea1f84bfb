package marker.engine.compare;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import marker.engine.assignment.Comparison;
import marker.engine.result.Difference;
import marker.engine.result.Turn;
import marker.protocol.value.Value;
import marker.protocol.wire.CommandOutcomes;
import marker.protocol.wire.Request;
import org.apache.commons.lang3.StringUtils;

/**
 * What came of running a program.
 *
 * @param ran false if its build failed, in which case the rest is the build's
 * @param reads a turn for each time that it was given input, or the end of the input
 * @param rest what it printed after the last of those
 * @param unasked the pieces of input that it was given though it was not seen to ask for them
 * @param files the files that it wrote, of those that the check names
 */
public record Output(
        boolean ran, List<Turn> reads, String rest, int exitCode, List<String> unasked, Map<String, String> files) {
    private static final int BRIEF_CHARS = 1_000;
    private static final int DIALOGUE_CHARS = 8_000;

    /** How a shell reports SIGHUP, SIGINT, SIGKILL and SIGTERM. */
    private static final Set<Integer> KILLED = Set.of(129, 130, 137, 143);

    private static final Pattern CHILD_KILLED = Pattern.compile("\\b(Killed|Terminated|SIGKILL|SIGTERM)\\b");
    private static final Pattern NO_ANSWER = Pattern.compile("\\((did not build|exit code -?\\d+|no output)\\)\\z");

    public Output(boolean ran, String text, int exitCode) {
        this(ran, List.of(), text, exitCode, List.of(), Map.of());
    }

    /** Student code can send any value in its place, which then counts as a build that failed. */
    public static Output of(Value value) {
        if (!(value instanceof Value.Product product
                && product.fields().size() >= 2
                && product.fields().get(0) instanceof Value.Text text
                && product.fields().get(1) instanceof Value.Whole code)) {
            return new Output(false, "", 1);
        }
        List<Turn> reads = new ArrayList<>();
        Map<String, String> files = new LinkedHashMap<>();
        List<String> unasked = new ArrayList<>();
        if (product.fields().size() == 4
                && product.fields().get(2) instanceof Value.Sequence turns
                && product.fields().get(3) instanceof Value.MapOf written) {
            for (Value item : turns.items()) {
                if (item instanceof Value.Product turn && turn.fields().size() == 3) {
                    reads.add(new Turn(
                            textOf(turn.fields().get(0)), textOf(turn.fields().get(1))));
                    if (turn.fields().get(2).equals(new Value.Bool(true))) {
                        unasked.add(textOf(turn.fields().get(1)));
                    }
                }
            }
            written.entries().forEach(file -> files.put(textOf(file.key()), textOf(file.value())));
        }
        boolean ran = product.name().equals(CommandOutcomes.RAN);
        return new Output(ran, reads, text.value(), code.value().intValue(), unasked, files);
    }

    public boolean typedAhead() {
        return !unasked.isEmpty();
    }

    /** How long the probe may have kept it waiting for lines, if it polls. */
    public Duration keptWaiting() {
        long lines = unasked.stream().filter(piece -> !piece.isEmpty()).count();
        return Duration.ofMillis(
                lines == 0 ? 0 : Request.Console.PATIENCE_MILLIS + (lines - 1) * Request.Console.SHORT_PATIENCE_MILLIS);
    }

    /** All that it printed. */
    public String text() {
        return reads.stream().map(Turn::printed).collect(joining()) + rest;
    }

    /** Whether a signal ended it that comes from outside, as a crash's does not. */
    public boolean wasKilled() {
        return KILLED.contains(exitCode);
    }

    /** Whether a shell, a compiler or an interpreter says here that such a signal ended one of its children. */
    public static boolean tellsOfAKill(String printed) {
        return CHILD_KILLED.matcher(printed).find();
    }

    /** Whether a {@link #brief} text tells of a program that failed or printed nothing, as one does whose tools are gone. */
    public static boolean tellsOfNoAnswer(String brief) {
        return NO_ANSWER.matcher(brief).find();
    }

    public String brief() {
        return brief(Comparison.DEFAULT);
    }

    public String brief(Comparison comparison) {
        String text = comparison.ignoresPrompts() ? Prompts.onTheirOwnLines(this) : text();
        List<String> parts = new ArrayList<>(List.of(shortened(text)));
        files.forEach((name, content) -> parts.add("(in " + name + ")\n" + shortened(content)));
        if (!ran) {
            parts.add("(did not build)");
        } else if (exitCode != 0) {
            parts.add("(exit code " + exitCode + ")");
        } else if (text.isBlank() && files.isEmpty()) {
            parts.add("(no output)");
        }
        return parts.stream().filter(part -> !part.isEmpty()).collect(joining("\n"));
    }

    /** The start of what a person at a terminal would have seen. Nothing if the program got no input in that way. */
    public List<Turn> dialogue() {
        if (reads.stream().allMatch(read -> read.typed().isEmpty())) {
            return List.of();
        }
        List<Turn> all = new ArrayList<>();
        StringBuilder printed = new StringBuilder();
        for (Turn read : reads) {
            printed.append(read.printed());
            if (!read.typed().isEmpty()) {
                boolean cut = read.typed().length() >= CommandOutcomes.MAX_TYPED_CHARS;
                all.add(new Turn(printed.toString(), read.typed().replaceFirst("\n\\z", "") + (cut ? "…\n" : "\n")));
                printed.setLength(0);
            }
        }
        if (!printed.append(rest).isEmpty()) {
            all.add(new Turn(printed.toString(), ""));
        }
        List<Turn> shown = new ArrayList<>();
        int room = DIALOGUE_CHARS;
        for (Turn turn : all) {
            if (turn.printed().length() + turn.typed().length() > room) {
                shown.add(new Turn(StringUtils.left(turn.printed(), room) + "…", ""));
                break;
            }
            room -= turn.printed().length() + turn.typed().length();
            shown.add(turn);
        }
        return shown;
    }

    /** What a judge gets. */
    public String answer(Comparison comparison) {
        return comparison.ignoresPrompts() ? Prompts.without(this) : text();
    }

    public Optional<Difference> differenceTo(Output actual, Comparison comparison) {
        return differenceInEnding(actual)
                .or(() -> differenceInText(actual, comparison))
                .or(() -> differenceInFiles(actual, comparison));
    }

    /** Whether only what it printed differs, if anything does. A judge decides nothing else. */
    public boolean differsOnlyInText(Output actual, Comparison comparison) {
        return differenceInEnding(actual).isEmpty()
                && differenceInFiles(actual, comparison).isEmpty();
    }

    private Optional<Difference> differenceInEnding(Output actual) {
        if (!actual.ran) {
            return Optional.of(new Difference("The program could not be built.", null, null));
        }
        return exitCode == actual.exitCode
                ? Optional.empty()
                : Optional.of(new Difference(
                        "The exit code differs.", String.valueOf(exitCode), String.valueOf(actual.exitCode)));
    }

    public Optional<Difference> differenceInText(Output actual, Comparison comparison) {
        TextComparer comparer = new TextComparer(comparison);
        Optional<Difference> difference = comparer.difference(text(), actual.text(), "the output");
        if (difference.isEmpty() || !comparison.ignoresPrompts()) {
            return difference;
        }
        return Prompts.difference(this, actual, comparer);
    }

    private Optional<Difference> differenceInFiles(Output actual, Comparison comparison) {
        return files.entrySet().stream()
                .flatMap(file -> {
                    String name = "`" + file.getKey() + "`";
                    String found = actual.files.get(file.getKey());
                    return (found == null
                                    ? Optional.of(new Difference("The program did not write " + name + ".", null, null))
                                    : new TextComparer(comparison).difference(file.getValue(), found, name))
                            .stream();
                })
                .findFirst();
    }

    private static String shortened(String text) {
        return StringUtils.abbreviate(text.stripTrailing(), "…", BRIEF_CHARS);
    }

    private static String textOf(Value value) {
        return value instanceof Value.Text text ? text.value() : "";
    }
}
