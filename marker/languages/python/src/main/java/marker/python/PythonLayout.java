package marker.python;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import marker.engine.language.SourceLayout;
import marker.engine.syntax.SourceText;
import marker.python.suites.PythonTestFiles;
import marker.python.syntax.Modules;

/** Where Python projects keep their files. A file is imported by its path, so its path is its name. */
final class PythonLayout implements SourceLayout {
    /** A test runner, an installer or the interpreter would run these by itself. */
    private static final Pattern NO_SOURCE =
            Pattern.compile("(?s)(.*/)?((setup|noxfile|sitecustomize|usercustomize|MarkerChecks)\\.py|tests?/.*)");

    @Override
    public List<String> endings() {
        return List.of(Modules.ENDING);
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
