package marker.probe;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.function.Consumer;
import marker.probe.value.Capture;
import marker.probe.value.Library;
import marker.protocol.value.Value;
import marker.protocol.wire.Reply;
import marker.protocol.wire.Request;
import org.jspecify.annotations.Nullable;

/** Runs one check's cases, and sends each one's value. */
record Cases(
        Request.Run request,
        SubmittedClasses classes,
        Library library,
        Channel channel,
        Request.@Nullable Command command,
        @Nullable Commands commands)
        implements Worker.Job, Consumer<@Nullable Object> {

    @Override
    public @Nullable Value run() throws IOException, ReflectiveOperationException, InterruptedException {
        if (request.unit().isEmpty()) {
            return valueOf(null);
        }
        Class<?> type = Class.forName(request.unit(), true, classes);
        Object checks = type.getName().endsWith("$")
                ? type.getField("MODULE$").get(null)
                : type.getConstructor().newInstance();
        Method check = type.getMethod(request.method(), Draws.class);
        for (int index : request.cases()) {
            try {
                Object result = check.invoke(checks, new Draws(request.seed(), index, request.caseCount(), this));
                if (!Worker.answer(valueOf(result), channel)) {
                    break;
                }
            } catch (InvocationTargetException e) {
                if (!(e.getCause() instanceof Draws.NothingToDraw)) {
                    throw e;
                }
                channel.send(new Reply.Discarded());
            }
        }
        return null;
    }

    /** Hears of each generated input. */
    @Override
    public void accept(@Nullable Object input) {
        if (request.showDraws()) {
            channel.send(new Reply.Drew(new Capture(library).of(input)));
        }
    }

    private Value valueOf(@Nullable Object result) throws IOException, InterruptedException {
        return command == null
                ? new Capture(library).of(result)
                : requireNonNull(commands).run(command, result);
    }
}
