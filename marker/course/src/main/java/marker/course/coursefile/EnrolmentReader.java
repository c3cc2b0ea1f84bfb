package marker.course.coursefile;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.Reasons;
import marker.common.yaml.YamlMap;
import marker.common.yaml.YamlValue;
import marker.course.roster.RepositoryPattern;
import org.jspecify.annotations.Nullable;

/** Reads the keys that say who hands in one assignment, and how. */
record EnrolmentReader(
        CoursePaths paths,
        YamlMap course,
        YamlMap own,
        @Nullable ZoneId zone) {
    private static final List<String> FOR_GIT = List.of("repositories", "organisation", "branch", "folder");

    Enrolment read() {
        if (own.get("submissions").isPresent()) {
            return downloaded();
        }
        Stream.of("worksheet", "times")
                .forEach(key -> own.get(key).ifPresent(value -> {
                    throw value.error(
                            "`" + key + "` goes with `submissions`; add a line like `submissions: download.zip`");
                }));
        boolean namesRepositories = Stream.of("repositories", "organisation", "distribute")
                .anyMatch(key -> own.get(key).isPresent());
        return (namesRepositories ? own.get("uploads") : inherited("uploads"))
                .flatMap(Uploads::read)
                .map(this::uploaded)
                .orElseGet(this::pushed);
    }

    private Enrolment downloaded() {
        refuseGitKeys("submissions");
        if (own.get("uploads").flatMap(Uploads::read).isPresent()) {
            throw own.required("uploads", "true").error("give `uploads` or `submissions`, not both");
        }
        if (zone == null && own.get("deadline").isPresent()) {
            own.get("worksheet").or(() -> own.get("times")).ifPresent(file -> {
                throw file.error(
                        "the times in this file have no time zone; add a line like `timezone: Europe/London` at the top");
            });
        }
        Download download = new Download(
                own.atLeastOne("submissions", "download.zip").stream()
                        .map(paths::any)
                        .toList(),
                own.items("worksheet").stream().map(paths::any).toList(),
                own.get("times").map(paths::existing).orElse(null),
                requireNonNullElse(zone, ZoneOffset.UTC));
        return new Enrolment(
                inherited("roster").map(paths::existing).orElse(null), null, null, "", null, download, false);
    }

    private Enrolment uploaded(Uploads limits) {
        refuseGitKeys("uploads");
        YamlValue roster = own.get("roster").orElseGet(() -> course.required("roster", "roster.csv"));
        return new Enrolment(paths.existing(roster), null, null, "", limits, null, false);
    }

    private Enrolment pushed() {
        YamlMap source =
                own.get("roster").isPresent() || own.get("organisation").isPresent() ? own : course;
        Optional<YamlValue> organisation = source.get("organisation");
        if (organisation.isPresent() && source.get("roster").isPresent()) {
            throw organisation.get().error("give `roster` or `organisation`, not both");
        }
        return new Enrolment(
                organisation.isPresent() ? null : paths.existing(source.required("roster", "roster.csv")),
                inherited("repositories").map(EnrolmentReader::pattern).orElse(null),
                organisation.map(YamlValue::text).orElse(null),
                inherited("prefix").map(YamlValue::text).orElse(""),
                null,
                null,
                organisation.isEmpty()
                        && inherited("distribute")
                                .filter(how -> how.isMap() || !how.text().matches("(?i)none|no|false|off"))
                                .isPresent());
    }

    private void refuseGitKeys(String way) {
        FOR_GIT.forEach(key -> own.get(key).ifPresent(value -> {
            throw value.error(
                    "`" + key + "` is for repositories, and this assignment has `" + way + "`; remove one of them");
        }));
    }

    private Optional<YamlValue> inherited(String key) {
        return own.get(key).or(() -> course.get(key));
    }

    private static String pattern(YamlValue value) {
        String text = value.text();
        try {
            RepositoryPattern.parse(text);
            return text;
        } catch (BadInputException e) {
            throw value.error(Reasons.of(e));
        }
    }
}
