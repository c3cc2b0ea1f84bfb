package marker.engine.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import marker.engine.result.MarkedFile;
import marker.engine.result.Note;
import org.junit.jupiter.api.Test;

class MarkedFilesTest {
    @Test
    void largeFilesAreCutAtALineAndOneWithAMessageKeepsItsShare() {
        List<MarkedFile> files = Stream.of("a", "b", "c", "d")
                .map(path -> new MarkedFile(path, "123456789\n".repeat(20_000), 20_000, List.of("1"), List.of()))
                .toList();
        Note note = new Note(Note.Kind.WITHHELD, "Broken.", "d", 3, null, null, null, false);
        assertThat(MarkedFiles.in(List.of(new PartResult(true, List.of(note), List.of(), List.of(), files))))
                .extracting(file -> file.text().length())
                .containsExactly(100_000, 100_000, 0, 100_000);
    }

    @Test
    void aFileThatTwoPartsShareIsKeptOnce() {
        List<PartResult> parts = Stream.of("1", "2")
                .map(task -> new MarkedFile("a", "x\n", 1, List.of(task), List.of()))
                .map(file -> new PartResult(true, List.of(), List.of(), List.of(), List.of(file)))
                .toList();
        assertThat(MarkedFiles.in(parts)).extracting(MarkedFile::tasks).containsExactly(List.of("1", "2"));
    }
}
