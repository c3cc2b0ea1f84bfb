package marker.engine.assignment;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.common.Digest;
import marker.common.Spelling;
import marker.common.yaml.YamlValue;
import marker.engine.syntax.Binding;
import marker.protocol.value.Value;

/** The generated input and arguments of a check that only runs a program. */
public final class ProgramInputs {
    private static final Pattern PLACE = Pattern.compile("\\$\\{(\\w+)}");
    private static final int MAX_CHARS = 16_000_000;

    /** The share of a check's cases over which inputs grow to their full size. */
    private static final double GROWING_SHARE = 0.7;

    private ProgramInputs() {}

    /** The command of a case that the answer key holds. */
    public static Command commandOf(Check check, long seed, int index) {
        return check.isCode()
                ? requireNonNull(check.command())
                : filledIn(check, draw(check, seed, index).orElseThrow());
    }

    /** A value for each name of the check's {@code for}. Nothing if a range is empty in this case. */
    public static Optional<List<Value>> draw(Check check, long seed, int index) {
        // Neighbouring seeds would give nearly the same first numbers.
        String mixed = new Digest().add(seed + " " + index).hex().substring(0, 16);
        InputGenerator.Draw draw = new InputGenerator.Draw(
                new Random(Long.parseUnsignedLong(mixed, 16)),
                Math.min(1, (index + 1) / (GROWING_SHARE * check.cases())));
        List<Value> values = new ArrayList<>();
        for (Binding binding : check.draws()) {
            InputGenerator generator = InputGeneratorParser.parse(binding.code(), draw.named.keySet());
            try {
                values.add(generator.make(draw));
            } catch (InputGenerator.NothingToDraw e) {
                return Optional.empty();
            } catch (IllegalArgumentException e) {
                throw binding.code().error(String.valueOf(e.getMessage()));
            }
            draw.named.put(binding.name(), values.get(values.size() - 1));
        }
        return Optional.of(values);
    }

    /** An argument that is just a list's name becomes one argument for each item. */
    public static Command filledIn(Check check, List<Value> drawn) {
        Command command = requireNonNull(check.command());
        if (drawn.isEmpty()) {
            return command;
        }
        Map<String, Value> values = new HashMap<>();
        for (int i = 0; i < drawn.size(); i++) {
            values.put(check.draws().get(i).name(), drawn.get(i));
        }
        List<String> arguments = command.arguments().stream()
                .flatMap(argument -> {
                    Matcher place = PLACE.matcher(argument);
                    return place.matches() && values.get(place.group(1)) instanceof Value.Sequence list
                            ? list.items().stream().map(ProgramInputs::textOf)
                            : Stream.of(filledIn(argument, values));
                })
                .toList();
        String stdin = filledIn(command.stdin(), values);
        if (stdin.length() > MAX_CHARS) {
            throw check.call().error("a generated input has more than 16,000,000 characters; use smaller sizes");
        }
        return command.with(arguments, stdin);
    }

    /** Stops at a mistake in the generators, or in how the command names them. */
    static void requireToFit(List<Binding> draws, Command command, YamlValue check) {
        Set<String> names = new HashSet<>();
        for (Binding draw : draws) {
            if (!draw.name().matches("[A-Za-z_]\\w*")) {
                throw draw.code().error("`" + draw.name() + "` cannot be a name; use letters, digits and underscores");
            }
            InputGeneratorParser.parse(draw.code(), names);
            names.add(draw.name());
        }
        List<String> used = Stream.concat(Stream.of(command.stdin()), command.arguments().stream())
                .flatMap(text -> PLACE.matcher(text).results())
                .map(place -> place.group(1))
                .toList();
        if (used.isEmpty()) {
            throw check.error("nothing uses the generated values; write `${"
                    + draws.get(0).name() + "}` in `stdin` or in `arguments`");
        }
        used.stream().filter(name -> !names.contains(name)).findFirst().ifPresent(name -> {
            throw check.error("`${" + name + "}` is not a name under `for`; " + Spelling.advice(name, names));
        });
    }

    /** No lines at all leave no blank line behind. */
    private static String filledIn(String template, Map<String, Value> values) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (Matcher place = PLACE.matcher(template); place.find(); ) {
            Value value = requireNonNull(values.get(place.group(1)));
            text.append(template, from, place.start()).append(textOf(value));
            boolean noLines = value.equals(new Value.Sequence(InputGenerator.LINES, List.of()));
            from = place.end() + (noLines && template.startsWith("\n", place.end()) ? 1 : 0);
        }
        return text.append(template, from, template.length()).toString();
    }

    private static String textOf(Value value) {
        if (value instanceof Value.Sequence list) {
            return list.items().stream()
                    .map(ProgramInputs::textOf)
                    .collect(joining(list.kind().equals(InputGenerator.LINES) ? "\n" : " "));
        }
        return value instanceof Value.Decimal number ? number.value().toPlainString() : ((Value.Text) value).value();
    }
}
