package marker.server.upload;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import marker.common.Digest;
import org.junit.jupiter.api.Test;

/** The sample stands for the uploads that servers hold, so it must never be written again. */
class UploadRepositoryTest {
    @Test
    void readsTheReceiptsAndFilesOfFormatOne() throws Exception {
        UploadRepository sample = new UploadRepository(
                Path.of(getClass().getResource("/uploads-format-1/sample.git").toURI()));
        List<Upload> uploads = sample.newestFirst(10, upload -> true);
        assertThat(uploads).hasSize(2);
        Receipt last = uploads.get(0).receipt();
        assertThat(last.time()).isEqualTo("2027-01-02T07:44:23.315Z");
        assertThat(last.student()).isEqualTo("sample");
        assertThat(last.bytesSoFar()).isEqualTo(42);
        assertThat(last.files()).extracting(Receipt.Item::path).containsExactly("notes.txt", "sums.py");
        assertThat(Digest.sha256sum(sample.read(uploads.get(0).commit(), "sums.py")))
                .isEqualTo(last.files().get(1).sha256());
        assertThat(uploads.get(0).before()).isEqualTo(uploads.get(1).commit());
        assertThat(uploads.get(1).receipt().warnings())
                .singleElement()
                .asString()
                .startsWith("sums.py is missing");
    }
}
