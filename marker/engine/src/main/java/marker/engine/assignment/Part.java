package marker.engine.assignment;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One file that students hand in, and its tasks.
 *
 * @param object the name of the object that holds the functions, if the scheme gives it
 * @param timeLimit for all its tasks together
 * @param otherFiles glob patterns, relative to the file's folder
 * @param line where it starts in assignment.yaml
 */
public record Part(
        String file,
        @Nullable String object,
        Language language,
        @Nullable Duration timeLimit,
        List<String> otherFiles,
        @Nullable Code setup,
        List<Binding> inputs,
        @Nullable Code judges,
        List<Task> tasks,
        int line) {

    public String fileName() {
        return file.substring(file.lastIndexOf('/') + 1);
    }

    public List<Check> checks() {
        return tasks.stream().flatMap(task -> task.checks().stream()).toList();
    }

    /** The place of a task's first check among {@link #checks()}. */
    public int firstCheckOf(int task) {
        return tasks.stream()
                .limit(task)
                .mapToInt(earlier -> earlier.checks().size())
                .sum();
    }

    /** The places of a task's checks among {@link #checks()}. */
    public List<Integer> checkNumbersOf(int task) {
        return IntStream.range(firstCheckOf(task), firstCheckOf(task + 1))
                .boxed()
                .toList();
    }

    /** With these limits for its tasks, none for the whole, and no demand for tail recursion. */
    public Part forTrials(List<Duration> limits) {
        List<Task> limited = IntStream.range(0, tasks.size())
                .mapToObj(task -> tasks.get(task).forTrials(limits.get(task)))
                .toList();
        return new Part(file, object, language, null, otherFiles, setup, inputs, judges, limited, line);
    }

    Part visibleOnly() {
        return new Part(
                file,
                object,
                language,
                timeLimit,
                otherFiles,
                setup,
                inputs,
                judges,
                tasks.stream().map(Task::visibleOnly).toList(),
                line);
    }
}
