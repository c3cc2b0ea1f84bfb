package marker.engine.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NotesTest {
    @Test
    void aFloodOfNotesIsCutButKeepsTheOneForStaff() {
        List<Note> flood = IntStream.range(0, 500)
                .mapToObj(i -> Note.of(Note.Kind.WITHHELD, "definition " + i / 2))
                .toList();
        Note flag = Note.of(Note.Kind.INFO, "The code was killed.").forStaff();

        assertThat(Notes.joined(flood, List.of(flag)))
                .hasSize(101)
                .doesNotHaveDuplicates()
                .startsWith(flood.get(0))
                .endsWith(flag);
    }
}
