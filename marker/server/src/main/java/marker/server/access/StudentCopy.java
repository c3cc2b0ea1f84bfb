package marker.server.access;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.common.Folders;
import marker.course.report.Report;
import marker.course.report.ReportJson;
import marker.server.watch.AssignedRepository;
import marker.server.watch.CourseInForce;

/** A report as the server gives it to students: {@link Report#forStudent}, and without the paths that the server uses. */
public final class StudentCopy {
    private static final JsonMapper JSON = new JsonMapper();

    private final Pattern serverPath;

    public StudentCopy(CourseInForce course, AssignedRepository assigned, Path out) {
        this(Stream.concat(
                        Stream.of(
                                course.course().file().toAbsolutePath().resolveSibling("."),
                                assigned.assignment().setting().path(),
                                out,
                                Folders.cache(),
                                Path.of(System.getProperty("java.home")),
                                Path.of(System.getProperty("java.io.tmpdir"), "marker")),
                        Stream.of(assigned.repository())
                                .filter(key -> key.startsWith("/"))
                                .map(Path::of))
                .toList());
    }

    /** A path that begins like one of the {@code places} is cut to its last name. */
    StudentCopy(List<Path> places) {
        serverPath = Pattern.compile(places.stream()
                .map(place -> place.toAbsolutePath().normalize())
                .filter(place -> place.getNameCount() > 0)
                .map(Path::toString)
                .sorted(Comparator.comparing(String::length).reversed())
                .map(Pattern::quote)
                .collect(joining("|", "(?<![\\w./])(?:file:/*)?(?:", ")[^\\s`'\"():,]*")));
    }

    public Report of(Report report) {
        return edited(report, this::shortenPaths).forStudent();
    }

    /** For a group's page, which must not pass for that of the member whose report was found first. */
    public static Report inTheNameOf(String students, Report report) {
        return edited(report, json -> json.put("student", students));
    }

    /** Values and source lines are the student's own, and stay as they are. */
    private void shortenPaths(JsonNode json) {
        for (String field : List.of("message", "detail")) {
            if (json instanceof ObjectNode object && object.path(field).isTextual()) {
                object.put(
                        field,
                        serverPath
                                .matcher(object.path(field).asText())
                                .replaceAll(path ->
                                        Matcher.quoteReplacement(path.group().replaceFirst(".*/(?=.)", ""))));
            }
        }
        json.forEach(this::shortenPaths);
    }

    private static Report edited(Report report, Consumer<ObjectNode> edit) {
        try {
            ObjectNode json = (ObjectNode) JSON.reader()
                    .with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                    .readTree(ReportJson.write(report));
            edit.accept(json);
            return ReportJson.parse(JSON.writeValueAsBytes(json)).orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
