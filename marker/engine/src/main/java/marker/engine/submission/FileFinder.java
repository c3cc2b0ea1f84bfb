package marker.engine.submission;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marker.common.MarkingException;
import marker.engine.assignment.Part;
import marker.engine.language.SourceLayout;
import marker.engine.result.Note;
import marker.engine.syntax.SourceText;

/**
 * Finds a part's files wherever, and under nearly whatever name, the student put them. An archive is looked into only
 * if the work is not outside it.
 */
public final class FileFinder {
    private static final int MAX_SOURCES = 1_000;

    private final Part part;
    private final SourceLayout layout;
    private final ProjectFiles projectFiles;
    private final FileNames names;
    private final ProperNames properNames;
    private final GivenFiles given;
    private final ExpectedNames expected;
    private final boolean strict;

    /** {@code parts} are all the assignment's, whose files are never taken for this one's. */
    public FileFinder(Part part, List<Part> parts) {
        this(part, parts, ExpectedNames.UNKNOWN, false);
    }

    /** A {@code strict} finder takes no file that has another name. */
    public FileFinder(Part part, List<Part> parts, ExpectedNames expected, boolean strict) {
        this.part = part;
        this.layout = part.language().layout();
        this.projectFiles = new ProjectFiles(layout);
        this.names = new FileNames(part, parts);
        this.properNames = new ProperNames(names, part.language());
        this.given = new GivenFiles(part, parts, names);
        this.expected = expected;
        this.strict = strict;
    }

    public boolean wants(String path) {
        return names.isWanted(path) || given.wants(path);
    }

    public FoundFiles find(Submission submission) {
        List<Note> notes = new ArrayList<>();
        Submission whole = withoutLibraries(submission);
        Submission own = withoutGivenFiles(whole);
        FoundFiles found = part.isProject() ? findProject(own, notes) : findFile(own, notes);
        if (found.sources().size() > MAX_SOURCES) {
            throw new MarkingException(
                    "The work has more than " + MAX_SOURCES + " source files. Remove those that are not coursework.");
        }
        notes.addAll(given.changesIn(whole, found.sources()));
        return new FoundFiles(found.sources(), notes, found.isGuessed());
    }

    /** With nothing left of what the student did to the course's own files. */
    public Submission withoutGivenFiles(Submission submission) {
        return given.withoutCopies(submission);
    }

    /** The copies of the work that were passed over. */
    public OtherCopies otherCopies() {
        return new OtherCopies(part, this, names);
    }

    /** A jar beside source files is a library, and may well have a class of the name that is asked for. */
    private Submission withoutLibraries(Submission submission) {
        List<SubmittedFile> outsideJars = submission.files().stream()
                .filter(file -> !EntryPaths.isInAJar(file.path()))
                .toList();
        return (outsideJars.size() < submission.files().size()
                        && outsideJars.stream().anyMatch(names::hasTheExtension))
                ? new Submission(outsideJars)
                : submission;
    }

    private FoundFiles findFile(Submission submission, List<Note> notes) {
        List<SubmittedFile> named = nearestFirst(submission, this::isNamed);
        List<SubmittedFile> usable = new ArrayList<>();
        for (int nesting : nestingsIn(submission)) {
            Predicate<SubmittedFile> isHere = file -> EntryPaths.nestingOf(file.path()) == nesting;
            named.stream().filter(isHere).filter(file -> isUsable(file, notes)).forEach(usable::add);
            for (SubmittedFile file : usable) {
                if (!Sources.isBlank(file)) {
                    noteRivals(file, named, notes);
                    return new FoundFiles(sourcesWith(file, submission, notes), notes, false);
                }
            }
            List<SubmittedFile> renamed = strict ? List.of() : nearestFirst(submission, isHere.and(this::isRenamed));
            if (renamed.stream().map(file -> Sources.textOf(file)).distinct().count() == 1) {
                return new FoundFiles(sourcesWith(renamed.get(0), submission, notes), notes, true);
            }
        }
        if (usable.isEmpty() && named.isEmpty()) {
            notes.add(whatIsThere(submission));
        }
        return new FoundFiles(
                usable.isEmpty() ? List.of() : sourcesWith(usable.get(0), submission, notes), notes, false);
    }

    boolean isNamed(SubmittedFile file) {
        return names.hasTheName(file.path()) && !names.belongsToAnotherPart(file);
    }

