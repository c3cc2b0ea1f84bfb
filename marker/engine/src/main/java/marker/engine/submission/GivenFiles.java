package marker.engine.submission;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import marker.engine.assignment.GivenFile;
import marker.engine.assignment.Part;
import marker.engine.language.SourceLayout;
import marker.engine.result.Note;
import marker.engine.syntax.CodeDifference;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import org.apache.commons.lang3.StringUtils;

/** Puts the course's own files in the place of a student's copies of them, wherever those lie. */
public final class GivenFiles {
    private final Part part;
    private final SourceLayout layout;
    private final FileNames names;
    private final List<GivenFile> code;

    /** Those that no earlier part has, so that a change is reported once. */
    private final List<GivenFile> watched;

    GivenFiles(Part part, List<Part> parts, FileNames names) {
        this.part = part;
        this.layout = part.language().layout();
        this.names = names;
        this.code =
                part.given().stream().filter(file -> layout.claims(file.path())).toList();
        List<GivenFile> earlier = parts.stream()
                .takeWhile(other -> other.line() != part.line() || !other.file().equals(part.file()))
                .flatMap(other -> other.given().stream())
                .toList();
        this.watched =
                part.given().stream().filter(file -> !earlier.contains(file)).toList();
    }

    boolean wants(String path) {
        return part.given().stream().anyMatch(given -> hasTheNameOf(given, path));
    }

    /** Where code is found by its path, a moved copy must stay where it is, and so gets the course's content. */
    Submission withoutCopies(Submission submission) {
        List<SubmittedFile> files = new ArrayList<>();
        for (SubmittedFile file : submission.files()) {
            Optional<GivenFile> original = originalOf(file);
            if (original.isEmpty()) {
                files.add(file);
            } else if (layout.findsCodeByPath()
                    && file.name().equals(original.get().name())) {
                files.add(new SubmittedFile(
                        file.path(), SubmittedFile.Kind.SOURCE, original.get().content()));
            }
        }
        return new Submission(files);
    }

    /** The student's sources, and then the course's. There are none if the student wrote none. */
    List<SourceText> addedTo(List<SourceText> found) {
        List<SourceText> own =
                found.stream().filter(source -> !part.isGiven(source)).toList();
        if (own.isEmpty()) {
            return own;
        }
        List<SourceText> all = new ArrayList<>(own);
        if (layout.findsCodeByPath()) {
            found.stream().filter(part::isGiven).forEach(all::add);
        }
        for (GivenFile given : code) {
            String path = layout.findsCodeByPath() ? placeOf(given, own) : given.path();
            if (all.stream().noneMatch(source -> source.path().equals(path))) {
                all.add(part.language().source(path, given.text()));
            }
        }
        return all;
    }

    /** A file that has a given file's name and is plainly something else. Among the course's own files, that is a fault. */
    public static Optional<String> namesakeIn(Submission submission, Part part) {
        return new GivenFiles(part, List.of(part), new FileNames(part, List.of(part))).namesakeIn(submission);
    }

    private Optional<String> namesakeIn(Submission submission) {
        return submission.files().stream()
                .filter(file -> !layout.findsCodeByPath() && Sources.hasText(file))
                .filter(file -> originalOf(file)
                        .filter(given -> isANamesake(file, given))
                        .isPresent())
                .map(SubmittedFile::path)
                .findFirst();
    }

    private boolean isANamesake(SubmittedFile file, GivenFile given) {
        SourceText other = Sources.of(file, part.language());
        SourceText original = part.language().source(given.path(), given.text());
        ProjectFiles project = new ProjectFiles(layout);
        return project.rootOf(other).equals(project.rootOf(original))
                && !layout.packageOf(other).equals(layout.packageOf(original))
                && changeIn(file, given).isPresent();
    }

    /** Only the copies nearest to the marked work count, since a repository may hold other coursework too. */
    List<Note> changesIn(Submission submission, List<SourceText> marked) {
        List<Note> notes = new ArrayList<>();
        for (GivenFile given : watched) {
            List<SubmittedFile> copies = submission.files().stream()
                    .filter(file -> originalOf(file).equals(Optional.of(given)))
                    .filter(file ->
                            file.kind() == SubmittedFile.Kind.SOURCE || file.kind() == SubmittedFile.Kind.TOO_LARGE)
                    .toList();
            int nearest = copies.stream()
                    .mapToInt(copy -> nearness(copy, marked))
                    .max()
                    .orElse(0);
            copies.stream()
                    .filter(copy -> nearness(copy, marked) == nearest)
                    .limit(Sources.MAX_NAMED)
                    .forEach(copy -> changeIn(copy, given).ifPresent(notes::add));
        }
        return notes;
    }

