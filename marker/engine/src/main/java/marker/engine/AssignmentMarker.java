package marker.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.Digest;
import marker.common.MarkingException;
import marker.common.Threads;
import marker.compiler.RecordCodec;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Part;
import marker.engine.assignment.Task;
import marker.engine.key.AnswerKey;
import marker.engine.marking.HostCheck;
import marker.engine.marking.Judge;
import marker.engine.marking.PartMarker;
import marker.engine.marking.PartResult;
import marker.engine.marking.Scoring;
import marker.engine.reference.AnswerKeys;
import marker.engine.reference.Reference;
import marker.engine.result.CheckResult;
import marker.engine.result.Note;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.result.TaskResult;
import marker.engine.submission.Handout;
import marker.engine.submission.Submission;
import marker.engine.toolchain.SandboxedTools;
import marker.sandbox.Sandbox;

/** The one function from an assignment and a submission to a result. Its compilers belong to its {@link SandboxedTools}. */
public final class AssignmentMarker implements Marker {
    private final Assignment assignment;
    private final AnswerKey key;
    private final String sandbox;
    private final String checksFingerprint;
    private final List<PartMarker> parts;
    private final SandboxedTools tools;

    /** One for each part; none in a kit, which has no reference. */
    private final List<HostCheck> hostChecks;

    private final AtomicInteger inUse = new AtomicInteger();
    private volatile boolean closed;

    /** With a key that is already made, as in a student's kit. */
    public AssignmentMarker(Assignment scheme, AnswerKey key, SandboxedTools tools) {
        this(
                scheme,
                key,
                new Digest().add(scheme.digest()).add(RecordCodec.encode(key)).hex(),
                List.of(),
                tools);
    }

    private AssignmentMarker(
            Assignment scheme, AnswerKey key, String keyFingerprint, List<HostCheck> hostChecks, SandboxedTools tools) {
        this.assignment = key.completed(scheme);
        tools.sandbox().hide(scheme.folder());
        this.key = key;
        this.tools = tools;
        this.hostChecks = hostChecks;
        this.sandbox = tools.sandbox().name();
        this.checksFingerprint = checksFingerprint(assignment, keyFingerprint, tools.sandbox());
        assignment.parts().forEach(part -> tools.compilers(part.language()));
        this.parts = IntStream.range(0, key.parts().size())
                .mapToObj(i -> new PartMarker(
                        assignment, assignment.parts().get(i), key.parts().get(i), tools))
                .toList();
    }

    /** Runs the reference unless its key is cached. A fault in the scheme is a {@link BadInputException}. */
    public static AssignmentMarker open(Assignment assignment, SandboxedTools tools) {
        tools.sandbox().hide(assignment.folder());
        String fingerprint = AnswerKeys.fingerprint(assignment);
        Path keyFile = AnswerKeys.fileFor(assignment, fingerprint, tools.sandbox());
        Optional<AnswerKey> cached = AnswerKeys.read(keyFile);
        AnswerKey key = cached.orElseGet(
                () -> AnswerKeys.make(assignment, fingerprint, tools, fresh -> validate(assignment, fresh, tools)));
        List<Part> parts = key.completed(assignment).parts();
        List<HostCheck> hostChecks = IntStream.range(0, parts.size())
                .mapToObj(i ->
                        new HostCheck(assignment, parts.get(i), key.parts().get(i), tools, keyFile, cached.isEmpty()))
                .toList();
        AssignmentMarker marker = new AssignmentMarker(assignment, key, fingerprint, hostChecks, tools);
        AnswerKeys.requireUnchanged(assignment, fingerprint);
        return marker;
    }

    private static void validate(Assignment assignment, AnswerKey key, SandboxedTools tools) {
        for (int i = 0; i < key.parts().size(); i++) {
            try (Judge judge =
                    new Judge(assignment, assignment.parts().get(i), key.parts().get(i), tools)) {
                judge.requireToAcceptTheReference();
            }
        }
        new AssignmentMarker(assignment.forTrials(), key, tools).requireTestsToPassTaskByTask();
    }

