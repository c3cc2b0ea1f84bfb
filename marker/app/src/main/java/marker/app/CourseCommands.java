package marker.app;

import java.util.List;

/** The commands that keep a course's record. */
final class CourseCommands {
    static final List<Class<?>> ALL = List.of(
            SnapshotCommand.class,
            OverrideCommand.class,
            HistoryCommand.class,
            ReleaseCommand.class,
            RecoverCommand.class);

    private CourseCommands() {}
}
