package marker.engine.run;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import marker.common.MarkingException;
import marker.probe.Probe;
import marker.probe.value.MalformedDataException;
import marker.probe.value.Value;
import marker.probe.wire.Fault;
import marker.probe.wire.Reply;
import marker.probe.wire.Request;
import marker.sandbox.Budget;
import marker.sandbox.Event;
import marker.sandbox.Launch;
import marker.sandbox.Sandbox;
import marker.sandbox.SandboxedProcess;
import org.jspecify.annotations.Nullable;

/**
 * One fresh JVM with a program in it. Once the program has run, all that comes back is its doing: nothing here can
 * turn into a {@link MarkingException} by the program's choice.
 */
public final class ProbeSession implements AutoCloseable {
    /** How often something is tried that the host may have killed. A host that is short of memory kills again and again. */
    public static final int TRIES = 10;

    private static final String KILLED = "killed";
    private static final Duration START_LIMIT = Duration.ofSeconds(60);
    private static final Duration LAST_WORDS = Duration.ofSeconds(2);

    private static final int MAX_NESTED_LIMITS = 100;

    private final SandboxedProcess jvm;
    private final Set<String> inputsSent = new HashSet<>();
    private Printout printout = new Printout();
    private boolean ended;
    private boolean spoilt;

    public ProbeSession(Sandbox sandbox, Program program) {
        jvm = started(sandbox, program.launch(sandbox), TRIES);
        jvm.send(new Request.Install(program.classes(), program.fixtures()).encode());
        if (program.needsAFolder()) {
            jvm.send(new Request.Place(program.files()).encode());
        }
    }

    private static SandboxedProcess started(Sandbox sandbox, Launch launch, int tries) {
        SandboxedProcess jvm = sandbox.start(launch);
        boolean ready = false;
        try {
            ready = jvm.next(new Budget(START_LIMIT)) instanceof Event.Message first
                    && Arrays.equals(first.bytes(), new Reply.Ready().encode());
        } finally {
            if (!ready) {
                jvm.close();
            }
        }
        if (ready) {
            jvm.started();
            return jvm;
        } else if (tries == 1) {
            throw new MarkingException("The JVM did not start in the sandbox: " + jvm.diagnostics());
        }
        return started(sandbox, launch, tries - 1);
    }

    /** Whether the JVM ended without saying why. That may be the host's doing, so it costs no mark without more tries. */
    public static boolean wasKilled(@Nullable Fault fault) {
        return fault != null
                && fault.kind() != Fault.Kind.EXCEPTION
                && fault.type().equals(KILLED);
    }

    static Fault killed(String how) {
        return new Fault(Fault.Kind.CRASHED, KILLED, how, List.of());
    }

    /** Whether this JVM has ended, or was left in a state that could affect what runs next. */
    public boolean isSpoilt() {
        return ended || spoilt;
    }

    public boolean hasEnded() {
        return ended;
    }

    /** Output from now on goes to {@code next}, and its limit starts afresh. */
    public void beginTask(Printout next) {
        printout = next;
        jvm.send(new Request.BeginTask().encode());
    }

    public void offer(String name, Value value) {
        if (inputsSent.add(name)) {
            replace(name, value);
        }
    }

    public void replace(String name, Value value) {
        jvm.send(new Request.Input(name, value).encode());
    }

    public Optional<Fault> load(String className, long stackBytes, Budget budget) {
        return exchange(new Request.Load(className, stackBytes), 1, budget, value -> {});
    }

    /** Runs the cases until one fails, and gives that one's fault. */
    public Optional<Fault> run(Request.Run run, Budget budget, CaseListener listener) {
        return exchange(run, run.cases().size(), budget, listener);
    }

    Optional<Fault> build(String command, Budget budget, CaseListener listener) {
        return exchange(new Request.Build(command), 1, budget, listener);
    }

    void announce(Request.Command command) {
        jvm.send(command.encode());
    }

    /** Runs tests until they end or the listener stops them, and gives the fault that cut them short, if one did. */
    public Optional<Fault> runTests(Request.RunTests tests, TestListener listener) {
        return closingOnFailure(() -> hearTests(tests, listener));
    }

