package marker.engine.submission;

import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.common.Spelling;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Part;
import marker.engine.language.SourceLayout;
import marker.engine.result.Note;
import marker.engine.syntax.SourceText;
import marker.protocol.code.BinaryFile;
import org.apache.commons.lang3.StringUtils;

/** Finds what was handed in and not marked, and is neither the handout nor the work of another part or assignment. */
public final class StrayFiles {
    private static final Pattern REPORT = Pattern.compile("(?i)report|write-?up|essay|reflection");
    private static final Pattern NUMBERED = Pattern.compile("(?<!\\d)\\d{1,2}(?!\\d)");
    private static final Pattern GENERAL_NAME = Pattern.compile(
            "(^|/)(my|final)?[ _-]?(main|app|program|code|solution|answer|submission|work|homework|coursework|assignment|final|untitled)s?\\.[^/]*$"
                    + "|(^|/)(solution|answer|submission)s?/");

    private final Part part;
    private final SourceLayout layout;
    private final String assignmentId;
    private final FileNames names;
    private final List<FileNames> otherParts;
    private final ExpectedNames expected;
    private final Handout handout;
    private final Set<String> dataNames;

    /** {@code data} is the course's own files for its tests, of which a student's project has copies. */
    public StrayFiles(
            Assignment assignment, Part part, ExpectedNames expected, Handout handout, List<BinaryFile> data) {
        this.dataNames = data.stream()
                .map(file -> file.path().substring(file.path().lastIndexOf('/') + 1))
                .collect(toSet());
        this.part = part;
        this.layout = part.language().layout();
        this.assignmentId = FileNames.folded(assignment.id());
        this.names = new FileNames(part, assignment.parts());
        this.otherParts = assignment.parts().stream()
                .filter(other -> !other.file().equals(part.file()))
                .map(other -> new FileNames(other, assignment.parts()))
                .toList();
        this.expected = expected;
        this.handout = handout;
    }

    /** Whether the student wrote any of these for this part. A project's sources may all be another assignment's. */
    public boolean isAnAttempt(List<SourceText> marked) {
        return marked.stream().anyMatch(source -> !handout.holds(source) && isThisParts(source));
    }

    /** Other assignments may have files of the same name. */
    public boolean looksLikeTheWork(SourceText source) {
        return !names.isInAnotherExercise(source.path())
                && (!expected.areTelling() || expected.areDefinedIn(source.text()));
    }

    /** The archives that were not read in full. */
    public List<Note> faultyArchives(Submission submission, boolean isZero) {
        return submission.files().stream()
                .filter(file ->
                        file.fault().isPresent() && !handout.holds(file) && !FileKinds.isHousekeeping(file.path()))
                .filter(file -> isZero || !EntryPaths.isJar(file.path()))
                .limit(Sources.MAX_NAMED)
                .map(file -> flagged(
                        file,
                        StringUtils.stripEnd(file.fault().orElseThrow(), ".")
                                + ". If the work is there, hand in the files themselves."))
                .toList();
    }

    /** The links and submodules, which may lead to the work. */
    public List<Note> links(Submission submission) {
        return submission.files().stream()
                .filter(file -> isALink(file) && !names.hasTheName(file.path()))
                .filter(file -> !handout.holds(file) && !FileKinds.isHousekeeping(file.path()))
                .limit(Sources.MAX_NAMED)
                .map(file -> flagged(
                        file,
                        "is " + (file.kind() == SubmittedFile.Kind.SUBMODULE ? "a git submodule" : "a symbolic link")
                                + ", which is never followed. If the work is there, hand in the files themselves."))
                .toList();
    }

