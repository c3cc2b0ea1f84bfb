package marker.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import marker.course.testing.Accessibility;
import marker.course.testing.Chromium;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/** Chromium on the staff pages. With -Dscreenshots=DIR it keeps a picture of each page that it checks. */
final class StaffBrowser implements AutoCloseable {
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);

    final ChromeDriver driver = Chromium.start();

    StaffBrowser() {
        Chromium.screen(driver, Chromium.DESKTOP, "light");
    }

    void open(Object address) {
        driver.get(address.toString());
    }

    void signIn(URI server, String token) {
        open(server + "/staff/marking/");
        driver.manage().deleteAllCookies();
        open(server + "/staff/marking/");
        toNextPage(() -> fill("#token", token + Keys.ENTER));
    }

    /** To wherever the focus is. */
    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    void click(String selector) {
        driver.findElement(By.cssSelector(selector)).click();
    }

    void fill(String selector, String text) {
        driver.findElement(By.cssSelector(selector)).clear();
        driver.findElement(By.cssSelector(selector)).sendKeys(text);
    }

    void follow(String selector) {
        toNextPage(() -> click(selector));
    }

    /** Does something that leads to a new page, and waits for that page. */
    void toNextPage(Runnable action) {
        driver.executeScript("window.isOld = true");
        action.run();
        until(() ->
                Boolean.TRUE.equals(driver.executeScript("return !window.isOld && document.readyState === 'complete'"))
                        || has(".refusal"));
        assertThat(texts(".refusal")).isEmpty();
    }

    boolean has(String selector) {
        return !driver.findElements(By.cssSelector(selector)).isEmpty();
    }

    String text(String selector) {
        return driver.findElement(By.cssSelector(selector)).getText();
    }

    List<String> texts(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream()
                .map(element -> element.getText())
                .toList();
    }

    void awaitText(String selector, String text) {
        until(() -> text(selector).contains(text));
    }

    void until(BooleanSupplier condition) {
        Instant limit = Instant.now().plus(LONGEST_WAIT);
        while (!holds(condition)) {
            if (Instant.now().isAfter(limit)) {
                throw new AssertionError(
                        driver.getCurrentUrl() + " did not get there:\n" + text("body") + "\n" + scriptErrors());
            }
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
    }

    /** At a phone's width and a desktop's. No script may have failed, or have been refused by the page's policy. */
    void assertSound(String name) throws IOException {
        for (int width : List.of(Chromium.PHONE, Chromium.DESKTOP)) {
            Chromium.screen(driver, width, width == Chromium.PHONE ? "dark" : "light");
            if (System.getProperty("screenshots") != null) {
                Files.write(
                        Path.of(System.getProperty("screenshots"), name + "-" + width + ".png"),
                        driver.getScreenshotAs(OutputType.BYTES));
            }
            assertThat(Accessibility.faults(driver)).as(name + " at " + width).isEmpty();
            assertThat(driver.executeScript(
                            "return document.documentElement.scrollWidth <= document.documentElement.clientWidth"))
                    .as(name + " fits " + width)
                    .isEqualTo(true);
        }
        assertThat(scriptErrors()).isEmpty();
    }

    @Override
    public void close() {
        driver.quit();
    }

    private List<String> scriptErrors() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches("(?s).*(Failed to load resource|\\[DOM]).*"))
                .toList();
    }

    private static boolean holds(BooleanSupplier condition) {
        try {
            return condition.getAsBoolean();
        } catch (WebDriverException betweenPages) {
            return false;
        }
    }
}
