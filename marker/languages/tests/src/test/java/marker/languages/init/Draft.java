package marker.languages.init;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import marker.engine.init.Drafter;
import marker.engine.init.Original;
import marker.engine.language.Language;
import marker.engine.language.Languages;
import marker.engine.result.Mode;
import marker.engine.result.Note;
import marker.engine.result.Result;
import marker.engine.submission.FolderSubmission;
import marker.engine.testing.Schemes;
import marker.engine.verify.MutationScore;
import marker.engine.verify.Verification;

/** What {@code marker init} made of a solution. */
public record Draft(Path folder, Drafter drafter, Drafter.Drafted drafted) {
    public static Draft of(Path solution) {
        return of(solution, Optional.empty());
    }

    public static Draft of(Path solution, String language) {
        return of(solution, Optional.of(Languages.parse(language)));
    }

    private static Draft of(Path solution, Optional<Language> language) {
        Path out = solution.resolveSibling(solution.getFileName() + "-draft");
        Drafter drafter = new Drafter(Original.at(solution), language, out);
        return new Draft(out, drafter, drafter.draft(Schemes.tools()));
    }

    /** It marks every mutant, so it is for the smallest solutions. */
    public void assertItPassesVerify() {
        Verification verification = drafter.verify(Schemes.tools(), 2, (done, total) -> {});
        assertThat(verification.faults())
                .filteredOn(fault -> fault.level() != Verification.Level.TOO_FEW_CAUGHT)
                .isEmpty();
        assertThat(MutationScore.percentCaught(verification.scores()))
                .isGreaterThanOrEqualTo(
                        Schemes.read(folder, Mode.FINAL).verifySettings().mutantsCaught());
    }

    /** The template must compile and earn nothing. */
    public void assertTheTemplateIsReady() throws IOException {
        Result result =
                Schemes.open(folder, Mode.FINAL).mark(FolderSubmission.read(folder.resolve("handout"), path -> true));
        assertThat(Schemes.marks(result)).matches("0( 0)*");
        assertThat(result.notes()).allMatch(note -> note.kind() == Note.Kind.INFO || note.kind() == Note.Kind.FORGIVEN);
    }

    public String scheme() {
        return textOf("assignment.yaml");
    }

    public String handout(String path) {
        return textOf("handout/" + path);
    }

    /** Of a student who hands in those files, given as paths and texts in turn. */
    public String marksOf(String... files) {
        return Schemes.marks(Schemes.open(folder, Mode.FINAL).mark(Schemes.submission(files)));
    }

    private String textOf(String path) {
        try {
            return Files.readString(folder.resolve(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
