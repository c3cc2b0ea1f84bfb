package marker.engine.init;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.engine.assignment.Command;
import marker.engine.compare.Output;
import marker.engine.language.ConsoleProgram;
import marker.engine.language.Spread;

/**
 * Looks for inputs on which a program ends well. It types lines of the kinds that the program reads, and the words and
 * numbers that it compares them with. If the program fails, the line that it read last is changed.
 */
final class Dialogues {
    private static final int MAX_RUNS = 40;
    private static final int MAX_CHANGES = 6;
    private static final int MAX_LINES = 12;
    private static final int WANTED = 8;
    private static final List<String> WORDS = List.of("apple", "Pear", "level", "fig tree", "b", "x1");

    private record Found(Command command, String output) {}

    private final ConsoleProgram program;
    private final List<String> numbers;
    private final List<String> texts;
    private final Random random;
    private final Function<Command, Optional<Output>> runner;
    private int runs;

    /** The {@code runner} gives nothing for a program that does not end. */
    Dialogues(
            ConsoleProgram program, Spread.Constants constants, long seed, Function<Command, Optional<Output>> runner) {
        this.program = program;
        // With one read, a constant is a boundary. With several, it is more often a choice from a menu.
        this.numbers = constants.numbers().stream()
                .flatMap(number -> program.reads().size() == 1
                        ? Stream.of(number.subtract(BigDecimal.ONE), number, number.add(BigDecimal.ONE))
                        : Stream.of(number))
                .map(BigDecimal::toPlainString)
                .distinct()
                .toList();
        this.texts = constants.texts();
        this.random = new Random(seed);
        this.runner = runner;
    }

    /** The shortest first. Each has an output of its own or tries a boundary, and gives the same output in two runs. */
    List<Command> find() {
        List<Found> chosen = new ArrayList<>();
        if (program.reads().size() == 1
                && program.arguments() == 0
                && program.reads().get(0) != ConsoleProgram.Input.TEXT) {
            numbers.forEach(number -> attempt(List.of(), List.of(number), 1).ifPresent(chosen::add));
        }
        while (runs < (program.takesInput() ? MAX_RUNS : 1) && chosen.size() < WANTED) {
            List<ConsoleProgram.Input> reads = program.reads();
            List<String> arguments = Stream.generate(() -> lineOf(ConsoleProgram.Input.WHOLE_NUMBER))
                    .limit(program.arguments())
                    .toList();
            List<String> lines = IntStream.range(0, reads.isEmpty() ? 0 : reads.size() + random.nextInt(MAX_LINES))
                    .mapToObj(i -> lineOf(reads.get(i % reads.size())))
                    .toList();
            attempt(arguments, lines, MAX_CHANGES)
                    .filter(found ->
                            chosen.stream().noneMatch(other -> other.output().equals(found.output())))
                    .ifPresent(chosen::add);
        }
        // A program that uses chance or the clock may agree with itself by luck, so one difference rules all out.
        boolean repeats = chosen.stream()
                .allMatch(found -> runner.apply(found.command())
                        .filter(again -> again.exitCode() == 0 && again.text().equals(found.output()))
                        .isPresent());
        return repeats
                ? chosen.stream()
                        .map(Found::command)
                        .sorted(Comparator.comparingInt(
                                command -> command.stdin().length()))
                        .toList()
                : List.of();
    }

    private Optional<Found> attempt(List<String> arguments, List<String> first, int tries) {
        List<ConsoleProgram.Input> reads = program.reads();
        List<String> lines = new ArrayList<>(first);
        for (int left = tries; left > 0; left--) {
            Optional<Output> output = runner.apply(commandOf(arguments, lines));
            // A run that does not end takes as long as many others.
            runs += output.isPresent() ? 1 : MAX_CHANGES;
            int taken = output.map(each -> (int) each.reads().stream()
                            .filter(read -> !read.typed().isEmpty())
                            .count())
                    .orElse(0);
            if (output.isPresent() && output.get().exitCode() == 0) {
                return Optional.of(new Found(
                                commandOf(arguments, lines.subList(0, taken)),
                                output.get().text()))
                        .filter(found -> !found.output().isBlank());
            } else if (taken == 0) {
                break;
            } else if (output.orElseThrow().reads().size() > taken) {
                Stream.generate(() -> lineOf(oneOf(reads))).limit(MAX_CHANGES).forEach(lines::add);
            } else {
                // Text that is read in one place may be taken for a number in another.
                lines.set(
                        taken - 1,
                        lineOf(oneOf(random.nextBoolean() ? reads : List.of(ConsoleProgram.Input.values()))));
            }
        }
        return Optional.empty();
    }

    private Command commandOf(List<String> arguments, List<String> lines) {
        return new Command(
                program.command(),
                arguments,
                lines.stream().map(line -> line + "\n").collect(joining()),
                false,
                0,
                List.of());
    }

    private String lineOf(ConsoleProgram.Input kind) {
        if (kind == ConsoleProgram.Input.TEXT) {
            return oneOf(texts.isEmpty() || random.nextInt(4) == 0 ? WORDS : texts);
        } else if (kind == ConsoleProgram.Input.SEVERAL_NUMBERS) {
            return Stream.generate(() -> lineOf(ConsoleProgram.Input.WHOLE_NUMBER))
                    .limit(2 + random.nextInt(3))
                    .collect(joining(" "));
        }
        List<String> fitting = numbers.stream()
                .filter(number -> kind == ConsoleProgram.Input.REAL_NUMBER || !number.contains("."))
                .toList();
        if (!fitting.isEmpty() && random.nextBoolean()) {
            return oneOf(fitting);
        }
        int number = 1 + random.nextInt(random.nextBoolean() ? 6 : 60);
        return kind == ConsoleProgram.Input.REAL_NUMBER && random.nextBoolean()
                ? number + ".5"
                : String.valueOf(number);
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