    /** The key comes from running each class whole, and a test may lean on one in another task. */
    private void requireTestsToPassTaskByTask() {
        for (int i = 0; i < parts.size(); i++) {
            Part part = assignment.parts().get(i);
            List<CheckResult> failures = part.suite() == null
                    ? List.of()
                    : parts.get(i)
                            .tryOut(
                                    Reference.sources(assignment, part),
                                    parts.get(i).allTasks())
                            .firstFailure();
            if (!failures.isEmpty()) {
                throw BadInputException.at(
                        assignment.file(),
                        part.line(),
                        "with the reference, " + failures.get(0).call()
                                + " passes when its whole class runs, but not when its task runs alone: "
                                + failures.get(0).message()
                                + "\nMake it independent of the other tasks' tests, and of chance and the clock.");
            }
        }
    }

    public Assignment assignment() {
        return assignment;
    }

    public AnswerKey key() {
        return key;
    }

    public List<PartMarker> parts() {
        return parts;
    }

    @Override
    public boolean wants(String path) {
        return parts.stream().anyMatch(part -> part.wants(path));
    }

    @Override
    public Result mark(Submission submission) {
        inUse.incrementAndGet();
        try {
            // On a thread whose stack is known to hold the deepest value.
            List<PartResult> results =
                    Threads.map(IntStream.range(0, parts.size()).boxed().toList(), 1, part -> mark(part, submission));
            return result(
                    results.stream().anyMatch(PartResult::submitted) ? Status.MARKED : Status.NO_SUBMISSION,
                    results.stream().flatMap(part -> part.notes().stream()).toList(),
                    results.stream().flatMap(part -> part.tasks().stream()).toList());
        } catch (MarkingException | BadInputException e) {
            return error(String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            return error("The marker failed on this submission: " + e
                    + Stream.of(e.getStackTrace())
                            .filter(call -> call.getClassName().startsWith("marker."))
                            .findFirst()
                            .map(call -> " in " + call)
                            .orElse(""));
        } finally {
            if (inUse.decrementAndGet() == 0 && closed) {
                close();
            }
        }
    }

    private PartResult mark(int number, Submission submission) {
        PartMarker part = parts.get(number);
        HostCheck host = hostChecks.isEmpty() ? null : hostChecks.get(number);
        if (host != null && submission.files().stream().anyMatch(file -> part.wants(file.path()))) {
            host.requireToHavePassed();
        }
        PartResult result =
                tools.withSoundToolchain(assignment.parts().get(number).language(), () -> part.mark(submission));
        return host == null ? result : host.confirmed(result);
    }

    @Override
    public Result error(String reason) {
        return result(
                Status.ERROR,
                List.of(Note.of(Note.Kind.ERROR, reason).forStaff()),
                parts.stream()
                        .flatMap(part -> part.unmarked(null, null).stream())
                        .toList());
    }

    @Override
    public String fingerprint() {
        Digest digest = new Digest().add(checksFingerprint());
        for (Task task : assignment.tasks()) {
            digest.add(task.marks().toPlainString());
            task.checks().forEach(check -> digest.add(check.weight().toPlainString()));
        }
        return digest.hex();
    }

    @Override
    public Result rescore(Result result) {
        return result(result.status(), result.notes(), Scoring.rescored(assignment.tasks(), result.tasks()));
    }

    @Override
    public String checksFingerprint() {
        return checksFingerprint;
    }

    @Override
    public void close() {
        closed = true;
        if (inUse.get() == 0) {
            parts.forEach(PartMarker::close);
        }
    }

    private static String checksFingerprint(Assignment assignment, String keyFingerprint, Sandbox sandbox) {
        Digest digest = new Digest()
                .add(keyFingerprint)
                .add(sandbox.name())
                .add(AnswerKeys.toolsOf(assignment, sandbox))
                .add(new Handout(assignment).digest());
        assignment.tasks().forEach(task -> digest.add(task.timeLimit().toString()));
        if (assignment.followThrough()) {
            // Follow-through is kept only where it earns something, so never in a task that is worth nothing.
            assignment
                    .tasks()
                    .forEach(task -> digest.add("worth " + task.marks().signum()));
        }
        return digest.hex();
    }

    private Result result(Status status, List<Note> notes, List<TaskResult> tasks) {
        return new Result(assignment.id(), assignment.title(), assignment.mode(), sandbox, status, notes, tasks);
    }
}
