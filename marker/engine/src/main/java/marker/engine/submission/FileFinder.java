package marker.engine.submission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.nio.file.FileSystems;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import marker.engine.assignment.Part;
import marker.engine.result.Note;
import marker.engine.support.DecodedText;
import marker.engine.support.MarkingException;
import marker.engine.support.Spelling;
import marker.engine.syntax.SourceText;

/** Finds a part's files wherever, and in whatever letter case, the student put them. */
public final class FileFinder {
    private static final String LFS_POINTER = "version https://git-lfs.github.com/spec/";
    private static final int MAX_NAMED = 5;
    private static final int MAX_OTHER_FILES = 200;

    private final Part part;
    private final List<PathMatcher> otherFiles;
    private final Set<String> otherParts;

    /** {@code parts} are all the assignment's, whose files are never taken for this one's. */
    public FileFinder(Part part, List<Part> parts) {
        this.part = part;
        this.otherFiles = part.otherFiles().stream()
                .map(pattern -> FileSystems.getDefault().getPathMatcher("glob:" + pattern))
                .toList();
        this.otherParts = parts.stream()
                .map(other -> folded(other.file()))
                .filter(file -> !file.equals(folded(part.file())))
                .collect(toSet());
    }

    public boolean wants(String path) {
        return hasTheName(path) || (!otherFiles.isEmpty() && folded(path).endsWith(".scala"));
    }

    public FoundFiles find(Submission submission) {
        List<Note> notes = new ArrayList<>();
        List<SubmittedFile> named = submission.files().stream()
                .filter(file -> hasTheName(file.path()) && !belongsToAnotherPart(file))
                .sorted(Comparator.comparingInt(this::distance))
                .toList();
        List<SubmittedFile> usable =
                named.stream().filter(file -> isUsable(file, notes)).toList();
        if (usable.isEmpty()) {
            notes.addAll(whyMissing(submission, named.isEmpty()));
            return new FoundFiles(List.of(), notes);
        }
        SubmittedFile chosen =
                usable.stream().filter(file -> !isBlank(file)).findFirst().orElse(usable.get(0));
        if (!chosen.path().equals(part.file())) {
            notes.add(Note.of(Note.Kind.FORGIVEN, "Expected " + part.file() + "; marked " + chosen.path() + " instead.")
                    .in(chosen.path()));
        }
        noteRivals(chosen, usable, notes);
        List<SourceText> sources = new ArrayList<>(List.of(decoded(chosen, notes)));
        for (SubmittedFile other : submission.files()) {
            if (isOtherFile(other, chosen) && isUsable(other, notes)) {
                sources.add(decoded(other, notes));
            }
        }
        if (sources.size() > MAX_OTHER_FILES) {
            throw new MarkingException("More than " + MAX_OTHER_FILES
                    + " source files match `other-files`. Remove those that are not coursework.");
        }
        return new FoundFiles(sources, notes);
    }

    /** The expected path wins, then a path that ends in it, then the shallowest, then the exact name. */
    private int distance(SubmittedFile file) {
        String path = folded(file.path());
        boolean endsRight = ("/" + path).endsWith("/" + folded(part.file()));
        int depth = (int) path.chars().filter(c -> c == '/').count();
        boolean exactSuffix = folded(file.name()).equals(folded(part.fileName()));
        return (exactSuffix ? 0 : 2_000_000)
                + (endsRight ? 0 : 1_000_000)
                + 2 * depth
                + (file.name().equals(part.fileName()) ? 0 : 1);
    }

    private void noteRivals(SubmittedFile chosen, List<SubmittedFile> usable, List<Note> notes) {
        List<SubmittedFile> rivals = usable.stream()
                .filter(file -> !isBlank(file) && !Arrays.equals(file.content(), chosen.content()))
                .toList();
        if (!rivals.isEmpty()) {
            boolean tie = rivals.stream().anyMatch(rival -> distance(rival) / 2 == distance(chosen) / 2);
            Note note = Note.of(
                            Note.Kind.INFO,
                            "Marked " + chosen.path() + " and not " + listed(rivals) + "."
                                    + (tie ? " Either could be the one that was meant, so staff should look." : ""))
                    .in(chosen.path());
            notes.add(tie ? note.forStaff() : note);
        }
    }

    private boolean isUsable(SubmittedFile file, List<Note> notes) {
        String problem = switch (file.kind()) {
            case TOO_LARGE -> {
                if (!hasTheName(file.path()) || distance(file) < 2_000_000) {
                    throw new MarkingException(file.path() + " is larger than " + (Submission.MAX_SOURCE_BYTES >> 20)
                            + " MB, so it was not read. Move any data out of it.");
                }
                yield "is too large to read.";
            }
            case SYMLINK -> "is a symbolic link, and links are never followed. Hand in the file itself.";
            case SUBMODULE, UNREAD -> "is not a file. Hand in the file itself.";
            case SOURCE ->
                new String(file.content(), UTF_8).startsWith(LFS_POINTER)
                        ? "is a Git LFS pointer, not the code. Run `git lfs untrack` on it and commit the file itself."
                        : null;
        };
        if (problem != null) {
            notes.add(Note.of(Note.Kind.MISSING, file.path() + " " + problem)
                    .in(file.path())
                    .forStaff());
        }
        return problem == null;
    }

