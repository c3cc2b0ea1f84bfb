package marker.engine.reference;

import java.util.ArrayList;
import java.util.List;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Check;
import marker.engine.assignment.Part;
import marker.engine.assignment.Task;
import marker.engine.key.PartKey;
import marker.engine.key.SuiteKey;
import marker.engine.language.Compiler;
import marker.engine.language.Toolchain;
import marker.engine.run.ProbeContents;
import marker.protocol.code.Compilation;
import marker.sandbox.Sandbox;

/** Makes the key of a part whose code cannot be called, so that every check runs a program. */
final class ProgramKeyMaker {
    private ProgramKeyMaker() {}

    static PartKey make(Assignment assignment, Part part, Sandbox sandbox, Toolchain toolchain, Compiler compiler) {
        Reference reference = Reference.of(assignment, part, compiler);
        Compilation compilation = compiler.compile(reference.rendering().sources());
        reference.requireToCompile(compilation, assignment.folder());
        ProbeContents program =
                ProbeContents.of(toolchain, part.language().execution().unitsAmong(compilation.files()), assignment);
        List<PartKey.CheckKey> answers = new ArrayList<>();
        try (RepeatedRun runs = new RepeatedRun(sandbox, program, assignment, part, reference)) {
            for (Task task : part.tasks()) {
                for (Check check : task.checks()) {
                    long seed = check.seed(assignment.seed(), assignment.mode());
                    answers.add(PartKey.CheckKey.callingNothing(seed, runs.cases(answers.size(), task, seed)));
                }
            }
        }
        return PartKey.callingNothing(List.of(), answers, SuiteKey.NONE);
    }
}
