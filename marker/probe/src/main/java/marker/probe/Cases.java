package marker.probe;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Consumer;
import marker.probe.value.Capture;
import marker.probe.value.Library;
import marker.protocol.value.Value;
import marker.protocol.wire.Argument;
import marker.protocol.wire.Fault;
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
        @Nullable Commands commands,
        Request.Watch watch,
        KeptOutput output)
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
            Reply reply = replyTo(check, checks, index);
            // Catching the error of a withheld definition does not turn it into an answer.
            Fault withheld = Withheld.take();
            channel.send(withheld == null ? reply : new Reply.Failed(withheld, false));
            if (withheld != null || reply instanceof Reply.Failed) {
                break;
            }
        }
        return null;
    }

    private Reply replyTo(Method check, Object checks, int index)
            throws IOException, ReflectiveOperationException, InterruptedException {
        LastCall call = LastCall.next(library, watch.arguments());
        if (watch.output()) {
            output.startKeeping();
        }
        Reply reply;
        try {
            reply = new Reply.Returned(
                    valueOf(check.invoke(checks, new Draws(request.seed(), index, request.caseCount(), this))));
        } catch (InvocationTargetException | RuntimeException e) {
            // A lazy value, such as a stream, throws only when it is read.
            if (e.getCause() instanceof Draws.NothingToDraw) {
                return new Reply.Discarded();
            } else if (!watch.exceptions() || !call.hasBegun()) {
                throw e;
            }
            reply = Exceptions.replyTo(e);
        }
        byte[] printed = output.take();
        List<Argument> arguments = reply instanceof Reply.Failed ? List.of() : call.arguments();
        if (watch.output() || !arguments.isEmpty()) {
            channel.send(new Reply.Effects(watch.output() ? printed : new byte[0], arguments));
        }
        return reply;
    }

    /** Hears of each generated input. */
    @Override
    public void accept(@Nullable Object input) {
        if (request.showDraws()) {
            channel.send(new Reply.Drew(new Capture(library).of(input)));
        }
    }

    private Value valueOf(@Nullable Object result) throws IOException, InterruptedException {
        if (result == LastCall.NO_VALUE) {
            return Value.UNIT;
        }
        return command == null
                ? new Capture(library).of(result)
                : requireNonNull(commands).run(command, result);
    }
}
