package marker.engine.marking;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.common.MarkingException;
import marker.compiler.ClassFile;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Check;
import marker.engine.assignment.Code;
import marker.engine.assignment.Part;
import marker.engine.checks.ChecksFile;
import marker.engine.checks.ChecksWriter;
import marker.engine.compare.Values;
import marker.engine.compare.Yardstick;
import marker.engine.key.PartKey;
import marker.engine.result.Difference;
import marker.engine.run.FaultText;
import marker.engine.run.Printout;
import marker.engine.run.ProbeSession;
import marker.engine.run.Program;
import marker.engine.toolchain.SandboxedTools;
import marker.engine.toolchain.Toolchain;
import marker.probe.value.Value;
import marker.probe.wire.Fault;
import marker.probe.wire.Request;
import marker.sandbox.Budget;
import org.jspecify.annotations.Nullable;

/** Decides whether a value is right. An instructor's judges run in a JVM of their own, which no student's code enters. */
public final class Judge implements AutoCloseable {
    private static final Duration LIMIT = Duration.ofSeconds(60);

    /** The errors that say that the judge's own classes are damaged, whatever answer it was given. */
    private static final Pattern DAMAGE = Pattern.compile(
            "java\\.lang\\.(NoClassDefFound|NoSuchMethod|NoSuchField|ClassFormat|Verify|IncompatibleClassChange|AbstractMethod|Internal)Error");

    /**
     * Why a value is wrong.
     *
     * @param difference null when several answers are right, so that no one difference matters
     * @param judgeFailure what the instructor's judge threw, if it did
     */
    record Objection(
            @Nullable Difference difference, @Nullable String judgeFailure) {}

    private final Assignment assignment;
    private final Part part;
    private final PartKey key;
    private final SandboxedTools tools;
    private @Nullable ProbeSession session;
    private @Nullable Toolchain toolchain;
    private String judgesClass = "";

    public Judge(Assignment assignment, Part part, PartKey key, SandboxedTools tools) {
        this.assignment = assignment;
        this.part = part;
        this.key = key;
        this.tools = tools;
    }

    /** A judge that turns the reference down would turn down students who are right. */
    public void requireToAcceptTheReference() {
        List<Check> checks = part.checks();
        for (int number = 0; number < checks.size(); number++) {
            Code judge = checks.get(number).judge();
            for (PartKey.CaseKey answer : judge == null
                    ? List.<PartKey.CaseKey>of()
                    : key.checks().get(number).cases()) {
                ask(number, checks.get(number), answer, answer.expected()).ifPresent(objection -> {
                    throw requireNonNull(judge)
                            .error("this judge rejects the reference's own answer to " + answer.call()
                                    + (objection.judgeFailure() == null ? "" : ": it " + objection.judgeFailure())
                                    + "; mend the judge or the reference");
                });
            }
        }
    }

    Optional<Objection> objectionTo(Value actual, int number, Check check, PartKey.CaseKey answer) {
        Yardstick yardstick = new Yardstick(check, part.language());
        Optional<Difference> difference = yardstick.difference(answer.expected(), actual);
        if (difference.isEmpty()
                || answer.accepted().stream()
                        .anyMatch(other -> yardstick.difference(other, actual).isEmpty())) {
            return Optional.empty();
        }
        if (check.judge() == null
                || Values.find(actual, Value.Opaque.class::isInstance).isPresent()) {
            return Optional.of(new Objection(answer.accepted().isEmpty() ? difference.get() : null, null));
        }
        return ask(number, check, answer, Values.shapedLike(actual, List.of(answer.expected())));
    }

    @Override
    public synchronized void close() {
        if (session != null) {
            session.close();
        }
    }

    private synchronized Optional<Objection> ask(int number, Check check, PartKey.CaseKey answer, Value actual) {
        AtomicBoolean accepted = new AtomicBoolean();
        Fault fault = run(number, check, answer, actual, accepted);
        for (int tries = 1; tries < ProbeSession.TRIES && ProbeSession.wasKilled(fault); tries++) {
            fault = run(number, check, answer, actual, accepted);
        }
        if (fault == null) {
            return accepted.get() ? Optional.empty() : Optional.of(new Objection(null, null));
        }
        String what = FaultText.whatHappened(fault, LIMIT);
        if (ProbeSession.wasKilled(fault) || DAMAGE.matcher(fault.type()).matches()) {
            close();
            throw new MarkingException(
                    "The judge on line " + requireNonNull(check.judge()).line() + " of the scheme " + what + ".");
        }
        // An answer of the wrong type is an ordinary wrong answer.
        return Optional.of(new Objection(null, fault.type().equals(ClassCastException.class.getName()) ? null : what));
    }

    private @Nullable Fault run(int number, Check check, PartKey.CaseKey answer, Value actual, AtomicBoolean accepted) {
        ProbeSession jvm = openSession();
        PartKey.CheckKey checkKey = key.checks().get(number);
        checkKey.judgeInputs().forEach(name -> jvm.offer(name, key.input(name)));
        jvm.replace(ChecksWriter.EXPECTED, answer.expected());
        jvm.replace(ChecksWriter.ACTUAL, actual);
        jvm.beginTask(new Printout());
        Request.Run run = new Request.Run(
                judgesClass,
                ChecksWriter.judgeMethod(number),
                64L << 20,
                checkKey.seed(),
                check.cases(),
                List.of(answer.index()),
                false);
        return jvm.run(run, new Budget(LIMIT), verdict -> accepted.set(new Value.Bool(true).equals(verdict)))
                .orElse(null);
    }

    private ProbeSession openSession() {
        Toolchain current = tools.compilers(part.language()).toolchain();
        if (session == null || session.isSpoilt() || !current.equals(toolchain)) {
            close();
            toolchain = current;
            Map<String, byte[]> classes =
                    ClassFile.byClassName(Stream.concat(key.judges().stream(), key.reference().stream())
                            .toList());
            judgesClass = ChecksFile.classAmong(classes.keySet());
            session = new ProbeSession(tools.sandbox(), Program.of(current, classes, assignment));
        }
        return session;
    }
}