    private List<Note> whyMissing(Submission submission, boolean noneNamed) {
        List<Note> notes = new ArrayList<>();
        List<SubmittedFile> code = submission.files().stream()
                .filter(file -> folded(file.name()).matches(".*\\.(scala|sc|zip|rar|7z|gz)")
                        && otherParts.stream().noneMatch(other -> ("/" + other).endsWith("/" + folded(file.name()))))
                .toList();
        boolean lookAlike = code.stream()
                .anyMatch(file -> folded(file.name()).contains(stem())
                        || Spelling.nearest(file.name(), List.of(part.fileName()))
                                .isPresent());
        if (noneNamed) {
            Note note = Note.of(
                    Note.Kind.MISSING,
                    "There is no " + part.fileName() + " in the submission."
                            + (code.isEmpty() ? "" : " It holds " + listed(code) + "."));
            notes.add(lookAlike || code.size() == 1 ? note.forStaff() : note);
        }
        List<SubmittedFile> closed = submission.files().stream()
                .filter(file -> !hasTheName(file.path())
                        && (file.kind() == SubmittedFile.Kind.SUBMODULE || file.kind() == SubmittedFile.Kind.SYMLINK))
                .limit(MAX_NAMED)
                .toList();
        for (SubmittedFile file : closed) {
            String what = file.kind() == SubmittedFile.Kind.SUBMODULE ? "a git submodule" : "a symbolic link";
            notes.add(Note.of(
                            Note.Kind.MISSING,
                            file.path() + " is " + what
                                    + ", which is never followed. If the work is there, hand in the files themselves.")
                    .in(file.path())
                    .forStaff());
        }
        return notes;
    }

    private boolean isOtherFile(SubmittedFile file, SubmittedFile main) {
        String folder =
                main.path().substring(0, main.path().length() - main.name().length());
        if (otherFiles.isEmpty()
                || !file.path().startsWith(folder)
                || hasTheName(file.path())
                || belongsToAnotherPart(file)
                || !wants(file.path())) {
            return false;
        }
        try {
            Path relative = Path.of(file.path().substring(folder.length()));
            return otherFiles.stream().anyMatch(pattern -> pattern.matches(relative));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static SourceText decoded(SubmittedFile file, List<Note> notes) {
        DecodedText decoded = DecodedText.of(file.content());
        if (!decoded.charset().equals(UTF_8)) {
            notes.add(Note.of(
                            Note.Kind.FORGIVEN,
                            file.path() + " is not in UTF-8; it was read as "
                                    + decoded.charset().name() + ".")
                    .in(file.path()));
        }
        SourceText source = new SourceText(file.path(), decoded.text());
        if (decoded.text().lines().anyMatch(line -> line.startsWith("//> using"))) {
            notes.add(source.note(
                    Note.Kind.FORGIVEN,
                    "The scala-cli directives were ignored: the assignment chooses the compiler and libraries.",
                    decoded.text().indexOf("//> using")));
        }
        return source;
    }

    /** A worksheet's ending, or the one that Windows hides, does not make it another file. */
    private boolean hasTheName(String path) {
        String name = folded(path.substring(path.lastIndexOf('/') + 1));
        return Stream.of(".scala", ".sc", ".worksheet.sc", ".scala.txt", ".scala.scala")
                .anyMatch(ending -> name.equals(stem() + ending));
    }

    private boolean belongsToAnotherPart(SubmittedFile file) {
        String path = "/" + folded(file.path());
        return otherParts.stream()
                .anyMatch(other -> path.endsWith("/" + other)
                        && (other.length() > part.file().length() || !path.endsWith("/" + folded(part.file()))));
    }

    private String stem() {
        return folded(part.fileName().substring(0, part.fileName().lastIndexOf('.')));
    }

    private static boolean isBlank(SubmittedFile file) {
        return DecodedText.of(file.content()).text().isBlank();
    }

    private static String listed(List<SubmittedFile> files) {
        return files.stream().limit(MAX_NAMED).map(SubmittedFile::path).collect(joining(", "))
                + (files.size() > MAX_NAMED ? " and " + (files.size() - MAX_NAMED) + " more" : "");
    }

    /** macOS stores an accented letter as two characters. */
    private static String folded(String text) {
        return java.text.Normalizer.normalize(text, java.text.Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT);
    }
}
