package marker.course.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import marker.course.html.Pages;
import marker.course.student.Names;
import marker.course.student.StudentId;
import marker.course.testing.Accessibility;
import marker.course.testing.Chromium;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;

@Tag("slow")
class GradebookPageTest {
    @Test
    void itFitsAPhoneAndShowsNamesAsText(@TempDir Path folder) throws IOException {
        StudentId student = new StudentId("<b>k1</b>");
        Gradebook gradebook = new Gradebook(
                List.of(
                        new Gradebook.Column("words", "Words & <i>more</i>", new BigDecimal(30), BigDecimal.TEN, false),
                        new Gradebook.Column("essay", "Essay", new BigDecimal(70), null, false)),
                List.of(new Gradebook.Row(
                        student,
                        Identities.Identity.UNKNOWN,
                        List.of(
                                new Gradebook.Cell(BigDecimal.ONE, BigDecimal.TEN, "", true, true),
                                new Gradebook.Cell(null, BigDecimal.ZERO, "Not marked yet", false, false)),
                        null)));
        Path page = Files.writeString(
                folder.resolve("gradebook.html"),
                Pages.course(gradebook, new Names(Map.of(student, "Given Family")), List.of("gradebook.csv")));
        ChromeDriver browser = Chromium.start();
        try {
            browser.get(page.toUri().toString());
            for (int width : List.of(Chromium.PHONE, Chromium.DESKTOP)) {
                Chromium.screen(browser, width, width == Chromium.PHONE ? "light" : "dark");
                assertThat(Accessibility.faults(browser)).isEmpty();
            }
            assertThat(browser.findElement(By.tagName("body")).getText())
                    .contains("<b>k1</b>", "Given Family", "<i>more</i>", "No total yet for 1 student");
        } finally {
            browser.quit();
        }
    }
}
