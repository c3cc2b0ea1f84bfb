package marker.server.upload;

/** An upload that was not stored. The message is for the student, and says what to do. */
public final class UploadRefused extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    /** @param status of the HTTP reply */
    UploadRefused(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    static UploadRefused invalid(String message) {
        return new UploadRefused(400, message);
    }

    static UploadRefused tooLarge(String message) {
        return new UploadRefused(413, message);
    }

    public int status() {
        return status;
    }
}
