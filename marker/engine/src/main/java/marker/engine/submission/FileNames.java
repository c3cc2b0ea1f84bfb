package marker.engine.submission;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.nio.file.FileSystems;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import marker.engine.assignment.Part;
import marker.engine.language.SourceLayout;

/** Tells from a file's path alone whether it is one of a part's, and how near it is to the expected one. */
final class FileNames {
    private static final Pattern NUMBERED = Pattern.compile("-\\d+(\\.\\w+){0,9}$");
    private static final Pattern NOT_THE_WORK =
            Pattern.compile("(?<!\\p{L})(tests?|spec|suite|template|starter|skeleton|stub)(?!\\p{L})");

    private final Part part;
    private final SourceLayout layout;
    private final Pattern endings;
    private final List<PathMatcher> otherFiles;
    private final Set<String> otherParts;

    FileNames(Part part, List<Part> parts) {
        this.part = part;
        this.layout = part.language().layout();
        String own = (isCodeRead() ? layout.endings() : List.of(extension()))
                .stream()
                        .filter(ending -> !ending.isEmpty())
                        .map(ending -> Pattern.quote(ending) + "|")
                        .collect(joining());
        this.endings = Pattern.compile("(?i)(" + own + "\\.txt){1,3}$");
        this.otherFiles = part.otherFiles().stream()
                .map(pattern -> FileSystems.getDefault().getPathMatcher("glob:" + pattern))
                .toList();
        this.otherParts = parts.stream()
                .map(other -> folded(other.file()))
                .filter(file -> !file.isEmpty() && !file.equals(folded(part.file())))
                .collect(toSet());
    }

    /** Canvas's numbered names are left out, since a download tells by this which names the assignment asks for. */
    boolean isWanted(String path) {
        return isAskedFor(path) || (isRenamed(path) && !isPlainText(path) && !isNumbered(path));
    }

    /** False if the part's file may be in any language, so that its text tells nothing. */
    boolean isCodeRead() {
        return !layout.endings().isEmpty();
    }

    /** Whether the files that the code names are marked with it. */
    boolean followsReferences() {
        return layout.fileReferences().isPresent();
    }

    static boolean isNumbered(String path) {
        return NUMBERED.matcher(path).find();
    }

    /** Whether it could be marked under the name that it has. */
    boolean isAskedFor(String path) {
        if (!isCodeRead()) {
            return hasTheName(path) || isAmongTheOtherFiles(path);
        }
        boolean isSource = folded(path).endsWith(layout.ending())
                || (followsReferences() && folded(path).endsWith(layout.ending() + ".txt"));
        boolean takesAll = part.isProject() || followsReferences();
        return hasTheName(path) || (isSource && (takesAll ? !layout.isOutside(path) : !otherFiles.isEmpty()));
    }

    /** A file in no archive wins, then the expected path, then a path that ends in it, then the shallowest, then the exact name. */
    int distance(SubmittedFile file) {
        String path = folded(file.path());
        boolean endsRight = ("/" + path).endsWith("/" + folded(part.file()));
        int depth = (int) path.chars().filter(c -> c == '/').count();
        return EntryPaths.nestingOf(path) * 4_000_000
                + (hasTheExactEnding(file) ? 0 : 2_000_000)
                + (endsRight ? 0 : 1_000_000)
                + 2 * depth
                + (file.name().equals(part.fileName()) ? 0 : 1);
    }

    /** The letter case of a name is too little to choose by. */
    boolean areAsNear(SubmittedFile one, SubmittedFile other) {
        return distance(one) / 2 == distance(other) / 2;
    }

    boolean hasTheExactEnding(SubmittedFile file) {
        return folded(file.name()).equals(folded(part.fileName()));
    }

    /** Whether the name is the expected one with something added, such as `Sum (1).java`, `k123_Sum.java` or `Sum.txt`. */
    boolean isRenamed(String path) {
        String name = folded(path.substring(path.lastIndexOf('/') + 1));
        String base = baseOf(name);
        return !part.isProject()
                && name.contains(stem())
                && !hasTheName(path)
                && (base.length() < name.length() || (extension().isEmpty() && !name.contains(".")))
                && isAVersionOf(base, stem())
                && !isAnotherParts(path);
    }

    /** Whether it has the ending of a note or a list of words, and not that of a source file. */
    boolean isPlainText(String path) {
        String name = folded(path);
        return name.endsWith(".txt")
                && !name.contains(extension() + ".")
                && !extension().equals(".txt");
    }

    /** The name without the endings that a source file of the part may have. */
    String baseOf(String name) {
        return endings.matcher(name).replaceFirst("");
    }

