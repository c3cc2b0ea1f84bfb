package marker.jvm.suites;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import marker.engine.language.StatedMarks;
import marker.protocol.wire.TestEvent;

/** The meaning of Gradescope's {@code @GradedTest}, as jh61b and JGrade define it, and of Test My Code's {@code @Points}. */
record AnnotatedMarks(TestEvent.Started test) {
    private static final String GRADED = "method.GradedTest.";
    private static final List<String> NAMES_FOR_MARKS = List.of("max_score", "points", "maxScore", "marks");

    StatedMarks read() {
        Optional<StatedMarks.Own> own = NAMES_FOR_MARKS.stream()
                .flatMap(name -> values(GRADED + name))
                .findFirst()
                .map(marks -> new StatedMarks.Own(numberIn(marks), text("number"), text("name")));
        List<String> groups = Stream.concat(values("class.Points.value"), values("method.Points.value"))
                .flatMap(names -> Stream.of(names.split("\\s+", -1)))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        // Test My Code gives students no file that has this word in its name.
        boolean isHidden = values(GRADED + "visibility").anyMatch(StatedMarks::hides)
                || (test.facts().contains("class.namesPoints")
                        && test.className().matches("(.*\\.)?[^.$]*Hidden[^.]*"));
        return new StatedMarks(
                own.or(() -> values("method.Points.number")
                        .findFirst()
                        .map(marks -> new StatedMarks.Own(numberIn(marks), "", ""))),
                groups,
                isHidden);
    }

    /** Empty if it is the annotation's default. */
    private String text(String member) {
        return values(GRADED + member)
                .filter(value -> !value.matches("(?i)un(named|numbered) test|##DEFAULT"))
                .findFirst()
                .orElse("")
                .strip();
    }

    private Stream<String> values(String key) {
        return test.facts().stream()
                .filter(fact -> fact.startsWith(key + "="))
                .map(fact -> fact.substring(key.length() + 1));
    }

    private static BigDecimal numberIn(String text) {
        try {
            return new BigDecimal(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("states `" + text + "` as its marks", e);
        }
    }
}
