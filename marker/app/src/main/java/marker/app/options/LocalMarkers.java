package marker.app.options;

import marker.engine.AssignmentMarker;
import marker.engine.Marker;
import marker.engine.assignment.Assignment;
import marker.engine.toolchain.SandboxedTools;

/** Marks on this machine. */
public record LocalMarkers(SandboxedTools tools) implements Markers {
    @Override
    public Marker open(Assignment assignment) {
        tools.sandbox().hide(assignment.folder());
        return AssignmentMarker.open(assignment, tools);
    }

    @Override
    public void close() {
        tools.close();
    }
}