    private Optional<GivenFile> originalOf(SubmittedFile file) {
        return part.given().stream()
                .filter(given -> hasTheNameOf(given, file.path()) || isRenamed(given, file))
                .filter(given -> !given.text().isBlank() || ("/" + file.path()).endsWith("/" + given.path()))
                .max(Comparator.comparingInt(given -> StringUtils.indexOfDifference(
                        StringUtils.reverse("/" + given.path()), StringUtils.reverse("//" + file.path()))));
    }

    private boolean hasTheNameOf(GivenFile given, String path) {
        String name = FileNames.folded(path.substring(path.lastIndexOf('/') + 1));
        String own = FileNames.folded(given.name());
        return name.equals(own) || (layout.claims(own) && name.equals(own + ".txt"));
    }

    /** Such as `Account (1).java`. Its text must show it too: `Account_Test.java` is the student's own. */
    private boolean isRenamed(GivenFile given, SubmittedFile file) {
        String type = names.baseOf(given.name());
        return !layout.findsCodeByPath()
                && code.contains(given)
                && !names.hasTheName(file.path())
                && names.isAVersionOf(names.baseOf(file.name()), type)
                && Sources.hasText(file)
                && layout.typesOf(Sources.of(file, part.language())).stream()
                        .filter(declared -> names.isAVersionOf(names.baseOf(file.name()), declared))
                        .max(Comparator.comparingInt(String::length))
                        .equals(Optional.of(type));
    }

    /** It lies to the student's work as it does to the reference solution, in whatever folder that was handed in. */
    private String placeOf(GivenFile given, List<SourceText> own) {
        if (part.isProject()) {
            String top = folderOf(StringUtils.getCommonPrefix(
                    own.stream().map(SourceText::path).toArray(String[]::new)));
            return Stream.iterate(
                            folderOf(given.path()),
                            folder -> !folder.isEmpty(),
                            folder -> folderOf(StringUtils.chop(folder)))
                    .filter(folder -> ("/" + top).endsWith("/" + folder))
                    .findFirst()
                    .map(folder -> top + given.path().substring(folder.length()))
                    .orElse(top + given.path());
        }
        String expected = folderOf(part.file());
        String actual = folderOf(own.get(0).path());
        if (given.path().startsWith(expected)) {
            return actual + given.path().substring(expected.length());
        }
        return (actual.endsWith(expected) ? actual.substring(0, actual.length() - expected.length()) : "")
                + given.path();
    }

    private int nearness(SubmittedFile copy, List<SourceText> marked) {
        return marked.stream()
                .filter(source -> !part.isGiven(source))
                .mapToInt(source -> folderOf(StringUtils.getCommonPrefix(source.path(), copy.path()))
                        .length())
                .max()
                .orElse(0);
    }

    private Optional<Note> changeIn(SubmittedFile copy, GivenFile given) {
        String message = copy.path() + " differs from the " + given.name()
                + " that the course gave. The course's own copy was used, so the changes were not marked.";
        if (Arrays.equals(copy.content(), given.content())) {
            return Optional.empty();
        } else if (copy.kind() != SubmittedFile.Kind.SOURCE || given.text().indexOf(0) >= 0) {
            return Optional.of(
                    Note.of(Note.Kind.WITHHELD, message).in(copy.path()).forStaff());
        }
        SourceText theirs = Sources.of(copy, part.language());
        OptionalInt change =
                CodeDifference.firstIn(codeOf(theirs), codeOf(part.language().source(given.path(), given.text())));
        return change.stream()
                .mapToObj(offset ->
                        theirs.note(Note.Kind.WITHHELD, message, offset).forStaff())
                .findFirst();
    }

    /** Without its package, which an IDE rewrites when the student's project has another. */
    private List<Token> codeOf(SourceText source) {
        String name = layout.findsCodeByPath() ? "" : layout.packageOf(source);
        List<Token> tokens = source.tokens();
        return name.isEmpty()
                ? part.language().repairs().withoutFormatting(source, tokens)
                : tokens.stream()
                        .skip(1L + source.grammar().tokens(name).size())
                        .dropWhile(token -> token.is(";"))
                        .toList();
    }

    private static String folderOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }
}
