package marker.python;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.engine.language.SourceLayout;
import marker.engine.result.Note;
import marker.engine.syntax.SourceText;
import marker.python.suites.PythonTestFiles;
import marker.python.syntax.Modules;
import marker.python.syntax.Notebooks;

/** Where Python projects keep their files. A file is imported by its path, so its path is its name. */
final class PythonLayout implements SourceLayout {
    private static final int NOTEBOOK_SIZE = 16;

    /** A test runner, an installer or the interpreter would run these by itself. */
    private static final Pattern NO_SOURCE =
            Pattern.compile("(?s)(.*/)?((setup|noxfile|sitecustomize|usercustomize|MarkerChecks)\\.py|tests?/.*)");

    @Override
    public List<String> endings() {
        return List.of(Modules.ENDING, Notebooks.ENDING);
    }

    @Override
    public List<String> endingsThatStandFor(String asked) {
        return Stream.concat(SourceLayout.super.endingsThatStandFor(asked).stream(), endings().stream())
                .distinct()
                .toList();
    }

    /** A notebook holds its pictures too. */
    @Override
    public int timesTheUsualSize(String path) {
        return Notebooks.isNamed(path) ? NOTEBOOK_SIZE : 1;
    }

    @Override
    public List<Note> notesOn(SourceText source) {
        return Notebooks.isNamed(source.path()) && !Notebooks.wasRead(source.text())
                ? List.of(Note.of(
                                Note.Kind.INFO,
                                source.path()
                                        + " is not a notebook that Jupyter could open, so it was read as plain Python. Save it again from Jupyter.")
                        .in(source.path())
                        .forStaff())
                : List.of();
    }

    @Override
    public String nameForCompiler(SourceText source, int number) {
        return source.place();
    }

    @Override
    public boolean isOutside(String path) {
        return NO_SOURCE.matcher(path).matches() || new PythonTestFiles().isSetting(path);
    }

    @Override
    public boolean isATest(SourceText source) {
        return PythonTestFiles.isATest(source);
    }

    @Override
    public String packageOf(SourceText source) {
        return Modules.folderOf(source.path()).replaceFirst("/$", "").replace('/', '.');
    }

    @Override
    public Optional<FileReferences> fileReferences() {
        return Optional.of(Modules::reachable);
    }
}
