package marker.engine.init;

import java.util.List;
import marker.engine.assignment.Command;

/**
 * A task as the scheme will have it.
 *
 * @param declarations of what students must write for it
 * @param runs its checks, if it is the task of the whole program
 */
record DraftTask(String title, List<String> declarations, List<DraftCheck> checks, List<Command> runs) {}
