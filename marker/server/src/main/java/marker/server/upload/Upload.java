package marker.server.upload;

/** @param before the commit of the upload before it, or all zeros */
public record Upload(String commit, String before, Receipt receipt) {}
