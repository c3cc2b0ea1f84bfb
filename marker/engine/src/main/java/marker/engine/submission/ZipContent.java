package marker.engine.submission;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;

/** An entry of a zip. The library checks no sums, and a flipped bit would be marked as the student's mistake. */
public record ZipContent(ZipFile zip, ZipArchiveEntry entry) implements Submission.Content {
    @Override
    public long size() {
        return entry.getSize();
    }

    @Override
    public InputStream open() throws IOException {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new IOException("it is encrypted");
        }
        // The library takes the memory that an entry of this kind asks for.
        if (entry.getMethod() == ZipMethod.XZ.getCode()) {
            return checked(Packing.XZ.unpacked(zip.getRawInputStream(entry)));
        }
        try {
            return checked(zip.getInputStream(entry));
        } catch (LinkageError e) {
            throw new IOException("its method of compression is not supported", e);
        }
    }

    private InputStream checked(InputStream content) {
        return new CheckedInputStream(content, new CRC32()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new IOException("its checksum is wrong");
                }
                return count;
            }
        };
    }
}
