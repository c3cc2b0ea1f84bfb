package marker.course.coursefile;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.Spelling;
import marker.common.yaml.YamlMap;
import marker.common.yaml.YamlValue;
import org.jspecify.annotations.Nullable;

/** Reads course.yaml. */
final class CourseReader {
    /** Given for the whole course, for one assignment, or both. */
    private static final List<String> INHERITED_KEYS = List.of(
            "roster",
            "repositories",
            "organisation",
            "prefix",
            "branch",
            "grace",
            "late",
            "extensions",
            "appeals",
            "uploads",
            "late-days",
            "distribute");

    private static final List<String> SECTIONS = List.of("github", "gitlab", "gitea", "mail", "server", "sign-on");
    static final String[] KEYS =
            keys(Stream.concat(Stream.of("format", "timezone", "out", "assignments"), SECTIONS.stream())
                    .toArray(String[]::new));
    static final String[] ASSIGNMENT_KEYS = keys(
            "path",
            "folder",
            "deadline",
            "task-deadlines",
            "weight",
            "brief",
            "kit",
            "submissions",
            "worksheet",
            "times");
    static final String[] GITHUB_KEYS = {"api"};

    private static final Pattern SPAN =
            Pattern.compile("(?i)0|(\\d{1,5}) *(s|secs?|seconds?|m|mins?|minutes?|h|hours?)");

    private static final Pattern WINDOW = Pattern.compile("(?i)0|none|(\\d{1,3}) *(h|hours?|d|days?|w|weeks?)");

    private final Path file;
    private final YamlMap course;
    private final CoursePaths paths;
    private final @Nullable ZoneId zone;
    private final Map<String, Integer> idLines = new HashMap<>();

    private CourseReader(Path file, YamlMap course) {
        this.file = file;
        this.course = course;
        this.paths = new CoursePaths(file);
        this.zone =
                course.get("timezone").map(name -> name.as(CourseReader::zone)).orElse(null);
    }

