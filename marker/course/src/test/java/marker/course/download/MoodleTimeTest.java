package marker.course.download;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MoodleTimeTest {
    private static final ZoneId LONDON = ZoneId.of("Europe/London");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Tuesday, 16 March 2027, 4:58 PM", "Tuesday, March 16, 2027, 4:58\u202FPM",
                        "Tuesday, 16 March 2027, 16:58", "Dienstag, 16. März 2027, 16:58",
                "mardi 16 mars 2027, 16:58", "martes, 16 de marzo de 2027, 16:58",
                        "martes, 16 de marzo de 2027, 4:58 p. m.", "martedì, 16 marzo 2027, 16:58",
                "dinsdag, 16 maart 2027, 16:58", "terça-feira, 16 mar. 2027, 16:58", "dimarts, 16 de març 2027, 16:58",
                        "tiistaina 16. maaliskuuta 2027, 16.58",
                "wtorek, 16 marca 2027, 16:58", "вторник, 16 марта 2027, 16:58", "16 Mart 2027, Salı, 16:58",
                        "2027年 03月 16日(火曜日) 16:58",
                "2027年03月16日 星期二 下午4:58", "16/03/2027 16:58", "3/16/27 4:58 PM", "2027-03-16 16:58:00"
            })
    void aTimeIsReadInAnyLanguage(String text) {
        assertThat(MoodleTime.parse(text, null, LONDON))
                .contains(new TimeSpan(Instant.parse("2027-03-16T16:58:00Z"), Instant.parse("2027-03-16T16:58:59Z")));
    }

    @Test
    void theDayOfTheWeekSaysWhichMonthAWordIs() {
        assertThat(Stream.of("utorak, 19. listopada 2027., 16:58", "piątek, 19 listopada 2027, 16:58")
                        .map(text -> MoodleTime.parse(text, null, LONDON)
                                .orElseThrow()
                                .first()
                                .atZone(LONDON)
                                .getMonthValue()))
                .containsExactly(10, 11);
    }

    @Test
    void anHourThatHappensTwiceStandsForBoth() {
        assertThat(MoodleTime.parse("Sunday, 31 October 2027, 1:30 AM", null, LONDON))
                .contains(new TimeSpan(Instant.parse("2027-10-31T00:30:00Z"), Instant.parse("2027-10-31T01:30:59Z")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "03/04/2027 16:58",
                "19 listopada 2027, 16:58",
                "31 February 2027, 4:58 PM",
                "46462.7",
                "16 March, 16:58"
            })
    void whatHasNoSingleMeaningIsNotRead(String text) {
        assertThat(MoodleTime.parse(text, null, LONDON)).isEmpty();
    }
}
