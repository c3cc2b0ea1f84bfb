package marker.server.support;

import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import marker.course.text.VisibleText;

/** One line for each event. No secret gets through, and no text can pass for a line of its own. */
public final class Log {
    /** Blanking a shorter one would garble ordinary words, and so give it away. */
    private static final int SHORTEST_SECRET = 8;

    private final Clock clock;
    private final Consumer<String> lines;
    private final List<String> secrets;

    public Log(Consumer<String> lines, Map<String, String> environment, Clock clock) {
        this.clock = clock;
        this.lines = lines;
        this.secrets = environment.entrySet().stream()
                .filter(variable -> variable.getKey().matches("MARKER_.*(TOKEN|SECRET|PASSWORD)"))
                .map(variable -> variable.getValue().strip())
                .filter(secret -> secret.length() >= SHORTEST_SECRET)
                .toList();
    }

    public void info(String message) {
        write("INFO", message);
    }

    public void warn(String message) {
        write("WARN", message);
    }

    public String withoutSecrets(String message) {
        String safe = message;
        for (String secret : secrets) {
            safe = safe.replace(secret, "<secret>");
        }
        return safe.replaceAll("\\bghs_[\\w.-]{20,}", "<secret>");
    }

    private void write(String level, String message) {
        lines.accept(clock.instant().truncatedTo(ChronoUnit.SECONDS) + " " + level + " "
                + VisibleText.oneLine(withoutSecrets(message).replaceAll("\\s*\\n\\s*", " ")));
    }
}
