package marker.course.testing;

import com.sun.security.auth.module.UnixSystem;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** A headless browser that can reach only loopback. */
public final class Chromium {
    public static final int PHONE = 320;
    public static final int DESKTOP = 1100;

    private Chromium() {}

    public static ChromeDriver start() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Extras.require("chromium", "chromium-browser", "google-chrome")
                        .toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
        if (new UnixSystem().getUid() == 0) {
            options.addArguments("--no-sandbox");
        }
        // With both programs named, Selenium Manager never starts.
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Extras.require("chromedriver").toFile())
                        .build(),
                options);
    }

    /** @param scheme {@code light} or {@code dark} */
    public static void screen(ChromeDriver browser, int width, String scheme) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", width == PHONE));
        browser.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of(
                        "media",
                        "screen",
                        "features",
                        List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }
}