    /** Whether its name and its text both say that it is the part's file. Where files are named after types, the type's name will do. */
    boolean isRenamed(SubmittedFile file) {
        if (part.isProject() || names.hasTheName(file.path()) || !Sources.hasText(file)) {
            return false;
        }
        if (names.isRenamed(file.path())) {
            String text = Sources.textOf(file);
            return (!expected.areTelling() || expected.areMentionedIn(text))
                    && (!names.isCodeRead() || !names.isPlainText(file.path()) || ExpectedNames.definesAnything(text));
        }
        return names.followsReferences()
                && names.isAskedFor(file.path())
                && !names.isAnotherParts(file.path())
                && layout.typesOf(Sources.of(file, part.language())).contains(names.baseOf(part.fileName()));
    }

    /** That file as the part's own, with those that go with it. */
    List<SourceText> sourcesWith(SubmittedFile chosen, Submission submission, List<Note> notes) {
        if (!chosen.path().equals(part.file())) {
            notes.add(Note.of(Note.Kind.FORGIVEN, "Expected " + part.file() + "; marked " + chosen.path() + " instead.")
                    .in(chosen.path()));
        }
        List<SourceText> sources = new ArrayList<>(List.of(inItsLanguage(Sources.of(chosen, part.language(), notes))));
        for (SubmittedFile other : submission.files()) {
            // Another version of the file is no helper of it.
            if (names.isOtherFile(other, chosen) && (isNamed(chosen) || !isRenamed(other)) && isUsable(other, notes)) {
                sources.add(Sources.of(other, part.language(), notes));
            }
        }
        List<SourceText> all = given.addedTo(sources);
        return layout.fileReferences()
                .map(references -> withFilesInUse(all, references, submission, notes))
                .orElse(all);
    }

    /** Where a file's name matters, it gets the language's ending. */
    SourceText inItsLanguage(SourceText source) {
        boolean hasTheEnding =
                FileNames.folded(source.path()).matches("(?s).*" + Pattern.quote(layout.ending()) + "(\\.txt)?");
        return (names.followsReferences() && !hasTheEnding && !layout.claims(source.path()))
                ? source.withPath(names.baseOf(source.path()) + layout.ending())
                : source;
    }

    private FoundFiles findProject(Submission submission, List<Note> notes) {
        Set<String> archives = archivesWithTheProject(submission);
        List<SourceText> sources = projectFiles.among(
                readable(submission, file -> archives.contains(EntryPaths.archiveOf(file.path())), notes), notes);
        List<SourceText> all = given.addedTo(strict ? sources : properNames.of(sources, notes));
        if (all.isEmpty()) {
            notes.add(whatIsThere(submission));
        }
        return new FoundFiles(all, notes, false);
    }

    /** The outermost that hold a class which the checks use, or else any source. The empty name stands for no archive. */
    private Set<String> archivesWithTheProject(Submission submission) {
        List<SubmittedFile> sources =
                submission.files().stream().filter(this::isSource).toList();
        if (sources.stream().allMatch(file -> EntryPaths.nestingOf(file.path()) == 0)) {
            return Set.of("");
        }
        List<SubmittedFile> withAClass = sources.stream()
                .filter(file -> file.kind() == SubmittedFile.Kind.TOO_LARGE
                        ? expected.types().contains(names.baseOf(file.name()))
                        : expected.haveATypeIn(Sources.textOf(file))
                                && !layout.isATest(Sources.of(file, part.language())))
                .toList();
        List<SubmittedFile> evidence = withAClass.isEmpty() ? sources : withAClass;
        int outermost = nestingsIn(new Submission(evidence)).get(0);
        return Stream.concat(
                        Stream.of(""),
                        evidence.stream()
                                .filter(file -> EntryPaths.nestingOf(file.path()) == outermost)
                                .map(file -> EntryPaths.archiveOf(file.path())))
                .collect(toSet());
    }

    /** Whether it may be one of a project's files, or a helper that the code names. */
    boolean isSource(SubmittedFile file) {
        if (names.hasTheName(file.path())) {
            return false;
        }
        return names.isAskedFor(file.path())
                || (!strict
                        && names.isCodeRead()
                        && FileNames.folded(file.name()).endsWith(".txt")
                        && Sources.hasText(file)
                        && !layout.isOutside(file.path())
                        && properNames
                                .originalNameOf(Sources.of(file, part.language()))
                                .isPresent());
    }

