package marker.server.review;

/** What a change answers: a sentence for the person, and the page to go on to. */
public record Answer(String message, String next) {}
