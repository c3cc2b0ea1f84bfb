package marker.server.page;

/**
 * What an open page asks for again and again.
 *
 * @param version differs when the page should be loaded anew
 * @param message a line about work under way; empty if there is none
 * @param busy whether a change is near
 */
public record LiveState(String version, String message, boolean busy) {}
