package marker.server.upload;

/** @param path relative, with forward slashes */
@SuppressWarnings("ArrayRecordComponent") // A file is never compared, and a copy would double an upload's memory.
public record UploadedFile(String path, byte[] content) {}
