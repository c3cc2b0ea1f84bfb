package marker.engine.submission;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/** How a file is packed. Its first bytes tell, since students rename archives to get them past an upload form. */
enum Packing {
    ZIP,
    TAR,
    GZIP,
    BZIP2,
    XZ,
    OTHER;

    private static final int HEADER_BYTES = 512;
    /** The strongest of xz's own settings needs 65 MB. */
    private static final int MAX_XZ_KILOBYTES = 100 << 10;

    /** The stream must support marks, and is left where it was. */
    static Packing of(InputStream in) throws IOException {
        in.mark(HEADER_BYTES);
        byte[] start = in.readNBytes(HEADER_BYTES);
        in.reset();
        if (TarArchiveInputStream.matches(start, start.length) || isAnOldTar(start)) {
            return TAR;
        } else if (ZipArchiveInputStream.matches(start, start.length)) {
            return ZIP;
        } else if (GzipCompressorInputStream.matches(start, start.length)) {
            return GZIP;
        } else if (BZip2CompressorInputStream.matches(start, start.length)) {
            return BZIP2;
        }
        return XZCompressorInputStream.matches(start, start.length) ? XZ : OTHER;
    }

    /** Parallel compressors write several streams in a row, so all are read. */
    InputStream unpacked(InputStream in) throws IOException {
        return switch (this) {
            case GZIP ->
                GzipCompressorInputStream.builder()
                        .setInputStream(in)
                        .setDecompressConcatenated(true)
                        .get();
            case BZIP2 -> new BZip2CompressorInputStream(in, true);
            case XZ ->
                XZCompressorInputStream.builder()
                        .setInputStream(in)
                        .setDecompressConcatenated(true)
                        .setMemoryLimitKiB(MAX_XZ_KILOBYTES)
                        .get();
            case ZIP, TAR, OTHER -> in;
        };
    }

    private static boolean isAnOldTar(byte[] start) {
        try {
            return start.length == HEADER_BYTES && TarUtils.verifyCheckSum(start);
        } catch (IllegalArgumentException noNumberThere) {
            return false;
        }
    }
}
