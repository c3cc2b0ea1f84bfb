package marker.engine.compare;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import marker.engine.assignment.Comparison;
import marker.engine.result.Difference;
import marker.protocol.value.Value;
import marker.protocol.wire.CommandOutcomes;
import org.apache.commons.lang3.StringUtils;

/**
 * What came of running a program.
 *
 * @param ran false if its build failed, in which case the rest is the build's
 */
public record Output(boolean ran, String text, int exitCode) {
    private static final int BRIEF_CHARS = 1_000;

    /** How a shell reports SIGHUP, SIGINT, SIGKILL and SIGTERM. */
    private static final Set<Integer> KILLED = Set.of(129, 130, 137, 143);

    private static final Pattern CHILD_KILLED = Pattern.compile("\\b(Killed|Terminated|SIGKILL|SIGTERM)\\b");
    private static final Pattern NO_ANSWER = Pattern.compile("\\((did not build|exit code -?\\d+|no output)\\)\\z");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,300}(\\.\\d{1,300})?([eE][-+]?\\d{1,3})?");

    /** Student code can send any value in its place, which then counts as a build that failed. */
    public static Output of(Value value) {
        return value instanceof Value.Product product
                        && product.fields().size() == 2
                        && product.fields().get(0) instanceof Value.Text text
                        && product.fields().get(1) instanceof Value.Whole code
                ? new Output(
                        product.name().equals(CommandOutcomes.RAN),
                        text.value(),
                        code.value().intValue())
                : new Output(false, "", 1);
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
        String shown = StringUtils.abbreviate(text.stripTrailing(), "…", BRIEF_CHARS);
        String ending = !ran
                ? "(did not build)"
                : exitCode != 0 ? "(exit code " + exitCode + ")" : text.isBlank() ? "(no output)" : "";
        return shown + (shown.isEmpty() || ending.isEmpty() ? "" : "\n") + ending;
    }

    public Optional<Difference> differenceTo(Output actual, Comparison comparison) {
        if (!actual.ran) {
            return Optional.of(new Difference("The program could not be built.", null, null));
        }
        if (exitCode != actual.exitCode) {
            return Optional.of(new Difference(
                    "The exit code differs.", String.valueOf(exitCode), String.valueOf(actual.exitCode)));
        }
        List<String> wanted = lines(comparison);
        List<String> found = actual.lines(comparison);
        for (int i = 0; i < Math.max(wanted.size(), found.size()); i++) {
            String line = comparison.isUnorderedAt(1)
                    ? "With both outputs sorted, line " + (i + 1)
                    : "Line " + (i + 1) + " of the output";
            if (i >= found.size()) {
                return Optional.of(new Difference(line + " is missing.", quoted(wanted.get(i)), null));
            } else if (i >= wanted.size()) {
                return Optional.of(new Difference(line + " is extra.", null, quoted(found.get(i))));
            } else if (!wanted.get(i).equals(found.get(i)) && !isNear(wanted.get(i), found.get(i), comparison)) {
                return Optional.of(new Difference(line + " differs.", quoted(wanted.get(i)), quoted(found.get(i))));
            }
        }
        return Optional.empty();
    }

    private List<String> lines(Comparison comparison) {
        List<String> lines;
        if (comparison.trimmed()) {
            lines = text.lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .toList();
        } else if (comparison.tolerance() == 0) {
            lines = text.isEmpty() ? List.of() : List.of(text.split("(?<=\n)", 0));
        } else {
            lines = text.stripTrailing().lines().map(String::stripTrailing).toList();
        }
        return comparison.isUnorderedAt(1) ? lines.stream().sorted().toList() : lines;
    }

    /** How a number is printed may be the exercise, so only a tolerance that the scheme states applies. */
    private static boolean isNear(String expected, String actual, Comparison comparison) {
        if (comparison.tolerance() == 0
                || comparison.tolerance() == Comparison.DEFAULT.tolerance()
                || !List.of(NUMBER.split(expected, -1)).equals(List.of(NUMBER.split(actual, -1)))) {
            return false;
        }
        Comparison inOrder = new Comparison(Set.of(), comparison.tolerance(), false);
        return Comparer.agree(numbersIn(expected), numbersIn(actual), inOrder);
    }

    private static Value numbersIn(String line) {
        return new Value.Sequence(
                "List",
                NUMBER.matcher(line)
                        .results()
                        .<Value>map(number -> new Value.Decimal(new BigDecimal(number.group())))
                        .toList());
    }

    private static String quoted(String line) {
        return ValueText.brief(new Value.Text(line), ValueText.PLAIN);
    }
}
