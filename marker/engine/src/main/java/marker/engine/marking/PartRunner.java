package marker.engine.marking;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Part;
import marker.engine.key.PartKey;
import marker.engine.prepare.Build;
import marker.engine.prepare.Draft;
import marker.engine.prepare.Preparer;
import marker.engine.result.CheckResult;
import marker.engine.result.Note;
import marker.engine.run.Programs;
import marker.engine.syntax.SourceText;
import marker.engine.toolchain.Compiler;
import marker.engine.toolchain.SandboxedTools;

/** The way of one part's files: prepare, compile, load, run, judge. */
record PartRunner(Assignment assignment, Part part, PartKey key, SandboxedTools tools, Judge judge) {
    /** {@code alter} may change the draft before anything else does. */
    PartRun run(List<SourceText> sources, Consumer<Draft> alter, List<Integer> tasks, boolean stopAtFirstFailure) {
        Loader loader = new Loader(assignment, part, tools);
        Draft draft;
        Build build;
        Loader.Loaded jvm = null;
        try (Compiler compiler = tools.compilers(part.language())
                .borrowFor(sources.stream().map(SourceText::text).toList())) {
            draft = new Draft(sources, part, key, compiler);
            alter.accept(draft);
            Preparer preparer = new Preparer(assignment, part, tasks, draft, compiler);
            for (build = preparer.build(); build instanceof Build.Compiled compiled; build = preparer.build()) {
                jvm = loader.load(compiled);
                if (jvm.fault() == null
                        || assignment.strict()
                        || Programs.isFailedBuild(jvm.fault())
                        || !loader.avoid(jvm.fault(), compiled)) {
                    break;
                }
            }
        }
        if (jvm != null && Programs.isFailedBuild(jvm.fault())) {
            draft.note(Note.of(
                            Note.Kind.WITHHELD,
                            part.fileName() + " could not be built with `"
                                    + requireNonNull(part.build()).command() + "`.")
                    .in(sources.get(0).path())
                    .withDetail(requireNonNull(jvm.fault()).message()));
            build = new Build.Refused("The program could not be built.");
        }
        if (!(build instanceof Build.Compiled compiled)) {
            return new PartRun(build, draft.notes(), List.of(), List.of(), List.of());
        }
        String printed = requireNonNull(jvm).printout().text();
        if (!printed.isBlank()) {
            draft.note(Note.of(Note.Kind.INFO, "The code printed this while it was loading. That costs nothing.")
                    .withDetail(printed));
        }
        try (Jvms jvms = new Jvms(loader, compiled, jvm)) {
            Runner runner = part.suite() == null
                    ? new TaskRunner(part, compiled, jvms, judge, stopAtFirstFailure)
                    : new SuiteRunner(part, compiled, jvms, stopAtFirstFailure);
            List<List<CheckResult>> checks = runner.run(tasks);
            return new PartRun(
                    build,
                    draft.notes(),
                    checks,
                    tasks.stream().map(jvms::printoutOf).toList(),
                    runner.times());
        }
    }
}
