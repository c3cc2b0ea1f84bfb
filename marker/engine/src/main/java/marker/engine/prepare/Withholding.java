package marker.engine.prepare;

import java.util.List;
import marker.engine.syntax.Definition;

/** A definition that is left out, and what stands in its place so that the rest still compiles. */
public final class Withholding {
    private final Definition definition;
    private final String reason;
    private final List<String> standIns;
    private int tried;

    /** The reason completes "it ...". The stand-ins go from the most faithful to one that leaves nothing. */
    Withholding(Definition definition, String reason, List<String> standIns) {
        this.definition = definition;
        this.reason = reason;
        this.standIns = standIns;
    }

    public Definition definition() {
        return definition;
    }

    public String reason() {
        return reason;
    }

    String standIn() {
        return standIns.get(tried);
    }

    /** Whether nothing is left of the definition, not even its name. */
    public boolean isRemoved() {
        return tried == standIns.size() - 1;
    }

    /** Moves on to the next stand-in; false if there is none. */
    boolean weaken() {
        if (isRemoved()) {
            return false;
        }
        tried++;
        return true;
    }
}