    /** For a part that has earned nothing. */
    public Optional<Note> besideAZero(Submission submission, List<SourceText> marked) {
        List<SourceText> own = marked.stream().filter(this::isThisParts).toList();
        List<SubmittedFile> rest = unaccountedFor(submission, own);
        Set<String> codeFolders = foldersWithCode(submission);
        Map<Boolean, List<SubmittedFile>> code = rest.stream()
                .filter(this::isCode)
                .collect(partitioningBy(file -> mayBeTheWork(file, own, codeFolders)));
        Set<String> othersFolders = Objects.requireNonNull(code.get(false)).stream()
                .filter(file -> !isATest(file))
                .map(file -> projectFolderOf(file.path()))
                .collect(toSet());
        boolean hasCode = submission.files().stream().anyMatch(this::isCode);
        // A report then goes with the part that was done.
        boolean hasOtherParts = submission.files().stream()
                .anyMatch(file -> Sources.hasText(file) && isAnotherParts(file) && !handout.holds(file));
        Stream<SubmittedFile> others = rest.stream()
                .filter(file -> !isCode(file) && !dataNames.contains(file.name()))
                .filter(file -> {
                    if (FileKinds.isCompiled(file.path()) || ProjectFiles.isBuildOutput(file.path())) {
                        return !hasCode || (own.isEmpty() && isNamedAfterTheWork(file));
                    }
                    boolean isAReport =
                            hasOtherParts && REPORT.matcher(file.name()).find();
                    return isNamedAfterTheWork(file) || !(isAReport || liesWithOtherWork(file, othersFolders, own));
                });
        // Two parts may have been written in one file.
        Stream<SubmittedFile> shared = submission.files().stream()
                .filter(file -> own.isEmpty()
                        && Sources.hasText(file)
                        && isAnotherParts(file)
                        && !names.hasTheName(file.path())
                        && !handout.holds(file)
                        && expected.areAllDefinedIn(Sources.textOf(file), names.baseOf(part.fileName())));
        return noteOn(Stream.of(Objects.requireNonNull(code.get(true)).stream(), others, shared)
                .flatMap(files -> files)
                .toList());
    }

    /** For a part that has earned something: unread copies of its file, and files named after a class that it lacks. */
    public Optional<Note> besideSomeMarks(Submission submission, List<SourceText> marked, boolean lacksSomething) {
        Set<String> declared = marked.stream()
                .flatMap(source -> ExpectedNames.typesIn(source.text()))
                .collect(toSet());
        List<String> missing = expected.types().stream()
                .filter(type ->
                        lacksSomething && (part.isProject() || names.followsReferences()) && !declared.contains(type))
                .toList();
        return noteOn(unaccountedFor(submission, marked).stream()
                .filter(file -> !FileKinds.isCompiled(file.path()) && !ProjectFiles.isBuildOutput(file.path()))
                .filter(file -> isAnUnreadCopy(file)
                        || missing.stream().anyMatch(type -> names.isAVersionOf(file.name(), type)))
                .toList());
    }

    private boolean isAnUnreadCopy(SubmittedFile file) {
        return file.kind() == SubmittedFile.Kind.UNREAD
                && names.isRenamed(file.path())
                && FileKinds.isWorthReading(file.path());
    }

    private List<SubmittedFile> unaccountedFor(Submission submission, List<SourceText> marked) {
        Set<String> texts = marked.stream().map(SourceText::text).collect(toSet());
        return submission.files().stream()
                .filter(file -> file.fault().isEmpty() && !isALink(file) && !FileKinds.isHousekeeping(file.path()))
                .filter(file -> file.kind() != SubmittedFile.Kind.SOURCE
                        || !(Sources.isBlank(file) || texts.contains(Sources.textOf(file))))
                .filter(file -> !handout.holds(file) && !isAnotherParts(file))
                .toList();
    }

    private boolean mayBeTheWork(SubmittedFile file, List<SourceText> marked, Set<String> codeFolders) {
        if (names.hasTheName(file.path())) {
            return !Sources.hasText(file) || looksLikeTheWork(Sources.of(file, part.language()));
        } else if (isATest(file)) {
            return false;
        } else if (file.kind() == SubmittedFile.Kind.UNREAD && ProjectFiles.isBuildOutput(file.path())) {
            return marked.isEmpty() && isNamedAfterTheWork(file);
        } else if (EntryPaths.isInAJar(file.path())) {
            return isNamedAfterTheWork(file);
        } else if (couldBeAnybodysName(file)) {
            return true;
        } else if (expected.areTelling()) {
            return !Sources.hasText(file) || isNamedAfterTheWork(file) || expected.areDefinedIn(Sources.textOf(file));
        }
        // Only its place can tell: a repository for a whole course has a folder for each assignment.
        String folder = projectFolderOf(file.path());
        return isNamedAfterTheWork(file)
                || codeFolders.size() < 2
                || folder.isEmpty()
                || FileNames.folded(folder).contains(assignmentId)
                || (part.file().contains("/") && ("/" + folder).endsWith("/" + projectFolderOf(part.file())))
                || marked.stream().anyMatch(source -> folder.equals(projectFolderOf(source.path())));
    }

