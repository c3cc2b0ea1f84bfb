package marker.app.options;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import marker.common.BadInputException;
import marker.course.batch.CohortRun;
import marker.course.cohort.Cohort;
import marker.course.git.GitAccess;
import marker.course.github.GitHub;
import marker.course.roster.Organisation;
import marker.course.roster.RepositoryPattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that read a cohort's work. */
public final class CohortOptions {
    public static final String SUBMISSIONS =
            "The cohort: a folder of student folders or git repositories, a roster, a zip (also from"
                    + " Moodle or Canvas), or github:ORGANISATION/PREFIX.";

    @Option(
            names = "--repository-pattern",
            paramLabel = "ADDRESS",
            description = "The address of each repository, if the roster has none:"
                    + " https://github.com/ORG/{assignment}-{username}.")
    private @Nullable String pattern;

    @Option(
            names = "--github-api",
            paramLabel = "URL",
            description = "The API address, for github:ORGANISATION/PREFIX on an Enterprise Server:"
                    + " https://HOST/api/v3.")
    private URI api = GitHub.DEFAULT_API;

    /** Repositories are mirrored in the output folder {@code reports}. */
    public Cohort open(Path submissions, Path reports, String assignment) {
        GitAccess access = GitAccess.of(System.getenv(GitHub.TOKEN_VARIABLE), System.getenv());
        Path work = CohortRun.workFolder(reports);
        Optional<Organisation> organisation = Organisation.parse(submissions.toString());
        if (organisation.isEmpty()) {
            return Cohort.openWith(
                    submissions,
                    work,
                    access,
                    pattern == null ? null : RepositoryPattern.parse(pattern).with("assignment", assignment));
        }
        if (pattern != null) {
            throw new BadInputException("--repository-pattern is for a roster; leave it out with an organisation");
        }
        return Cohort.open(organisation.get(), GitHub.connect(api, System.getenv()), work, access);
    }
}
