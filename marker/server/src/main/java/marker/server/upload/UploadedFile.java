package marker.server.upload;

/** One file of an upload. Its path is relative, with forward slashes. */
@SuppressWarnings("ArrayRecordComponent") // A file is never compared, and a copy would double an upload's memory.
public record UploadedFile(String path, byte[] content) {}