    static Course read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException("There is no course file " + file + ". Give the path of your course.yaml.");
        }
        YamlValue root = YamlValue.read(file);
        if (root.isMap() && root.entries().containsKey("parts")) {
            throw new BadInputException(file + " is an assignment, not a course. Give a course.yaml, or mark it with"
                    + " `marker mark <assignment folder> <submissions>`.");
        }
        return new CourseReader(file, root.map(KEYS)).course();
    }

    private Course course() {
        course.requireFormat(1);
        course.get("gitea").filter(gitea -> course.get("gitlab").isPresent()).ifPresent(gitea -> {
            throw gitea.error("a course has one git host; give `gitea` or `gitlab`, not both");
        });
        Map<String, YamlValue> sections = new HashMap<>();
        SECTIONS.forEach(key -> course.get(key).ifPresent(section -> sections.put(key, section)));
        return new Course(
                file,
                requireNonNullElse(zone, ZoneOffset.UTC),
                course.get("out").map(paths::any).orElse(Path.of("reports")),
                course.get("github")
                        .flatMap(github -> github.map(GITHUB_KEYS).get("api"))
                        .map(api -> api.as(CourseReader::address))
                        .orElse(null),
                course.atLeastOne("assignments", "[{path: reference/docdiff, deadline: 2027-01-19 17:00}]").stream()
                        .map(this::assignment)
                        .toList(),
                sections);
    }

    private CourseAssignment assignment(YamlValue value) {
        YamlMap own = value.map(ASSIGNMENT_KEYS);
        Path path = paths.existing(own.required("path", "reference/docdiff"));
        String id = idOf(path);
        Integer earlier = idLines.putIfAbsent(id.toLowerCase(Locale.ROOT), value.line());
        if (earlier != null) {
            throw value.error("the assignment `" + id + "` is already on line " + earlier + "; list it once, and use"
                    + " `task-deadlines` or an extension list for its other deadlines");
        }
        Enrolment enrolment = new EnrolmentReader(paths, course, own, zone).read();
        List<Deadline> deadlines = deadlines(own);
        LateDayLimits lateDays = LateDayLimits.read(course, own);
        return new CourseAssignment(
                id,
                path,
                value.line(),
                enrolment,
                inherited(own, "branch")
                        .filter(branch -> enrolment.usesGit())
                        .map(branch -> branch.text().replaceFirst("^refs/heads/", ""))
                        .orElse(null),
                own.get("folder").map(folder -> folder.as(CourseReader::folder)).orElse(""),
                deadlines,
                inherited(own, "grace")
                        .map(grace -> grace.as(CourseReader::span))
                        .orElse(Duration.ZERO),
                inherited(own, "late")
                        .filter(late -> late.isMap() || !late.text().equalsIgnoreCase("none"))
                        .map(LatePolicy::read)
                        .orElse(null),
                inherited(own, "extensions").map(paths::existing).orElse(null),
                own.get("weight").map(weight -> weight.as(CourseReader::weight)).orElse(null),
                inherited(own, "appeals")
                        .map(window -> window.as(CourseReader::window))
                        .orElse(Duration.ZERO),
                // With no roster, a download's ids are its own, so no budget can follow a student into it.
                deadlines.isEmpty() || (enrolment.download() != null && enrolment.roster() == null)
                        ? lateDays.unusable()
                        : lateDays,
                own.get("brief")
                        .map(brief -> Brief.read(brief, paths::existing))
                        .orElse(null),
                own.get("kit").map(paths::any).orElse(null),
                enrolment.distributed() ? inherited(own, "distribute").orElseThrow() : null);
    }

    /** Only the id is read, so that a fault elsewhere in a scheme cannot stop a snapshot. */
    private static String idOf(Path path) {
        Path whole = path.toAbsolutePath().normalize();
        Path folder = Files.isDirectory(whole) ? whole : requireNonNull(whole.getParent());
        return Stream.of(path, path.resolve("assignment.yaml"), path.resolve("assignment.yml"))
                .filter(Files::isRegularFile)
                .findFirst()
                .map(scheme -> YamlValue.read(scheme).entries().get("id"))
                .map(YamlValue::text)
                .orElse(String.valueOf(folder.getFileName()));
    }

    private List<Deadline> deadlines(YamlMap own) {
        if (own.get("deadline").isEmpty() && own.get("task-deadlines").isEmpty()) {
            return List.of();
        }
        YamlValue usual = own.required("deadline", "2027-01-19 17:00");
        List<Deadline> deadlines = new ArrayList<>(List.of(new Deadline(time(usual), List.of(), usual.line())));
        Set<String> named = new HashSet<>();
        for (YamlValue item : own.items("task-deadlines")) {
            YamlMap group = item.map("tasks", "deadline");
            List<String> tasks = new ArrayList<>();
            for (YamlValue task : group.atLeastOne("tasks", "[1, 2]")) {
                if (!named.add(task.text())) {
                    throw task.error("task `" + task.text() + "` already has a deadline; name it once");
                }
                tasks.add(task.text());
            }
            deadlines.add(new Deadline(time(group.required("deadline", "2027-01-19 17:00")), tasks, item.line()));
        }
        return deadlines;
    }

    private ZonedDateTime time(YamlValue value) {
        return value.as(text -> {
            WrittenTime time = WrittenTime.parse(text, null);
            if (zone == null && time.offset() == null) {
                throw new IllegalArgumentException(
                        "this time has no time zone; add a line like `timezone: Europe/London` at the top");
            }
            return time.in(requireNonNullElse(zone, ZoneOffset.UTC), null);
        });
    }

    private Optional<YamlValue> inherited(YamlMap own, String key) {
        return own.get(key).or(() -> course.get(key));
    }

    private static ZoneId zone(String name) {
        // Some abbreviations are ids too, but mean a fixed offset that misses summer time.
        List<String> names = ZoneId.getAvailableZoneIds().stream()
                .filter(id -> id.contains("/") || id.equals("UTC") || id.equals("GMT"))
                .toList();
        return names.stream()
                .filter(name.replace(' ', '_')::equalsIgnoreCase)
                .findFirst()
                .map(ZoneId::of)
                .orElseThrow(() -> new IllegalArgumentException("`" + name + "` is not the name of a time zone; "
                        + Spelling.nearest(name, names)
                                .filter(near -> near.contains("/"))
                                .map(near -> "did you mean `" + near + "`?")
                                .orElse("write it like `Europe/London` or `America/New_York`")));
    }

    private static URI address(String text) {
        if (!text.matches("https?://([\\w.-]+|\\[[0-9a-fA-F:]+])(:\\d{1,5})?(/[\\w./~-]*)?")) {
            throw new IllegalArgumentException("`api` must be an address like `https://api.github.com` or"
                    + " `https://github.example.edu/api/v3`, with no password in it");
        }
        return URI.create(text.replaceFirst("/+$", ""));
    }

    private static String folder(String text) {
        List<String> names = Stream.of(text.split("[/\\\\]", -1))
                .filter(name -> !name.isEmpty() && !name.equals("."))
                .toList();
        if (names.contains("..")) {
            throw new IllegalArgumentException("`folder` must be inside the repository, like `coursework-1`");
        }
        return String.join("/", names);
    }

    private static Duration span(String text) {
        Matcher span = SPAN.matcher(text);
        if (!span.matches()) {
            throw new IllegalArgumentException("`" + text + "` is not a length of time; write it like `5m` or `2h`");
        }
        if (span.group(1) == null) {
            return Duration.ZERO;
        }
        return Duration.parse("PT" + span.group(1) + span.group(2).charAt(0));
    }

    private static BigDecimal weight(String text) {
        if (!text.matches("\\d{1,6}(\\.\\d{1,6})? ?%?")) {
            throw new IllegalArgumentException("`" + text + "` is not a weight; write it like `30` or `12.5`");
        }
        return new BigDecimal(text.replaceAll("[ %]", ""));
    }

    private static Duration window(String text) {
        Matcher window = WINDOW.matcher(text);
        if (!window.matches()) {
            throw new IllegalArgumentException(
                    "`" + text + "` is not a length of time; write it like `7 days`, `2 weeks` or `48h`");
        }
        if (window.group(1) == null) {
            return Duration.ZERO;
        }
        int hours = switch (Character.toLowerCase(window.group(2).charAt(0))) {
            case 'w' -> 7 * 24;
            case 'd' -> 24;
            default -> 1;
        };
        return Duration.ofHours(hours * Long.parseLong(window.group(1)));
    }

    private static String[] keys(String... own) {
        return Stream.concat(Stream.of(own), INHERITED_KEYS.stream()).toArray(String[]::new);
    }
}
