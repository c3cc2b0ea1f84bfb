package marker.course.distribute;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import marker.course.roster.Detail;
import marker.course.roster.Roster;
import marker.course.student.StudentId;
import org.junit.jupiter.api.Test;

class RecipientsTest {

    @Test
    void anyIdsGetNamesThatAreDistinctAndThatEveryHostTakes() {
        List<Recipient> all = recipients(
                "{student}",
                Map.of(),
                "a.b,",
                "a_b,",
                "Zoë@example.org,",
                "学生,",
                "学员,",
                "x".repeat(200) + ",",
                "work.git,");

        assertThat(all)
                .map(Recipient::name)
                .doesNotHaveDuplicates()
                .contains("zoe-example-org", "work-git")
                .allMatch(name -> name.matches("[a-z0-9]+(-[a-z0-9]+)*") && name.length() <= 100);
    }

    @Test
    void groupsShareOnlyIfTheNameAsksForIt() {
        assertThat(recipients("w-{student}", Map.of(), "a,Red", "b,red", "c,"))
                .map(Recipient::name)
                .containsExactly("w-a", "w-b", "w-c");
        assertThat(recipients("w-{group}", Map.of(), "a,Red", "b,red", "c,"))
                .map(Recipient::name)
                .containsExactly("w-red", "w-c");
    }

    @Test
    void groupsThatAreRenumberedKeepTheirWorkAndANewGroupGetsNoneOfIt() {
        Map<String, String> owners = Map.of("a", "group 1", "b", "group 2");

        assertThat(recipients("w-{group}", owners, "new,1", "a,2", "b,3"))
                .map(Recipient::owner)
                .containsExactly("group 1'", "group 1", "group 2");
    }

    @Test
    void aGroupIsOneInAnyUnicodeFormAndANearMissIsPointedOut() {
        assertThat(recipients("{group}", Map.of(), "a,Caf\u00e9", "b,Cafe\u0301"))
                .hasSize(1);
        assertThat(Recipients.lookalikes(entries("a,Team 1", "b,team1", "c,Team 2", "d,team 2", "e,")))
                .containsExactly("team 1", "team1");
    }

    private static List<Roster.Entry> entries(String... rows) {
        return Stream.of(rows)
                .map(row -> row.split(",", -1))
                .map(cells -> new Roster.Entry(new StudentId(cells[0]), "", 1, Map.of(Detail.GROUP, cells[1]), ""))
                .toList();
    }

    private static List<Recipient> recipients(String pattern, Map<String, String> owners, String... rows) {
        return Recipients.of(
                entries(rows),
                new Destination("course", pattern),
                student -> Optional.ofNullable(owners.get(student.text())));
    }
}
