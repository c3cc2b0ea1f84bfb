package marker.course.hosting;

import java.net.URI;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The one git host of a course.
 *
 * @param named whether the course file gives the API, and so vouches that its repositories are behind it
 */
public record HostAddress(Service service, URI api, boolean named) {

    public static final HostAddress GITHUB_COM =
            new HostAddress(Service.GITHUB, URI.create("https://api.github.com"), false);

    public enum Service {
        GITHUB("GitHub"),
        GITLAB("GitLab"),
        GITEA("Gitea");

        private final String title;

        Service(String title) {
            this.title = title;
        }

        /** The environment variable whose name ends so, such as {@code TOKEN}. */
        public String variable(String ending) {
            return "MARKER_" + name() + "_" + ending;
        }

        @Override
        public String toString() {
            return title;
        }
    }

    /** From the addresses that a course file gives. */
    public static HostAddress of(@Nullable URI github, @Nullable URI gitlab, @Nullable URI gitea) {
        if (gitlab != null) {
            return new HostAddress(Service.GITLAB, gitlab, true);
        }
        if (gitea != null) {
            return new HostAddress(Service.GITEA, gitea, true);
        }
        return github == null ? GITHUB_COM : new HostAddress(Service.GITHUB, github, true);
    }

    public String tokenVariable() {
        return service.variable("TOKEN");
    }

    /** Where the host's pages and repositories are, with no slash at the end. */
    public URI site() {
        String authority = api.getRawAuthority()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^api\\.(github\\.com|.+\\.ghe\\.com)$", "$1");
        return URI.create(api.getScheme() + "://" + authority + api.getRawPath().replaceFirst("(/api/v\\d)?/*$", ""));
    }

    /** Whether it is shared by the whole world, and not run by the course's own institution. */
    public boolean isPublic() {
        return Set.of("github.com", "gitlab.com", "gitea.com", "codeberg.org").contains(site().getAuthority());
    }
}
