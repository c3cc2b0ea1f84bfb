package marker.python;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import marker.engine.language.SourceLayout;
import marker.engine.syntax.SourceText;
import marker.python.syntax.Modules;

/** Where Python projects keep their files. A file is imported by its path, so its path is its name. */
final class PythonLayout implements SourceLayout {
    /** A test runner, an installer or the interpreter would run these by itself. */
    private static final Pattern NO_SOURCE = Pattern.compile(
            "(?s)(.*/)?((conftest|setup|noxfile|sitecustomize|usercustomize|MarkerChecks)\\.py|tests?/.*)");

    private static final Pattern TEST_NAME = Pattern.compile("(?s)test.*|.*_tests?\\.py");
    private static final Pattern TEST_CODE = Pattern.compile("(?m)^\\s*(async )?def test");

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
        return NO_SOURCE.matcher(path).matches();
    }

    @Override
    public boolean isATest(SourceText source) {
        return TEST_NAME.matcher(source.fileName()).matches()
                && TEST_CODE.matcher(source.text()).find();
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
