package marker.course.action;

/**
 * One kind of action. Its name and the fields of its record are part of the ledger's format: a field may be added, and
 * none renamed.
 */
public record Kind<T extends Record>(String name, Class<T> type) {}
