package marker.course.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.common.BadInputException;
import marker.common.Reasons;
import marker.course.github.GitHub;
import marker.course.github.HostedRepository;
import marker.course.hosting.HostException;
import marker.course.student.StudentId;

/** The repositories of a GitHub organisation whose names start with a prefix. The rest of a name is a student's id. */
public record Organisation(String name, String prefix) {
    private static final Pattern FORM = Pattern.compile("github:([A-Za-z0-9_-]+)(?:[/\\\\]([A-Za-z0-9._-]*)\\*?)?");
    private static final Pattern STAFF_NAME = Pattern.compile("(?i)template|starter|solutions?|reference|staff");

    /** Empty if the text does not start with {@code github:}. */
    public static Optional<Organisation> parse(String text) {
        if (!text.startsWith("github:")) {
            return Optional.empty();
        }
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new BadInputException("write the organisation and the start of its repositories' names like this:"
                    + " github:example-course/wordle-");
        }
        return Optional.of(new Organisation(parts.group(1), parts.group(2) == null ? "" : parts.group(2)));
    }

    /** Asks GitHub for the list. */
    public Roster roster(GitHub github) {
        List<HostedRepository> all = repositories(github);
        // With `wordle`, `wordle-a` is meant and `wordle2-a` is not.
        boolean hyphenLeftOut = prefix.matches(".*[^-]") && all.stream().anyMatch(each -> starts(each, prefix + "-"));
        String start = hyphenLeftOut ? prefix + "-" : prefix;
        List<Roster.Entry> entries = new ArrayList<>();
        for (HostedRepository repository : all) {
            if (starts(repository, start)) {
                String id = repository.name().name().substring(start.length());
                entries.add(new Roster.Entry(
                        new StudentId(id),
                        repository.cloneUrl(),
                        entries.size() + 1,
                        Map.of(Detail.USERNAME, id),
                        "clone_url"));
            }
        }
        if (entries.isEmpty()) {
            throw new BadInputException("the marker can see " + all.size() + " repositories in " + name
                    + ", and none has a name that starts with `" + prefix + "`; check the prefix, and that "
                    + GitHub.TOKEN_VARIABLE + " may read the students' repositories");
        }
        return new Roster(entries, warnings(github, entries));
    }

    private List<HostedRepository> repositories(GitHub github) {
        try {
            return github.repositories(name);
        } catch (HostException e) {
            throw new BadInputException(
                    "cannot list the repositories of " + name + " (" + Reasons.of(e) + "); check the name, and "
                            + GitHub.TOKEN_VARIABLE,
                    e);
        }
    }

    private static boolean starts(HostedRepository repository, String start) {
        String name = repository.name().name();
        return name.length() > start.length() && name.regionMatches(true, 0, start, 0, start.length());
    }

    private static List<String> warnings(GitHub github, List<Roster.Entry> entries) {
        List<String> warnings = new ArrayList<>();
        if (!github.hasCredentials()) {
            warnings.add(GitHub.TOKEN_VARIABLE + " is not set, so students with private repositories were not found.");
        }
        List<String> staff = entries.stream()
                .map(entry -> entry.student().text())
                .filter(STAFF_NAME.asMatchPredicate())
                .toList();
        if (!staff.isEmpty()) {
            warnings.add("These were treated as students, but may be staff repositories: " + Reasons.some(staff) + ".");
        }
        return warnings;
    }
}
