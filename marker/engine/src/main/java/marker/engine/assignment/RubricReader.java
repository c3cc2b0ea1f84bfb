package marker.engine.assignment;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import marker.common.yaml.YamlMap;
import marker.common.yaml.YamlValue;
import marker.engine.result.Rubric;

/** Reads a manual task's `rubric`: a list of items, or for short a map from each title to its marks. */
final class RubricReader {
    static final String[] KEYS = {"title", "id", "marks", "deduct", "levels"};

    private static final int MOST_ITEMS = 200;

    private final BigDecimal outOf;
    private final Map<String, Rubric.Item> items = new LinkedHashMap<>();

    private RubricReader(BigDecimal outOf) {
        this.outOf = outOf;
    }

    static Rubric read(YamlValue value, BigDecimal outOf) {
        RubricReader reader = new RubricReader(outOf);
        reader.addAll(value, "");
        Rubric rubric = new Rubric(List.copyOf(reader.items.values()));
        BigDecimal best = rubric.criteria().stream()
                .map(criterion -> rubric.items().stream()
                        .filter(item -> !item.deduction() && item.criterion().equals(criterion))
                        .map(Rubric.Item::marks)
                        .reduce(BigDecimal.ZERO, BigDecimal::max))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        if (best.compareTo(outOf) > 0) {
            throw value.error("the best levels add up to " + best.toPlainString() + ", but the task has "
                    + outOf.toPlainString() + " marks; change the levels, or the task's `marks`");
        }
        return rubric;
    }

    private void addAll(YamlValue value, String criterion) {
        if (!value.isMap()) {
            value.items().forEach(item -> addListed(item, criterion));
            return;
        }
        value.entries().forEach((title, marks) -> {
            boolean isHeading =
                    criterion.isEmpty() && (marks.isMap() || !marks.items().equals(List.of(marks)));
            if (isHeading && title.equalsIgnoreCase("deductions")) {
                addDeductions(marks);
            } else if (isHeading) {
                addAll(marks, title.equalsIgnoreCase("levels") ? "" : title);
            } else {
                add(
                        marks,
                        Optional.empty(),
                        criterion,
                        title,
                        marks,
                        marks.text().startsWith("-"));
            }
        });
    }

    private void addDeductions(YamlValue value) {
        if (value.isMap()) {
            value.entries().forEach((title, marks) -> add(marks, Optional.empty(), "", title, marks, true));
            return;
        }
        for (YamlValue item : value.items()) {
            YamlMap yaml = item.map("title", "id", "marks", "deduct");
            YamlValue marks = yaml.get("marks").orElseGet(() -> yaml.required("deduct", "1"));
            add(
                    item,
                    yaml.get("id"),
                    "",
                    yaml.required("title", "Magic numbers").text(),
                    marks,
                    true);
        }
    }

    private void addListed(YamlValue item, String criterion) {
        YamlMap yaml = item.map(KEYS);
        String title = yaml.required("title", "Clear structure").text();
        List<YamlValue> values = Stream.of("marks", "deduct", "levels")
                .flatMap(key -> yaml.get(key).stream())
                .toList();
        if (values.size() != 1 || (!criterion.isEmpty() && yaml.get("marks").isEmpty())) {
            throw item.error(
                    criterion.isEmpty()
                            ? "give this exactly one of `marks` (a level), `deduct` (a deduction) and `levels` (a criterion)"
                            : "a level needs `marks`, and can have neither `deduct` nor `levels`");
        }
        YamlValue value = values.get(0);
        if (yaml.get("levels").isPresent()) {
            addAll(value, title);
        } else {
            add(
                    item,
                    yaml.get("id"),
                    criterion,
                    title,
                    value,
                    yaml.get("deduct").isPresent() || value.text().startsWith("-"));
        }
    }

    private void add(
            YamlValue place,
            Optional<YamlValue> id,
            String criterion,
            String title,
            YamlValue value,
            boolean deduction) {
        BigDecimal marks = value.as(RubricReader::size);
        if (marks.compareTo(outOf) > 0) {
            throw value.error("this is more than the task's " + outOf.toPlainString() + " marks; make it smaller");
        }
        String key = id.map(YamlValue::text).orElse(criterion.isEmpty() ? title : criterion + ": " + title);
        if (items.putIfAbsent(key, new Rubric.Item(key, deduction ? "" : criterion, title, marks, deduction)) != null) {
            throw place.error("the rubric already has `" + key + "`; give this item another title");
        }
        if (items.size() > MOST_ITEMS) {
            throw place.error("a rubric can have " + MOST_ITEMS + " items; split the task");
        }
    }

    private static BigDecimal size(String text) {
        if (!text.matches("[-+]?(\\d{1,9}(\\.\\d{1,9})?|\\.\\d{1,9})")) {
            throw new IllegalArgumentException("`" + text + "` is not a number of marks; write it like `2` or `0.5`");
        }
        return new BigDecimal(text).abs();
    }
}
