package marker.engine.toolchain;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import marker.common.MarkingException;
import marker.common.Quantities;
import marker.compiler.Compilation;
import marker.compiler.CompilerServer;
import marker.compiler.Job;
import marker.compiler.Problem;
import marker.compiler.RecordCodec;
import marker.compiler.Source;
import marker.compiler.Span;
import marker.compiler.Syntax;
import marker.compiler.javac.JavaBridge;
import marker.engine.assignment.Language;
import marker.engine.lexing.JavaLexer;
import marker.engine.lexing.Lexer;
import marker.engine.lexing.Nesting;
import marker.engine.lexing.Token;
import marker.probe.value.MalformedDataException;
import marker.sandbox.Budget;
import marker.sandbox.Event;
import marker.sandbox.Launch;
import marker.sandbox.Sandbox;
import marker.sandbox.SandboxedProcess;
import org.jspecify.annotations.Nullable;

/** A compiler process in a sandbox, started on first use and replaced when it hangs or dies. One thread uses it at a time. */
public final class Compiler implements AutoCloseable {
    public static final Duration TIME_LIMIT = Duration.ofMinutes(2);
    private static final int MAX_ANSWER_BYTES = 64 << 20;
    private static final int TRIES = 5;

    /** No compiler reads deeper code with its usual stack, and some take minutes to find that out. */
    private static final int MAX_NESTING = 2_000;

    /** Scala 3 interns every name that it has seen for as long as its process lives. */
    private static final int COMPILATIONS_A_PROCESS = 2_000;

    private final Toolchain toolchain;
    private final Sandbox sandbox;
    private final Duration timeLimit;
    private final Consumer<Compiler> onClose;
    private @Nullable SandboxedProcess jvm;
    private int compilations;

    Compiler(Toolchain toolchain, Sandbox sandbox, Duration timeLimit, Consumer<Compiler> onClose) {
        this.toolchain = toolchain;
        this.sandbox = sandbox;
        this.timeLimit = timeLimit;
        this.onClose = onClose;
    }

    public Language language() {
        return toolchain.language();
    }

    /** Code that crashes the parser is a syntax error like any other. */
    public Syntax parse(String text) {
        if (language().isOther()) {
            return new Syntax(List.of(), List.of(), List.of());
        }
        Optional<Token> tooDeep = bracketPastTheLimit(text);
        if (tooDeep.isPresent()) {
            return unreadable(tooDeep.get().start(), "More than " + MAX_NESTING + " brackets are open here.");
        }
        try {
            return ask(new Job(true, List.of(new Source("", text))), Syntax.class, timeLimit);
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
        return Nesting.firstDeeperThan(
                MAX_NESTING,
                language().isJava() ? JavaLexer.tokens(text) : Lexer.tokens(text, new Span(0, text.length())));
    }

    /** Work in a language that the marker does not know is left to the scheme's own build command. */
    public Compilation compile(List<Source> sources) {
        return compile(sources, timeLimit);
    }

    /** With a quarter of the time, for one of many tries to find what makes it hang. */
    public Compilation compileBriefly(List<Source> sources) {
        return compile(sources, timeLimit.dividedBy(4));
    }

    private Compilation compile(List<Source> sources, Duration limit) {
        if (language().isOther()) {
            return new Compilation(List.of(), List.of(), List.of(), List.of());
        }
        if (++compilations > COMPILATIONS_A_PROCESS) {
            stop();
        }
        return ask(new Job(false, sources), Compilation.class, limit);
    }

    /** Hands the compiler back. */
    @Override
    public void close() {
        onClose.accept(this);
    }

    void stop() {
        if (jvm != null) {
            jvm.close();
        }
        jvm = null;
        compilations = 0;
    }

    private <T extends Record> T ask(Job job, Class<T> answerType, Duration limit) {
        for (int tries = 1; ; tries++) {
            boolean used = jvm != null;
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

    private <T extends Record> T askOnce(Job job, Class<T> answerType, Duration limit) {
        SandboxedProcess process = jvm == null ? sandbox.start(launch()) : jvm;
        jvm = process;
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
                            .filter(line -> line.startsWith(CompilerServer.CRASHED))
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

    static List<String> arguments(Toolchain toolchain, String root, Class<?> main) {
        // The optimising JIT costs a compiler more than it saves, short of thousands of submissions.
        return List.of(
                "-Xms256m",
                "-Xmx1g",
                "-Xss8m",
                "-XX:TieredStopAtLevel=1",
                "-XX:ReservedCodeCacheSize=128m",
                "-D" + JavaBridge.RELEASE + "=" + toolchain.language().version(),
                "-cp",
                toolchain.compilerPath(root),
                main.getName(),
                toolchain.language().isScala() ? "marker.compiler.bridge.ScalaBridge" : JavaBridge.class.getName(),
                toolchain.libraryPath(root));
    }

    private Launch launch() {
        return JvmRuntime.launch(
                toolchain.folder(),
                root -> toolchain.withArchive(
                        ClassArchives.COMPILER,
                        sandbox,
                        root,
                        Stream.concat(
                                        Toolchain.LARGE_PAGES.stream(),
                                        arguments(toolchain, root, CompilerServer.class).stream())
                                .toList()),
                2L << 30,
                MAX_ANSWER_BYTES);
    }
}
