package marker.course.student;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudentIdTest {
    @ParameterizedTest
    @ValueSource(strings = {"k1234567", "007", "two words", "été", "学生", "a.b@example.org", "50% #1"})
    void anOrdinaryIdIsItsOwnFolderName(String id) {
        assertThat(new StudentId(id).folderName()).isEqualTo(id);
    }

    @Test
    void otherIdsGetDistinctNamesInsideTheFolder() {
        assertThat(Stream.of(".", "..", "../up", "/root", "a/b", "a\\b", "a\nb", "a\0b", "é".repeat(200))
                        .map(id -> new StudentId(id).folderName()))
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("[\\w-]{1,40}~[0-9a-f]{12}"));
    }
}
