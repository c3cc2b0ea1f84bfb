package marker.engine.marking;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Part;
import marker.engine.assignment.ProgramBuild;
import marker.engine.key.PartKey;
import marker.engine.prepare.Build;
import marker.engine.prepare.EditedSubmission;
import marker.engine.prepare.Preparer;
import marker.engine.result.Note;
import marker.engine.run.ProbeSession;
import marker.engine.run.ProgramCommands;
import marker.engine.syntax.SourceText;
import marker.engine.toolchain.ResidentCompiler;
import marker.engine.toolchain.SandboxedTools;
import marker.protocol.wire.Fault;

/** Compiles and loads a part's files, withholding what is in the way. What comes out of it is immutable. */
record PartBuilder(Assignment assignment, Part part, PartKey key, SandboxedTools tools) {
    /** {@code replacements} is code that takes the place of some functions, by their names. */
    BuiltPart build(List<SourceText> sources, Map<String, String> replacements, List<Integer> tasks) {
        ProbeStarter starter = new ProbeStarter(assignment, part, sources, tools);
        try (ResidentCompiler compiler = tools.compilers(part.language())
                .borrowFor(sources.stream().map(SourceText::text).toList())) {
            EditedSubmission copy = new EditedSubmission(sources, part, key, compiler);
            replacements.forEach(copy::replace);
            Preparer preparer = new Preparer(assignment, part, tasks, copy, compiler);
            LoadRemedies remedies = new LoadRemedies(part, copy, starter.limit());
            while (true) {
                Build build = preparer.build();
                if (!(build instanceof Build.Compiled compiled)) {
                    return new BuiltPart.Refused(((Build.Refused) build).reason(), copy.notes());
                }
                ProbeStarter.Loaded loaded = starter.load(compiled);
                Fault fault = loaded.fault();
                if (ProbeSession.wasKilled(fault)) {
                    copy.note(StaffWarnings.killedWhileLoading());
                }
                if (fault != null && ProgramCommands.isFailedBuild(fault) && part instanceof Part.OfPrograms programs) {
                    copy.note(notBuilt(sources.get(0), programs.build(), fault));
                    return new BuiltPart.Refused("The program could not be built.", copy.notes());
                } else if (fault == null || assignment.strict() || !remedies.avoid(fault, compiled)) {
                    printedWhileLoading(loaded).ifPresent(copy::note);
                    return new BuiltPart.Ready(compiled, new RestartingProbe(starter, compiled, loaded), copy.notes());
                }
            }
        }
    }

    private Note notBuilt(SourceText source, ProgramBuild build, Fault fault) {
        return Note.of(Note.Kind.WITHHELD, part.fileName() + " could not be built with `" + build.command() + "`.")
                .in(source.path())
                .withDetail(fault.message());
    }

    private static Optional<Note> printedWhileLoading(ProbeStarter.Loaded loaded) {
        return Optional.of(loaded.printout().text())
                .filter(printed -> !printed.isBlank())
                .map(
                        Note.of(
                                        Note.Kind.INFO,
                                        "The code printed this while it was loading. That does not cost any marks.")
                                ::withDetail);
    }
}