    /** Another assignment's file has a name of its own, or a number in its path. A misspelt or general name has neither. */
    private boolean couldBeAnybodysName(SubmittedFile file) {
        String path = FileNames.folded(file.path());
        return !NUMBERED.matcher(path).find()
                && (GENERAL_NAME.matcher(path).find()
                        || Spelling.nearest(file.name(), List.of(part.fileName()))
                                .isPresent());
    }

    private Set<String> foldersWithCode(Submission submission) {
        return submission.files().stream()
                .filter(file -> isCode(file) && !FileKinds.isHousekeeping(file.path()))
                .map(file -> projectFolderOf(file.path()))
                .collect(toSet());
    }

    /** In another assignment's folder; or where the folder is shared, data beside that assignment's code. */
    private static boolean liesWithOtherWork(SubmittedFile file, Set<String> folders, List<SourceText> marked) {
        return folders.stream()
                .filter(folder -> file.path().startsWith(folder))
                .anyMatch(folder -> !FileKinds.isDocument(file.path())
                        || (!folder.isEmpty()
                                && marked.stream()
                                        .noneMatch(source -> source.path().startsWith(folder))));
    }

    private boolean isThisParts(SourceText source) {
        return part.isProject()
                ? looksLikeTheWork(source) || expected.types().contains(names.baseOf(source.fileName()))
                : !names.isInAnotherExercise(source.path());
    }

    private boolean isAnotherParts(SubmittedFile file) {
        return names.hasTheName(file.path())
                ? names.belongsToAnotherPart(file)
                : names.isAnotherParts(file.path())
                        || (!isNamedAfterTheWork(file)
                                && otherParts.stream().anyMatch(other -> other.isAmongTheOtherFiles(file.path())));
    }

    private boolean isNamedAfterTheWork(SubmittedFile file) {
        return names.mentionsTheName(file)
                || (part.isProject()
                        && expected.types().stream()
                                .anyMatch(type -> !type.equals("Main")
                                        && file.name().contains(type)
                                        && names.isAVersionOf(file.name(), type)));
    }

    private boolean isATest(SubmittedFile file) {
        return (file.kind() == SubmittedFile.Kind.SOURCE && names.isCodeRead())
                ? layout.isATest(Sources.of(file, part.language()))
                : layout.isOutside(file.path()) && !isNamedAfterTheWork(file);
    }

    private boolean isCode(SubmittedFile file) {
        return FileKinds.isCode(file.path()) || names.hasTheExtension(file);
    }

    private static boolean isALink(SubmittedFile file) {
        return file.kind() == SubmittedFile.Kind.SUBMODULE || file.kind() == SubmittedFile.Kind.SYMLINK;
    }

    /** The folder that holds `src`, or else the file's own; with a slash at the end unless it is the top. */
    private static String projectFolderOf(String path) {
        int src = ("/" + path).indexOf("/src/");
        return path.substring(0, src >= 0 ? src : path.lastIndexOf('/') + 1);
    }

    private Optional<Note> noteOn(List<SubmittedFile> strays) {
        return strays.isEmpty()
                ? Optional.empty()
                : Optional.of(Note.of(
                                Note.Kind.MISSING,
                                "Handed in, but not marked: " + Sources.listed(strays) + ". The work"
                                        + (part.isProject() ? "" : " for " + part.fileName())
                                        + " may be there, so staff should look.")
                        .in(strays.get(0).path())
                        .forStaff());
    }

    private static Note flagged(SubmittedFile file, String rest) {
        return Note.of(Note.Kind.MISSING, file.path() + " " + rest)
                .in(file.path())
                .forStaff();
    }
}
