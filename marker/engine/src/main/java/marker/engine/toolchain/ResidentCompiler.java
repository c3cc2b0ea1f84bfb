package marker.engine.toolchain;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import marker.common.MarkingException;
import marker.common.Quantities;
import marker.engine.language.Compiler;
import marker.engine.language.Language;
import marker.engine.language.Toolchain;
import marker.engine.syntax.Brackets;
import marker.engine.syntax.Token;
import marker.protocol.code.Compilation;
import marker.protocol.code.CompilerRequest;
import marker.protocol.code.Problem;
import marker.protocol.code.RecordCodec;
import marker.protocol.code.Source;
import marker.protocol.code.Syntax;
import marker.protocol.value.MalformedDataException;
import marker.sandbox.Budget;
import marker.sandbox.Event;
import marker.sandbox.Launch;
import marker.sandbox.Sandbox;
import marker.sandbox.SandboxedProcess;
import org.jspecify.annotations.Nullable;

/** A compiler process in a sandbox, started on first use and replaced when it hangs or dies. One thread uses it at a time. */
public final class ResidentCompiler implements Compiler, AutoCloseable {
    public static final Duration TIME_LIMIT = Duration.ofMinutes(2);
    private static final int TRIES = 5;

    /** No compiler reads deeper code with its usual stack, and some take minutes to find that out. */
    private static final int MAX_NESTING = 2_000;

    /** A compiler may keep every name that it has seen for as long as its process lives. */
    private static final int COMPILATIONS_A_PROCESS = 2_000;

    private final Language language;
    private final Optional<Launch> launch;
    private final Sandbox sandbox;
    private final Duration timeLimit;
    private final Consumer<ResidentCompiler> onClose;
    private @Nullable SandboxedProcess resident;
    private int compilations;

    ResidentCompiler(
            Language language,
            Toolchain toolchain,
            Sandbox sandbox,
            Duration timeLimit,
            Consumer<ResidentCompiler> onClose) {
        this.language = language;
        this.launch = toolchain.compiler();
        this.sandbox = sandbox;
        this.timeLimit = timeLimit;
        this.onClose = onClose;
    }

    @Override
    public Language language() {
        return language;
    }

    /** Code that crashes the parser is a syntax error like any other. */
    @Override
    public Syntax parse(String text) {
        if (launch.isEmpty()) {
            return new Syntax(List.of(), List.of(), List.of());
        }
        Optional<Token> tooDeep = bracketPastTheLimit(text);
        if (tooDeep.isPresent()) {
            return unreadable(tooDeep.get().start(), "More than " + MAX_NESTING + " brackets are open here.");
        }
        try {
            return ask(new CompilerRequest(true, List.of(new Source("", text))), Syntax.class, timeLimit);
        } catch (CompilerCrash crash) {
            if (crash.isOutOfTime()) {
                throw crash;
            }
            return unreadable(0, String.valueOf(crash.getMessage()));
        }
    }

    private static Syntax unreadable(int offset, String why) {
        return new Syntax(List.of(new Problem("", offset, why)), List.of(), List.of());
    }

    private Optional<Token> bracketPastTheLimit(String text) {
        if (text.chars().filter(c -> c == '(' || c == '[' || c == '{').count() <= MAX_NESTING) {
            return Optional.empty();
        }
        return Brackets.firstDeeperThan(MAX_NESTING, language.grammar().tokens(text));
    }

    /** Work in a language that the marker does not know is left to the scheme's own build command. */
    @Override
    public Compilation compile(List<Source> sources) {
        return compile(sources, timeLimit);
    }

    /** With a quarter of the time, for one of many tries to find what makes it hang. */
    public Compilation compileBriefly(List<Source> sources) {
        return compile(sources, timeLimit.dividedBy(4));
    }

    private Compilation compile(List<Source> sources, Duration limit) {
        if (launch.isEmpty()) {
            return new Compilation(List.of(), List.of(), List.of(), List.of());
        }
        if (++compilations > COMPILATIONS_A_PROCESS) {
            stop();
        }
        return ask(new CompilerRequest(false, sources), Compilation.class, limit);
    }

    /** Hands the compiler back. */
    @Override
    public void close() {
        onClose.accept(this);
    }

    void stop() {
        if (resident != null) {
            resident.close();
        }
        resident = null;
        compilations = 0;
    }

    private <T extends Record> T ask(CompilerRequest job, Class<T> answerType, Duration limit) {
        for (int tries = 1; ; tries++) {
            boolean used = resident != null;
            try {
                return askOnce(job, answerType, limit);
            } catch (MarkingException e) {
                // Neither a kill nor what a used process did need be this submission's doing; a new one's crash is.
                if ((!used && e instanceof CompilerCrash)
                        || tries == TRIES
                        || Thread.currentThread().isInterrupted()) {
                    throw e;
                }
            }
        }
    }

    private <T extends Record> T askOnce(CompilerRequest job, Class<T> answerType, Duration limit) {
        SandboxedProcess process = resident == null ? sandbox.start(launch.orElseThrow()) : resident;
        resident = process;
        try {
            process.settle(new Budget(limit));
            process.send(RecordCodec.encode(job));
            Event event = process.next(new Budget(limit));
            if (event instanceof Event.Message answer) {
                return RecordCodec.decode(answer.bytes(), answerType);
            }
            if (event instanceof Event.OutOfTime) {
                throw new CompilerCrash(
                        "The compiler did not finish within " + Quantities.show(limit) + " on this code.", true);
            }
            if (event instanceof Event.Ended end && end.wasSignalled()) {
                throw new MarkingException(
                        "The compiler was killed each time that it was tried. If this machine was short of memory, mark again with fewer --jobs.");
            }
            Optional<String> crash = event instanceof Event.Overused
                    ? Optional.of("It ran out of memory.")
                    : process.diagnostics()
                            .lines()
                            .filter(line -> line.startsWith(CompilerRequest.CRASHED))
                            .findFirst();
            String message = "The compiler stopped on this code. "
                    + crash.or(() -> process.diagnostics().lines().findFirst()).orElse("");
            throw crash.isPresent() ? new CompilerCrash(message, false) : new MarkingException(message);
        } catch (MalformedDataException e) {
            stop();
            throw new CompilerCrash("The compiler's answer for this code was unreadable: " + e.getMessage(), false);
        } catch (MarkingException e) {
            stop();
            throw e;
        }
    }
}
