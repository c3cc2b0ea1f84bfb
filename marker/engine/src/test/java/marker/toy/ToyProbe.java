package marker.toy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import marker.engine.language.ChecksWriter;
import marker.protocol.code.Span;
import marker.protocol.value.Value;
import marker.protocol.wire.Fault;
import marker.protocol.wire.Frames;
import marker.protocol.wire.Reply;
import marker.protocol.wire.Request;

/** The toy language's probe. It interprets the sources, and speaks the probe's protocol. */
final class ToyProbe {
    static final String LOADING = "<loading>";
    static final String WRONG_ARGUMENTS = "WrongArguments";

    private record Placed(String file, int number, ToyLine line) {}

    /** Ends a call with no value. */
    private static final class Stopped extends RuntimeException {
        final transient Fault fault;

        Stopped(Fault fault) {
            this.fault = fault;
        }
    }

    private final OutputStream out;
    private final List<Placed> lines = new ArrayList<>();
    private final Map<String, Placed> byName = new HashMap<>();
    private final Map<String, Long> values = new HashMap<>();
    private final Deque<Fault.Call> calls = new ConcurrentLinkedDeque<>();
    private final StringBuilder said = new StringBuilder();
    private Request.Watch watch = Request.Watch.NOTHING;

    private ToyProbe(OutputStream out) {
        this.out = out;
    }

    public static void main(String[] arguments) throws IOException {
        ToyProbe probe = new ToyProbe(new FileOutputStream("/dev/fd/4"));
        probe.send(new Reply.Ready());
        try (InputStream in = new BufferedInputStream(new FileInputStream("/dev/fd/3"))) {
            for (byte[] message; (message = Frames.read(in, Integer.MAX_VALUE)) != null; ) {
                probe.handle(Request.decode(message));
            }
        }
        Runtime.getRuntime().halt(0);
    }

    private void handle(Request request) {
        if (request instanceof Request.Install install) {
            install.units().forEach(this::install);
        } else if (request instanceof Request.Input input) {
            values.put(
                    input.name().equals(ChecksWriter.ACTUAL) ? "actual" : "expected",
                    ((Value.Whole) input.value()).value().longValue());
        } else if (request instanceof Request.Load) {
            answer(this::load);
        } else if (request instanceof Request.Watch next) {
            watch = next;
        } else if (request instanceof Request.Run run) {
            Request.Watch watched = watch;
            watch = Request.Watch.NOTHING;
            answer(() -> run.cases().forEach(index -> runCase(run, index, watched)));
        } else if (request instanceof Request.Stop) {
            end(Fault.Kind.TIMED_OUT);
        }
    }

    private void install(String file, byte[] content) {
        String text = new String(content, UTF_8);
        for (Span span : ToyLine.spansIn(text)) {
            Placed placed = new Placed(
                    file, text.substring(0, span.end()).split("\n", -1).length, ToyLine.parse(span.of(text)));
            lines.add(placed);
            byName.put(placed.line().name(), placed);
        }
    }

    private void load() {
        lines.stream()
                .filter(each -> !each.line().isFunction())
                .forEach(each -> values.put(each.line().name(), call(each, List.of())));
        send(new Reply.Returned(Value.UNIT));
    }

    private void runCase(Request.Run run, int index, Request.Watch watched) {
        Placed check = byName.get(run.method());
        Random random = new Random(run.seed() + index * 7919L);
        List<Long> drawn = new ArrayList<>();
        for (ToyLine.Parameter parameter : check.line().parameters()) {
            drawn.add(random.nextLong(
                    valueOf(parameter.range().get(0), Map.of()),
                    valueOf(parameter.range().get(1), Map.of()) + 1));
            if (run.showDraws()) {
                send(new Reply.Drew(whole(drawn.get(drawn.size() - 1))));
            }
        }
        said.setLength(0);
        Reply reply;
        try {
            long value = call(check, drawn);
            reply = new Reply.Returned(run.method().startsWith("judge") ? new Value.Bool(value == 0) : whole(value));
        } catch (Stopped e) {
            if (!watched.exceptions() || e.fault.kind() != Fault.Kind.EXCEPTION) {
                throw e;
            }
            calls.clear();
            reply = new Reply.Threw(e.fault, List.of(e.fault.type(), "toy.Error"));
        }
        if (watched.output()) {
            send(new Reply.Effects(said.toString().getBytes(UTF_8), List.of()));
        }
        send(reply);
    }

