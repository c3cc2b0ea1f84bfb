package marker.engine.marking;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Part;
import marker.engine.key.PartKey;
import marker.engine.prepare.Build;
import marker.engine.prepare.Draft;
import marker.engine.prepare.Preparer;
import marker.engine.result.Note;
import marker.engine.run.ProbeSession;
import marker.engine.run.Programs;
import marker.engine.syntax.SourceText;
import marker.engine.toolchain.Compiler;
import marker.engine.toolchain.SandboxedTools;
import marker.probe.wire.Fault;

/** Compiles and loads a part's files, withholding what is in the way. The draft that this changes goes no further. */
record PartBuilder(Assignment assignment, Part part, PartKey key, SandboxedTools tools) {
    /** {@code replacements} is code that takes the place of some functions, by their names. */
    BuiltPart build(List<SourceText> sources, Map<String, String> replacements, List<Integer> tasks) {
        Loader loader = new Loader(assignment, part, tools);
        try (Compiler compiler = tools.compilers(part.language())
                .borrowFor(sources.stream().map(SourceText::text).toList())) {
            Draft draft = new Draft(sources, part, key, compiler);
            replacements.forEach(draft::replace);
            Preparer preparer = new Preparer(assignment, part, tasks, draft, compiler);
            LoadRemedies remedies = new LoadRemedies(part, draft, loader.limit());
            while (true) {
                Build build = preparer.build();
                if (!(build instanceof Build.Compiled compiled)) {
                    return new BuiltPart.Refused(((Build.Refused) build).reason(), draft.notes());
                }
                Loader.Loaded jvm = loader.load(compiled);
                Fault fault = jvm.fault();
                if (ProbeSession.wasKilled(fault)) {
                    draft.note(Doubts.killedWhileLoading());
                }
                if (fault != null && Programs.isFailedBuild(fault)) {
                    draft.note(notBuilt(sources.get(0), fault));
                    return new BuiltPart.Refused("The program could not be built.", draft.notes());
                } else if (fault == null || assignment.strict() || !remedies.avoid(fault, compiled)) {
                    printedWhileLoading(jvm).ifPresent(draft::note);
                    return new BuiltPart.Ready(compiled, new Jvms(loader, compiled, jvm), draft.notes());
                }
            }
        }
    }

    private Note notBuilt(SourceText source, Fault fault) {
        return Note.of(
                        Note.Kind.WITHHELD,
                        part.fileName() + " could not be built with `"
                                + requireNonNull(part.build()).command() + "`.")
                .in(source.path())
                .withDetail(fault.message());
    }

    private static Optional<Note> printedWhileLoading(Loader.Loaded jvm) {
        return Optional.of(jvm.printout().text())
                .filter(printed -> !printed.isBlank())
                .map(
                        Note.of(Note.Kind.INFO, "The code printed this while it was loading. That costs nothing.")
                                ::withDetail);
    }
}