    private Optional<Fault> hearTests(Request.RunTests tests, TestListener listener) {
        jvm.send(tests.encode());
        Deque<Budget> ownLimits = new ArrayDeque<>();
        while (true) {
            Budget budget = ownLimits.isEmpty() ? listener.budget() : ownLimits.getLast();
            Event event = jvm.next(budget);
            Reply reply = decoded(event);
            if (reply instanceof Reply.Printed printed) {
                printout.add(printed.bytes());
            } else if (reply instanceof Reply.Limited limited
                    && !tests.ownLimits()
                    && ownLimits.size() < MAX_NESTED_LIMITS) {
                jvm.settle(budget);
                if (budget.isSpent()) {
                    close();
                    return Optional.of(Fault.of(Fault.Kind.TIMED_OUT, ""));
                } else if (limited.millis() > 0) {
                    ownLimits.addLast(budget.inner(Duration.ofMillis(
                            Math.min(limited.millis(), budget.limit().toMillis()))));
                } else {
                    ownLimits.pollLast();
                }
            } else if (reply instanceof Reply.Tested tested) {
                ownLimits.clear();
                if (!listener.heard(tested.event())) {
                    close();
                    return Optional.empty();
                }
            } else if (reply instanceof Reply.Done done) {
                spoilt |= done.threadsLeft();
                jvm.settle(listener.budget());
                return Optional.empty();
            } else {
                Fault fault = reply instanceof Reply.Failed failed ? failed.fault() : faultOf(event);
                close();
                return Optional.of(fault);
            }
        }
    }

    @Override
    public void close() {
        if (!ended) {
            ended = true;
            jvm.close();
        }
    }

    /** The replies to a request that was cut short would be read as the answer to the next one. */
    private Optional<Fault> closingOnFailure(Supplier<Optional<Fault>> conversation) {
        boolean finished = false;
        try {
            Optional<Fault> fault = conversation.get();
            finished = true;
            return fault;
        } finally {
            if (!finished) {
                close();
            }
        }
    }

    private Optional<Fault> exchange(Request request, int cases, Budget budget, CaseListener listener) {
        return closingOnFailure(() -> hearCases(request, cases, budget, listener));
    }

    private Optional<Fault> hearCases(Request request, int cases, Budget budget, CaseListener listener) {
        jvm.send(request.encode());
        Fault fault = null;
        int left = cases;
        while (true) {
            Event event = jvm.next(budget);
            Reply reply = decoded(event);
            if (reply instanceof Reply.Printed printed) {
                printout.add(printed.bytes());
            } else if (reply instanceof Reply.Drew drew) {
                listener.drew(drew.value());
            } else if (left > 0 && (reply instanceof Reply.Returned || reply instanceof Reply.Discarded)) {
                left--;
                listener.finished(reply instanceof Reply.Returned returned ? returned.value() : null);
            } else if (left > 0 && reply instanceof Reply.Failed failed && !failed.fatal()) {
                left = 0;
                fault = failed.fault();
                // Either can strike inside a library's initialiser, and leave that class unusable.
                spoilt |= fault.kind() == Fault.Kind.STACK_OVERFLOW || fault.kind() == Fault.Kind.OUT_OF_MEMORY;
            } else if (left == 0 && reply instanceof Reply.Done done) {
                spoilt |= done.threadsLeft();
                jvm.settle(budget);
                return Optional.ofNullable(fault);
            } else {
                Fault last = reply instanceof Reply.Failed failed ? failed.fault() : faultOf(event);
                close();
                return Optional.of(fault == null ? last : fault);
            }
        }
    }

    private Fault faultOf(Event event) {
        if (event instanceof Event.OutOfTime) {
            return new Fault(Fault.Kind.TIMED_OUT, "", "", whereItIs());
        } else if (event instanceof Event.Overused overused) {
            return switch (overused.what()) {
                case MEMORY -> Fault.of(Fault.Kind.OUT_OF_MEMORY, "");
                case THREADS -> Fault.of(Fault.Kind.CRASHED, "it started too many threads or processes");
                case FILES -> Fault.of(Fault.Kind.CRASHED, "it made too many files");
            };
        } else if (event instanceof Event.Ended end) {
            if (end.wasSignalled()) {
                return killed("its JVM crashed or was killed");
            }
            // `exit` says so before the JVM ends, and `unshare` hides a signal behind a status of its own.
            return end.status() == Probe.OUT_OF_MEMORY_STATUS
                    ? Fault.of(Fault.Kind.OUT_OF_MEMORY, "")
                    : new Fault(Fault.Kind.EXITED, KILLED, "", List.of());
        }
        // A JVM that is killed in the middle of a message leaves half of it.
        return new Fault(
                Fault.Kind.CRASHED,
                event instanceof Event.Garbled ? KILLED : "",
                "it wrote to the marker's own channel",
                List.of());
    }

    private List<Fault.Call> whereItIs() {
        jvm.send(new Request.Stop().encode());
        Budget grace = new Budget(LAST_WORDS);
        for (Reply reply = decoded(jvm.next(grace)); reply != null; reply = decoded(jvm.next(grace))) {
            if (reply instanceof Reply.Failed failed) {
                return failed.fault().trace();
            }
        }
        return List.of();
    }

    private static @Nullable Reply decoded(Event event) {
        try {
            return event instanceof Event.Message message ? Reply.decode(message.bytes()) : null;
        } catch (MalformedDataException forged) {
            return null;
        }
    }
}