    private List<SourceText> readable(Submission submission, Predicate<SubmittedFile> isNear, List<Note> notes) {
        return submission.files().stream()
                .filter(file -> isNear.test(file) && isSource(file) && isUsable(file, notes))
                .map(file -> Sources.of(file, part.language(), notes))
                .toList();
    }

    /** The files that the part's files name come along unasked. */
    private List<SourceText> withFilesInUse(
            List<SourceText> sources, SourceLayout.FileReferences references, Submission submission, List<Note> notes) {
        String root = projectFiles.rootOf(sources.get(0));
        String archive = EntryPaths.archiveOf(sources.get(0).path());
        Set<String> paths = sources.stream().map(SourceText::path).collect(toSet());
        List<Note> remarks = new ArrayList<>();

        Set<String> found = sources.stream().map(this::identityOf).collect(Collectors.toCollection(HashSet::new));
        List<SourceText> near =
                readable(submission, file -> EntryPaths.archiveOf(file.path()).equals(archive), remarks).stream()
                        .filter(other -> other.path().startsWith(root) && !layout.isATest(other))
                        .sorted(Comparator.comparing(
                                other -> !projectFiles.rootOf(other).equals(root)))
                        .toList();
        List<SourceText> others = (strict ? near : properNames.of(near, remarks))
                .stream().filter(other -> found.add(identityOf(other))).toList();

        List<SourceText> inUse = references.reachable(
                Stream.concat(sources.stream(), others.stream()).toList(), sources);
        remarks.stream()
                .filter(note -> !paths.contains(note.file())
                        && inUse.stream().anyMatch(source -> source.path().equals(note.file())))
                .forEach(notes::add);
        return inUse;
    }

    private String identityOf(SourceText file) {
        return layout.packageOf(file) + "/" + file.fileName();
    }

    List<SubmittedFile> nearestFirst(Submission submission, Predicate<SubmittedFile> test) {
        return submission.files().stream()
                .filter(test)
                .sorted(Comparator.comparingInt(names::distance))
                .toList();
    }

    private static List<Integer> nestingsIn(Submission submission) {
        return submission.files().stream()
                .map(file -> EntryPaths.nestingOf(file.path()))
                .distinct()
                .sorted()
                .toList();
    }

    private void noteRivals(SubmittedFile chosen, List<SubmittedFile> named, List<Note> notes) {
        List<SubmittedFile> rivals = named.stream()
                .filter(file -> Sources.hasText(file) && !Arrays.equals(file.content(), chosen.content()))
                .toList();
        if (!rivals.isEmpty()) {
            boolean tie = rivals.stream().anyMatch(rival -> names.areAsNear(rival, chosen));
            Note note = Note.of(
                            Note.Kind.INFO,
                            "Marked " + chosen.path() + " and not " + Sources.listed(rivals) + "."
                                    + (tie ? " Either could be the one that was meant, so staff should look." : ""))
                    .in(chosen.path());
            notes.add(tie ? note.forStaff() : note);
        }
    }

    private boolean isUsable(SubmittedFile file, List<Note> notes) {
        String problem = switch (file.kind()) {
            case TOO_LARGE -> {
                if (!names.hasTheName(file.path()) || names.hasTheExactEnding(file)) {
                    throw new MarkingException(
                            file.path() + " is larger than " + (SubmittedFile.maxBytesOf(file.path()) >> 20)
                                    + " MB, so it was not read. Move any data out of it.");
                }
                yield "is too large to read.";
            }
            case SYMLINK -> "is a symbolic link, and links are never followed. Hand in the file itself.";
            case SUBMODULE, UNREAD -> "is not a file. Hand in the file itself.";
            case SOURCE ->
                Sources.isPointer(file)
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

    private Note whatIsThere(Submission submission) {
        List<SubmittedFile> code = submission.files().stream()
                .filter(file -> (names.hasTheExtension(file) || names.isRenamed(file.path()))
                        && !names.isAnotherParts(file.path()))
                .toList();
        return Note.of(
                Note.Kind.MISSING,
                "There is no " + part.fileName() + " in the submission."
                        + (code.isEmpty() ? "" : " It holds " + Sources.listed(code) + "."));
    }
}
