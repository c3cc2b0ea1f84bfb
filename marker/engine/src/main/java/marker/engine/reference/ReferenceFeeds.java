package marker.engine.reference;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import marker.engine.assignment.Check;
import marker.engine.assignment.Command;
import marker.engine.compare.Output;
import marker.engine.run.Feed;
import marker.engine.run.Printout;
import marker.protocol.value.Value;
import marker.protocol.wire.Fault;
import org.jspecify.annotations.Nullable;

/** Finds how the reference must be given its input. Most programs answer alike in every way, but some need a file. */
final class ReferenceFeeds {
    /** One run of a program. Its value is of no use if it has a fault. */
    record Trial(Feed feed, Value value, @Nullable Fault fault, Printout errors, Duration spent) {
        Output output() {
            return Output.of(value);
        }
    }

    private record Key(Check check, Command command) {}

    private final Map<Key, Feed> known = new HashMap<>();

    /** The run whose answer counts. {@code trials} runs the command with a feed and a time limit. */
    Trial run(Check check, Command command, Duration limit, BiFunction<Feed, Duration, Trial> trials) {
        Feed feed = known.get(new Key(check, command));
        Trial trial = feed == null ? choose(check, command, limit, trials) : trials.apply(feed, limit);
        known.put(new Key(check, command), trial.feed());
        return trial;
    }

    private static Trial choose(
            Check check, Command command, Duration limit, BiFunction<Feed, Duration, Trial> trials) {
        Trial typed = trials.apply(Feed.usual(check), limit);
        if (typed.feed() == Feed.FILE) {
            return typed;
        }
        Duration shorter = Feed.limitAfter(typed.spent());
        if (typed.output().typedAhead() || (!worked(typed, check, command) && Feed.isShortened(command.stdin()))) {
            Trial onRequest = trials.apply(Feed.ON_REQUEST, shorter);
            typed = worked(onRequest, check, command) ? onRequest : typed;
        }
        if (!worked(typed, check, command)) {
            Trial file = trials.apply(Feed.FILE, limit);
            return worked(file, check, command) ? file : typed;
        }
        Trial file = trials.apply(Feed.FILE, shorter);
        if (!worked(file, check, command) || agree(typed, file, check)) {
            return typed;
        }
        // If it took all its lines, and a pipe is as good as a file, then only reading ahead lost it some of them.
        long given = typed.output().reads().stream()
                .filter(read -> !read.typed().isEmpty())
                .count();
        boolean tookAll = given >= command.stdin().lines().count();
        return tookAll && agree(file, trials.apply(Feed.PIPE, shorter), check) ? typed : file;
    }

    private static boolean worked(Trial trial, Check check, Command command) {
        return trial.fault() == null
                && trial.output().exitCode() == command.exitCode()
                && (check.expect() == null
                        || trial.output()
                                .differenceInText(
                                        new Output(true, check.expect().text(), 0), check.comparison())
                                .isEmpty());
    }

    private static boolean agree(Trial one, Trial other, Check check) {
        return one.output().differenceTo(other.output(), check.comparison()).isEmpty();
    }
}
