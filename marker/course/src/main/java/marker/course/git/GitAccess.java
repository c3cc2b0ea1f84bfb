package marker.course.git;

import java.net.URL;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import marker.common.BadInputException;
import marker.common.MarkingException;
import marker.course.github.GitHub;
import marker.course.github.RepositoryName;
import marker.course.hosting.HostAddress;
import marker.course.hosting.HostException;
import marker.course.hosting.RestClient;
import org.jspecify.annotations.Nullable;

/**
 * How to reach other hosts.
 *
 * @param tokenHosts the only hosts that get the token, each as {@code host} or {@code host:port}
 * @param home the folder that holds {@code .ssh}
 * @param sshAgent the socket of an ssh agent
 * @param timeout how long a host may stay silent
 * @param ownTokens a repository's own token, such as an App's, which is used in place of {@code token}
 */
public record GitAccess(
        @Nullable String token,
        Set<String> tokenHosts,
        Path home,
        @Nullable Path sshAgent,
        Duration timeout,
        Function<RemoteAddress, Optional<String>> ownTokens) {
    static final String TOKEN_VARIABLE = "MARKER_GITHUB_TOKEN";

    static final String HOSTS_VARIABLE = "MARKER_GIT_HOSTS";

    private static final Pattern HOST = Pattern.compile("(?:https?://)?((?:[\\w.-]+|\\[[0-9a-f:]+])(?::\\d+)?)/?");

    public GitAccess {
        token = token == null || token.isBlank() ? null : token.strip();
        tokenHosts = Set.copyOf(tokenHosts);
    }

    public GitAccess(
            @Nullable String token, Set<String> tokenHosts, Path home, @Nullable Path sshAgent, Duration timeout) {
        this(token, tokenHosts, home, sshAgent, timeout, address -> Optional.empty());
    }

    /** How to reach a course's repositories: with the token of its own host, and no other. */
    public static GitAccess forCourse(HostAddress host, GitHub github, Map<String, String> environment) {
        if (host.service() == HostAddress.Service.GITHUB) {
            return through(github, environment);
        }
        String token = RestClient.token(environment, host.tokenVariable());
        GitAccess usual = of(token, environment);
        Set<String> hosts = new HashSet<>(usual.tokenHosts());
        hosts.remove("github.com");
        hosts.add(host.api().getAuthority().toLowerCase(Locale.ROOT));
        return new GitAccess(token, hosts, usual.home(), usual.sshAgent(), usual.timeout());
    }

    /** With the credentials that GitHub's API is called with, which its own host may be sent too. */
    public static GitAccess through(GitHub github, Map<String, String> environment) {
        GitAccess usual = of(environment.get(TOKEN_VARIABLE), environment);
        Set<String> hosts = new HashSet<>(Set.of(github.gitHost()));
        // An Enterprise Server's token is none of github.com's business.
        if (!environment.getOrDefault(HOSTS_VARIABLE, "").isBlank()) {
            hosts.addAll(usual.tokenHosts);
        }
        return new GitAccess(
                usual.token, hosts, usual.home, usual.sshAgent, usual.timeout, address -> tokenFrom(github, address));
    }

    public static GitAccess of(@Nullable String token, Map<String, String> environment) {
        String hosts = environment.getOrDefault(HOSTS_VARIABLE, "");
        String agent = environment.getOrDefault("SSH_AUTH_SOCK", "");
        return new GitAccess(
                token,
                hosts.isBlank() ? Set.of("github.com") : parseHosts(hosts),
                Path.of(System.getProperty("user.home")),
                agent.isEmpty() ? null : Path.of(agent),
                Duration.ofMinutes(1));
    }

    /** With the token for this repository. */
    GitAccess at(RemoteAddress address) {
        return address.isHttp()
                ? new GitAccess(ownTokens.apply(address).orElse(token), tokenHosts, home, sshAgent, timeout)
                : this;
    }

    private static Optional<String> tokenFrom(GitHub github, RemoteAddress address) {
        Optional<RepositoryName> name = RepositoryName.of(address.toString());
        boolean hosted = address.toString().toLowerCase(Locale.ROOT).contains("://" + github.gitHost() + "/");
        try {
            return name.isPresent() && hosted ? github.gitToken(name.get()) : Optional.empty();
        } catch (HostException e) {
            throw new MarkingException("Could not fetch " + address + ". " + e.getMessage(), e);
        }
    }

    /** Whether the address is on a listed host. Rosters may hold addresses that students typed in. */
    boolean trusts(URL url) {
        String host = url.getHost().toLowerCase(Locale.ROOT);
        int port = url.getPort() < 0 ? url.getDefaultPort() : url.getPort();
        return tokenHosts.contains(host) || tokenHosts.contains(host + ":" + port);
    }

    @Override
    public String toString() {
        return "GitAccess to " + tokenHosts;
    }

    private static Set<String> parseHosts(String list) {
        return Pattern.compile("[,\\s]+")
                .splitAsStream(list.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .map(word -> {
                    Matcher host = HOST.matcher(word);
                    if (!host.matches()) {
                        throw new BadInputException(HOSTS_VARIABLE
                                + " must list host names only, such as `github.com,git.example.edu:8443`");
                    }
                    return host.group(1);
                })
                .collect(Collectors.toSet());
    }
}
