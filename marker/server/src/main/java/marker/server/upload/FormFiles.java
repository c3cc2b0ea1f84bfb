package marker.server.upload;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.io.Content;
import org.jspecify.annotations.Nullable;

/** Takes the files out of the body of a {@code multipart/form-data} request, under the names that it gives them. */
final class FormFiles extends MultiPart.AbstractPartsListener {
    private static final int PIECE_BYTES = 1 << 16;
    private static final int MAX_HEADER_BYTES = 16 << 10;

    private final List<UploadedFile> files = new ArrayList<>();
    private final ByteArrayOutputStream content = new ByteArrayOutputStream();
    private int parts;
    private boolean complete;
    private boolean failed;

    private FormFiles() {}

    static String boundaryOf(@Nullable String contentType) {
        String boundary = null;
        try {
            if (contentType != null && contentType.toLowerCase(Locale.ROOT).startsWith("multipart/form-data")) {
                boundary = MultiPart.extractBoundary(contentType);
            }
        } catch (IllegalArgumentException e) {
            throw notAForm();
        }
        if (boundary == null || !boundary.matches("[ -~]{1,200}")) {
            throw notAForm();
        }
        return boundary;
    }

    static List<UploadedFile> read(InputStream body, String boundary, UploadLimits limits) throws IOException {
        FormFiles form = new FormFiles();
        MultiPart.Parser parser = new MultiPart.Parser(boundary, form);
        parser.setPartHeadersMaxLength(MAX_HEADER_BYTES);
        parser.setMaxParts(-1);
        for (boolean last = false; !last && !form.failed; ) {
            byte[] piece = body.readNBytes(PIECE_BYTES);
            last = piece.length < PIECE_BYTES;
            parser.parse(Content.Chunk.from(ByteBuffer.wrap(piece), last));
            if (form.parts > UploadLimits.PARTS) {
                throw UploadRefused.tooLarge(limits.tooMany());
            }
        }
        if (form.failed || !form.complete) {
            throw UploadRefused.invalid("The upload was damaged or cut short on its way. Upload it again.");
        }
        return form.files;
    }

    @Override
    public void onPartContent(Content.Chunk chunk) {
        byte[] bytes = new byte[chunk.remaining()];
        chunk.getByteBuffer().slice().get(bytes);
        content.writeBytes(bytes);
    }

    @Override
    public void onPart(@Nullable String name, @Nullable String fileName, HttpFields headers) {
        parts++;
        // A browser sends a field in which nothing was chosen as a file with no name.
        if (fileName != null && !fileName.isEmpty()) {
            files.add(new UploadedFile(fileName, content.toByteArray()));
        }
        content.reset();
    }

    @Override
    public void onComplete() {
        complete = true;
    }

    @Override
    public void onFailure(Throwable failure) {
        failed = true;
    }

    private static UploadRefused notAForm() {
        return new UploadRefused(
                415, "Send the files from your home page, or as multipart/form-data, like `curl -F file=@work.zip`.");
    }
}
