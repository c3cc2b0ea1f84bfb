package marker.course.distribute;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import marker.common.yaml.YamlMap;
import marker.common.yaml.YamlValue;
import marker.course.coursefile.CourseAssignment;

/**
 * An assignment's {@code distribute} key: where its repositories are made, and what they are called.
 *
 * @param pattern with {student} or {group} in it, and with {assignment} filled in
 */
public record Destination(String organisation, String pattern) {

    private static final String USUAL_NAME = "{assignment}-{student}";
    private static final String GAP = "\\{(student|group)}";

    /** Empty if the assignment's repositories are not made by the marker. */
    public static Optional<Destination> of(CourseAssignment assignment) {
        return Optional.ofNullable(assignment.distribute()).map(value -> read(value, assignment.id()));
    }

    /** A roster's groups may be tutorial groups, so they share a repository only if the name asks for it. */
    boolean byGroup() {
        return pattern.contains("{group}");
    }

    /** Only letters, digits and single hyphens are allowed on every host. */
    String nameFor(String studentOrGroup) {
        return plain(pattern.replaceAll(GAP, Matcher.quoteReplacement(studentOrGroup)));
    }

    static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9]+", "-")
                .replaceAll("^-|-$", "")
                .toLowerCase(Locale.ROOT);
    }

    private static Destination read(YamlValue value, String id) {
        Optional<YamlMap> map = value.isMap() ? Optional.of(value.map("organisation", "name")) : Optional.empty();
        return new Destination(
                map.map(keys -> keys.required("organisation", "example-course"))
                        .orElse(value)
                        .as(Destination::organisation),
                map.flatMap(keys -> keys.get("name"))
                        .map(name -> name.as(Destination::pattern))
                        .orElse(USUAL_NAME)
                        .replace("{assignment}", id));
    }

    private static String organisation(String text) {
        if (!text.matches("\\w[\\w.-]*(/\\w[\\w.-]*)*") || text.matches("(?i)true|yes|on")) {
            throw new IllegalArgumentException(
                    "`" + text + "` is not the name of an organisation; write it as in its address, like"
                            + " `example-course`, or `school/course` for a subgroup on GitLab");
        }
        return text;
    }

    private static String pattern(String text) {
        if (!text.replace("{assignment}", "").matches("[^{}]*" + GAP + "[^{}]*")) {
            throw new IllegalArgumentException(
                    "the name needs {student} or {group} once, and may have {assignment}; write it like '" + USUAL_NAME
                            + "'");
        }
        return text;
    }
}