    /** On a thread of its own, so that the request to stop is still read. */
    private void answer(Runnable work) {
        calls.clear();
        new Thread(() -> {
                    try {
                        work.run();
                    } catch (Stopped e) {
                        send(new Reply.Failed(e.fault, false));
                    } catch (StackOverflowError e) {
                        send(new Reply.Failed(fault(Fault.Kind.STACK_OVERFLOW, ""), false));
                    } catch (OutOfMemoryError e) {
                        send(new Reply.Failed(fault(Fault.Kind.OUT_OF_MEMORY, ""), false));
                    }
                    send(new Reply.Done(false));
                })
                .start();
    }

    private long call(Placed function, List<Long> arguments) {
        ToyLine line = function.line();
        if (line.parameters().size() != arguments.size()) {
            throw new Stopped(fault(Fault.Kind.EXCEPTION, WRONG_ARGUMENTS));
        }
        calls.push(new Fault.Call(line.isFunction() ? line.name() : LOADING, function.file(), function.number()));
        Map<String, Long> bound = new HashMap<>(values);
        line.parameters()
                .forEach(parameter -> bound.put(
                        parameter.name(), arguments.get(line.parameters().indexOf(parameter))));
        long value = valueOf(line.body(), bound);
        calls.pop();
        return value;
    }

    private long valueOf(ToyLine.Expression expression, Map<String, Long> bound) {
        String word = expression.word();
        if (bound.containsKey(word) || Character.isDigit(word.charAt(0))) {
            return bound.containsKey(word) ? bound.get(word) : Long.parseLong(word);
        }
        List<Long> operands = new ArrayList<>();
        for (ToyLine.Expression operand : expression.operands()) {
            operands.add(valueOf(operand, bound));
        }
        return byName.containsKey(word) ? call(byName.get(word), operands) : ofTheLibrary(word, operands);
    }

    private long ofTheLibrary(String word, List<Long> operands) {
        return switch (word) {
            case "+" -> operands.get(0) + operands.get(1);
            case "-" -> operands.get(0) - operands.get(1);
            case "*" -> operands.get(0) * operands.get(1);
            case "/" -> {
                if (operands.get(1) == 0) {
                    throw new Stopped(fault(Fault.Kind.EXCEPTION, "DivisionByZero"));
                }
                yield operands.get(0) / operands.get(1);
            }
            case "refuse" -> throw new Stopped(fault(Fault.Kind.EXCEPTION, "Refusal"));
            case "abs" -> Math.abs(operands.get(0));
            case "say" -> {
                send(new Reply.Printed((operands.get(0) + "\n").getBytes(UTF_8)));
                said.append(operands.get(0)).append('\n');
                yield operands.get(0);
            }
            case "withheld" -> throw new Stopped(fault(Fault.Kind.WITHHELD, String.valueOf(operands.get(0))));
            case "todo" -> throw new Stopped(fault(Fault.Kind.NOT_IMPLEMENTED, ""));
            case "spin" ->
                LongStream.iterate(0, n -> n).filter(n -> n > 0).findFirst().orElseThrow();
            case "hoard" -> Stream.generate(() -> new long[1 << 16]).toList().size();
            default -> end(Fault.Kind.EXITED);
        };
    }

    private long end(Fault.Kind kind) {
        send(new Reply.Failed(fault(kind, ""), true));
        Runtime.getRuntime().halt(0);
        return 0;
    }

    private Fault fault(Fault.Kind kind, String type) {
        return new Fault(kind, type, "", calls.stream().limit(Fault.MAX_TRACE).toList());
    }

    private static Value whole(long number) {
        return new Value.Whole(Value.NumberKind.INT, BigInteger.valueOf(number));
    }

    private synchronized void send(Reply reply) {
        try {
            Frames.write(out, reply.encode());
        } catch (IOException markerHasGone) {
            Runtime.getRuntime().halt(1);
        }
    }
}
