package marker.course.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.openqa.selenium.chrome.ChromeDriver;

/** Runs axe-core on the page that a browser shows. A page's content security policy does not stop it. */
public final class Accessibility {
    private static final String RUN = """
            const done = arguments[0];
            axe.run({runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"],
                     resultTypes: ["violations"], preload: false})
              .then(found => done(found.violations.flatMap(rule => rule.nodes.map(node =>
                      `${rule.id} at ${node.target}: ${node.failureSummary}`))),
                    error => done([`axe-core failed: ${error}`]));
            """;

    private Accessibility() {}

    /** One text for each element that breaks a rule of WCAG 2.2 at level A or AA. What is folded away is skipped. */
    public static List<String> faults(ChromeDriver browser) {
        if (Boolean.TRUE.equals(browser.executeScript("return !window.axe?.run"))) {
            browser.executeScript(axeCore());
        }
        List<?> faults = (List<?>) requireNonNull(browser.executeAsyncScript(RUN));
        return faults.stream().map(String::valueOf).toList();
    }

    private static String axeCore() {
        try (InputStream in = requireNonNull(Accessibility.class.getResourceAsStream("/axe.min.js"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
