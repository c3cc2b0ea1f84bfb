package marker.engine.submission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.List;
import marker.common.CodingLine;
import marker.common.DecodedText;
import marker.engine.language.Language;
import marker.engine.result.Note;
import marker.engine.syntax.SourceText;

/** Reads submitted files as text. */
final class Sources {
    static final int MAX_NAMED = 5;
    private static final String LFS_POINTER = "version https://git-lfs.github.com/spec/";

    private Sources() {}

    static String textOf(SubmittedFile file) {
        return SubmittedFile.codeIn(
                file.path(), CodingLine.decode(file.path(), file.content()).text());
    }

    static SourceText of(SubmittedFile file, Language language) {
        return language.source(file.path(), textOf(file));
    }

    /** With notes on what was forgiven. */
    static SourceText of(SubmittedFile file, Language language, List<Note> notes) {
        DecodedText decoded = CodingLine.decode(file.path(), file.content());
        if (!decoded.charset().equals(UTF_8)) {
            notes.add(Note.of(
                            Note.Kind.FORGIVEN,
                            file.path() + " is not in UTF-8; it was read as "
                                    + decoded.charset().name() + ".")
                    .in(file.path()));
        }
        CodingLine.unknownIn(file.path(), decoded.text())
                .ifPresent(name -> notes.add(Note.of(
                                Note.Kind.INFO,
                                file.path() + " declares the encoding `" + name + "`, which the marker does not know,"
                                        + " so some letters may have been read wrongly. Save it as UTF-8.")
                        .in(file.path())
                        .forStaff()));
        SourceText source = language.source(file.path(), decoded.text());
        notes.addAll(language.layout().notesOn(source));
        return source;
    }

    static boolean isPointer(SubmittedFile file) {
        return new String(file.content(), 0, Math.min(file.content().length, LFS_POINTER.length()), UTF_8)
                .equals(LFS_POINTER);
    }

    static boolean isBlank(SubmittedFile file) {
        return DecodedText.of(file.content()).text().isBlank();
    }

    /** Whether it was read, and is neither blank nor a stand-in for another file. */
    static boolean hasText(SubmittedFile file) {
        return file.kind() == SubmittedFile.Kind.SOURCE && !isPointer(file) && !isBlank(file);
    }

    /** The first few paths, for a sentence. */
    static String listed(List<SubmittedFile> files) {
        return files.stream().limit(MAX_NAMED).map(SubmittedFile::path).collect(joining(", "))
                + (files.size() > MAX_NAMED ? " and " + (files.size() - MAX_NAMED) + " more" : "");
    }
}
