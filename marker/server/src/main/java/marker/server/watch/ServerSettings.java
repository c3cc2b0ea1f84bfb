package marker.server.watch;

import java.net.URI;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.common.yaml.YamlMap;
import marker.common.yaml.YamlValue;
import marker.course.coursefile.Course;
import marker.course.coursefile.WebAddress;
import marker.server.mail.MailSettings;
import marker.server.queue.FeedbackLimit;
import org.jspecify.annotations.Nullable;

/**
 * The course file's {@code server} section.
 *
 * @param url the public address, with no slash at its end
 * @param sweep the time between two; null for none but those at the start and at deadlines
 * @param finalOnCommits whether the link on the commits of one who works alone may open their final report
 */
public record ServerSettings(
        @Nullable URI url,
        @Nullable Duration sweep,
        @Nullable Integer postsAMinute,
        FeedbackLimit ration,
        boolean finalOnCommits,

        ProxySignOn signOn,
        @Nullable MailSettings mail) {
    private static final String USUAL_SWEEP = "5m";
    private static final Pattern SPAN =
            Pattern.compile("([1-9]\\d{0,5}) *(s|secs?|seconds?|m|mins?|minutes?|h|hours?|d|days?)");

    public static ServerSettings of(Course course) {
        Optional<YamlMap> server = course.section("server")
                .map(section -> section.map("url", "sweep", "posts-a-minute", "ration", "final-on-commits"));
        Optional<YamlMap> ration = server.flatMap(map -> map.get("ration")).map(value -> value.map("every", "per-day"));
        return new ServerSettings(
                server.flatMap(map -> map.get("url"))
                        .map(url -> url.as(text -> WebAddress.parse(text, "https://marker.example.edu")))
                        .orElse(null),
                server.flatMap(map -> map.get("sweep"))
                        .map(sweep -> sweep.as(ServerSettings::sweep))
                        .orElse(sweep(USUAL_SWEEP))
                        .orElse(null),
                server.flatMap(map -> map.get("posts-a-minute"))
                        .map(posts -> posts.integer(2, 100_000))
                        .orElse(null),
                new FeedbackLimit(
                        ration.flatMap(map -> map.get("every"))
                                .map(every -> every.as(ServerSettings::span))
                                .orElse(Duration.ZERO),
                        ration.flatMap(map -> map.get("per-day"))
                                .map(most -> most.integer(1, 10_000))
                                .orElse(Integer.MAX_VALUE),
                        course.zone()),
                server.flatMap(map -> map.get("final-on-commits"))
                        .map(YamlValue::flag)
                        .orElse(true),
                ProxySignOn.of(course),
                MailSettings.of(course));
    }

    private static Optional<Duration> sweep(String text) {
        return text.equalsIgnoreCase("off") ? Optional.empty() : Optional.of(span(text));
    }

    private static Duration span(String text) {
        Matcher span = SPAN.matcher(text.toLowerCase(Locale.ROOT));
        if (span.matches()) {
            char unit = span.group(2).charAt(0);
            Duration time = Duration.parse((unit == 'd' ? "P" : "PT") + span.group(1) + unit);
            if (time.compareTo(Duration.ofDays(7)) <= 0) {
                return time;
            }
        }
        throw new IllegalArgumentException(
                "`" + text + "` is not a length of time up to a week; write it like `30s`, `10m` or `2h`");
    }
}
