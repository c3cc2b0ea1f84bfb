package marker.engine.submission;

import java.util.regex.Pattern;

/** Tells from a path what sort of file a student has handed in. */
public final class FileKinds {
    private static final Pattern CODE = Pattern.compile(
            "(?i)\\.(java|scala|sc|kt|groovy|clj|py|ipynb|rb|pl|php|js|ts"
                    + "|c|h|cc|cpp|cxx|hpp|cs|go|rs|swift|hs|ml|fs|rkt|scm|lisp|erl|ex|jl|r|m|lua|sh|sql|asm|s|f90|pas)(\\.txt)?$");
    private static final Pattern DOCUMENT = Pattern.compile("(?i)\\.(pdf|docx?|odt|rtf|pages)$");
    private static final Pattern COMPILED = Pattern.compile("(?i)\\.(class|tasty|jar|pyc|o|exe)$");
    /** What git hosts, editors, build tools and the marker's own kit put beside the work. */
    private static final Pattern HOUSEKEEPING = Pattern.compile("(?i)(^|/)(\\.[^/]"
            + "|(marker-kit|gradle|nbproject|meta-inf|__pycache__|node_modules|venv|site-packages)/"
            + "|project/([^/]*\\.(sbt|properties)$|target/|project/)"
            + "|((readme|licen[cs]e|changelog|checks|requirements)(\\.md|\\.txt)?"
            + "|pom\\.xml|build\\.xml|makefile|cmakelists\\.txt|(gradlew|mvnw)(\\.bat|\\.cmd)?|gradle\\.properties"
            + "|(module|package)-info\\.java|manifest\\.mf|thumbs\\.db|desktop\\.ini"
            + "|[^/]*\\.(sbt|gradle|gradle\\.kts|iml|bluej|ctxt))$)");

    private FileKinds() {}

    /** Whether its text could show whose work it is, or be the work under another name. */
    public static boolean isWorthReading(String path) {
        return (isCode(path) || FileNames.folded(path).endsWith(".txt")) && isByTheStudent(path);
    }

    /** False for what a tool or the course put beside the work. */
    public static boolean isByTheStudent(String path) {
        return !isHousekeeping(path) && !ProjectFiles.isBuildOutput(path);
    }

    /** Whether it may be the work under a name that no assignment asks for, as `Sum.txt` and `wordle-1.scala` may. */
    public static boolean mayBeRenamedWork(String path) {
        return isWorthReading(path) && (FileNames.folded(path).endsWith(".txt") || FileNames.isNumbered(path));
    }

    static boolean isCode(String path) {
        return CODE.matcher(path).find();
    }

    public static boolean isDocument(String path) {
        return DOCUMENT.matcher(path).find();
    }

    public static boolean isCompiled(String path) {
        return COMPILED.matcher(path).find();
    }

    static boolean isHousekeeping(String path) {
        return HOUSEKEEPING.matcher(path).find();
    }
}