    /** Whether a name without its ending is the other with words or numbers round it. `SumTest` is not `Sum`. */
    boolean isAVersionOf(String base, String original) {
        String name = folded(base);
        String stem = folded(original);
        // `lab2.py` is another exercise, and nothing in a program's text can show that it is not.
        boolean takesDigits = isCodeRead() && !stem.matches(".*\\d");
        return wordIn(stem, takesDigits).matcher(name).find()
                && !NOT_THE_WORK.matcher(name.replace(stem, " ")).find();
    }

    boolean mentionsTheName(SubmittedFile file) {
        return !part.isProject()
                && wordIn(stem(), false).matcher(folded(file.name())).find();
    }

    /** Under its own name, or under one that is nearer to that than to this part's. */
    boolean isAnotherParts(String path) {
        String name = folded(path.substring(path.lastIndexOf('/') + 1));
        String folder = "/" + folded(path.substring(0, path.lastIndexOf('/') + 1));
        return otherParts.stream().anyMatch(other -> {
            String otherName = other.substring(other.lastIndexOf('/') + 1);
            String otherStem = stemOf(otherName);
            if (otherName.equals(folded(part.fileName()))) {
                return wordIn(otherStem, false).matcher(name).find() && belongsToAnotherPart(folder + otherName);
            }
            boolean isNearer = otherStem.length() > stem().length()
                    || !wordIn(stem(), false).matcher(name).find();
            return name.equals(otherName)
                    || (isNearer && wordIn(otherStem, false).matcher(name).find());
        });
    }

    /** As `lab1/main.py` is, when the part's file is `lab2/main.py`. */
    boolean isInAnotherExercise(String path) {
        String own = "/" + folded(part.file().substring(0, part.file().lastIndexOf('/') + 1));
        String folder = "/" + folded(path.substring(0, path.lastIndexOf('/') + 1));
        return !folder.endsWith(own) && folder.replaceAll("\\d+", "0").endsWith(own.replaceAll("\\d+", "0"));
    }

    boolean hasTheExtension(SubmittedFile file) {
        return !extension().isEmpty() && folded(file.name()).endsWith(extension());
    }

    private static Pattern wordIn(String word, boolean takesDigits) {
        String attached = takesDigits ? "\\p{L}" : "[\\p{L}\\d]";
        return Pattern.compile("(?<!" + attached + ")" + Pattern.quote(word) + "(?!" + attached + ")");
    }

    boolean isOtherFile(SubmittedFile file, SubmittedFile main) {
        String folder =
                main.path().substring(0, main.path().length() - main.name().length());
        if (otherFiles.isEmpty()
                || !file.path().startsWith(folder)
                || hasTheName(file.path())
                || belongsToAnotherPart(file)
                || !isAskedFor(file.path())
                || !EntryPaths.archiveOf(file.path()).equals(EntryPaths.archiveOf(main.path()))) {
            return false;
        }
        return isListed(file.path().substring(folder.length()));
    }

    /** From whichever folder. */
    boolean isAmongTheOtherFiles(String path) {
        return IntStream.rangeClosed(0, path.length())
                .anyMatch(i -> (i == 0 || path.charAt(i - 1) == '/') && isListed(path.substring(i)));
    }

    private boolean isListed(String path) {
        try {
            Path relative = Path.of(path);
            return otherFiles.stream().anyMatch(pattern -> pattern.matches(relative));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** A worksheet's ending, or the one that Windows hides, does not make it another file. */
    boolean hasTheName(String path) {
        String name = folded(path.substring(path.lastIndexOf('/') + 1));
        List<String> endings = layout.endingsThatStandFor(extension());
        return !part.isProject() && endings.stream().anyMatch(ending -> name.equals(stem() + ending));
    }

    boolean belongsToAnotherPart(SubmittedFile file) {
        return belongsToAnotherPart("/" + folded(file.path()));
    }

    private boolean belongsToAnotherPart(String path) {
        return otherParts.stream()
                .anyMatch(other -> path.endsWith("/" + other)
                        && (other.length() > part.file().length() || !path.endsWith("/" + folded(part.file()))));
    }

    private String stem() {
        return stemOf(part.fileName());
    }

    private static String stemOf(String name) {
        int dot = name.lastIndexOf('.');
        return folded(dot < 0 ? name : name.substring(0, dot));
    }

    private String extension() {
        return part.isProject() ? layout.ending() : folded(part.fileName()).substring(stem().length());
    }

    /** macOS stores an accented letter as two characters. */
    static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
