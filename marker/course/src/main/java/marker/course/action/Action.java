package marker.course.action;

import java.time.Instant;

/** One row of the ledger's actions. {@code id} rises with each that is recorded. */
public record Action<T extends Record>(long id, Scope scope, T content, Author author, Instant at) {}
