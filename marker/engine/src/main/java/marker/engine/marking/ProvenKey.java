package marker.engine.marking;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import marker.common.BadInputException;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Part;
import marker.engine.key.AnswerKey;
import marker.engine.key.PartKey;
import marker.engine.reference.AnswerKeys;
import marker.engine.reference.Reference;
import marker.engine.result.CheckResult;
import marker.engine.toolchain.SandboxedTools;

/**
 * An answer key that the reference has been shown to pass.
 *
 * @param fingerprint of the files that it was made from
 * @param file where it is cached
 * @param isFresh whether it was made just now, on this host
 */
public record ProvenKey(AnswerKey key, String fingerprint, Path file, boolean isFresh) {
    /** Runs the reference unless its key is cached. A fault in the scheme is a {@link BadInputException}. */
    public static ProvenKey of(Assignment assignment, SandboxedTools tools) {
        tools.sandbox().hide(assignment.folder());
        String fingerprint = AnswerKeys.fingerprint(assignment);
        Path file = AnswerKeys.fileFor(assignment, fingerprint, tools.sandbox());
        Optional<AnswerKey> cached = AnswerKeys.read(file, AnswerKey.class);
        if (cached.isPresent()) {
            return new ProvenKey(cached.get(), fingerprint, file, false);
        }
        tools.say("Running the reference solution");
        AnswerKey key = make(assignment, tools);
        AnswerKeys.requireUnchanged(assignment, fingerprint);
        AnswerKeys.keep(file, key, tools);
        return new ProvenKey(key, fingerprint, file, true);
    }

    /** Runs the reference, and leaves the cache alone. */
    public static AnswerKey make(Assignment assignment, SandboxedTools tools) {
        AnswerKey key = AnswerKeys.make(assignment, tools);
        for (int i = 0; i < key.parts().size(); i++) {
            try (AnswerChecker judge = new AnswerChecker(
                    assignment, assignment.parts().get(i), key.parts().get(i), tools)) {
                judge.requireToAcceptTheReference();
            }
        }
        Assignment scheme = assignment.forTrials().completedBy(key);
        for (int i = 0; i < key.parts().size(); i++) {
            if (scheme.parts().get(i) instanceof Part.OfTests) {
                requireTestsToPassTaskByTask(
                        scheme, scheme.parts().get(i), key.parts().get(i), tools);
            }
        }
        return key;
    }

    /** The key comes from running each class whole, and a test may lean on one in another task. */
    private static void requireTestsToPassTaskByTask(Assignment scheme, Part part, PartKey key, SandboxedTools tools) {
        try (PartMarker marker = new PartMarker(scheme, part, key, tools)) {
            List<CheckResult> failures = marker.tryOut(Reference.sources(scheme, part), marker.allTasks())
                    .firstFailure();
            if (!failures.isEmpty()) {
                throw BadInputException.at(
                        scheme.file(),
                        part.line(),
                        "with the reference, " + failures.get(0).call()
                                + " passes when its whole class runs, but not when its task runs alone: "
                                + failures.get(0).message()
                                + "\nMake it independent of the other tasks' tests, and of chance and the clock.");
            }
        }
    }
}
