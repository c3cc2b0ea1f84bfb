package marker.course.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.chrome.ChromeDriver;

/** The other tests expect no faults, so this one shows that a fault would be found. */
@Tag("slow")
class AccessibilityTest {
    @Test
    void findsFaintTextOnAPageThatAllowsNoScript(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("page.html"), """
                <!DOCTYPE html><html lang="en"><title>Faint</title>
                <meta http-equiv="Content-Security-Policy" content="script-src 'none'">
                <p style="color: #ccc; background: #fff">Faint text</p>
                """);
        ChromeDriver browser = Chromium.start();
        try {
            Chromium.screen(browser, Chromium.PHONE, "light");
            browser.get(page.toUri().toString());
            assertThat(Accessibility.faults(browser)).singleElement().asString().startsWith("color-contrast at p");
        } finally {
            browser.quit();
        }
    }
}
