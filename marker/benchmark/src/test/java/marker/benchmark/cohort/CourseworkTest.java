package marker.benchmark.cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import marker.common.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CourseworkTest {

    @ParameterizedTest
    @EnumSource
    void aSeedFixesACohortWithTheStatedShareOfFaults(Coursework coursework) {
        List<Solution> cohort = coursework.cohort(200, 7);

        assertThat(cohort).isEqualTo(coursework.cohort(200, 7)).isNotEqualTo(coursework.cohort(200, 8));
        assertThat(cohort.subList(0, 8)).isEqualTo(coursework.cohort(8, 7));
        assertThat(cohort).filteredOn(Solution::kind, Kind.WRONG).hasSize(40);
        assertThat(cohort).filteredOn(Solution::kind, Kind.BROKEN).hasSize(20);
        assertThat(cohort).noneMatch(solution -> solution.text().contains("$") || solution.kind() == Kind.ENDLESS);
    }

    @Test
    void twoThousandSolutionsDifferInMoreThanTheirNames() {
        assertThat(Coursework.DOCDIFF.cohort(2_000, 1).stream()
                        .map(solution -> solution.text().replaceAll("\\w+", "x")))
                .doesNotHaveDuplicates();
    }

    @Test
    void aCohortThatWouldRepeatItselfIsRefused() {
        assertThatThrownBy(() -> Coursework.DOCDIFF_JAVA.cohort(5_000, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("--size");
    }
}
