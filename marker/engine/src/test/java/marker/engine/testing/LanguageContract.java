package marker.engine.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static marker.engine.testing.Schemes.firstCheck;
import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.submission;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import marker.engine.AssignmentMarker;
import marker.engine.Marker;
import marker.engine.assignment.Part;
import marker.engine.kit.Kit;
import marker.engine.kit.KitWriter;
import marker.engine.language.Language;
import marker.engine.language.Languages;
import marker.engine.result.Mode;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.result.Status;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds in every language. A language's tests extend it, once for each way of testing work in it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class LanguageContract {
    private final Coursework work;
    private Path folder;
    private AssignmentMarker marker;

    protected LanguageContract(Coursework work) {
        this.work = work;
    }

    @BeforeAll
    void open() {
        folder = work.folder();
        marker = Schemes.open(folder, Mode.FINAL);
    }

    @Test
    void anotherCorrectSolutionGetsFullMarks() {
        assertThat(marks(mark(marker, work.square("(n - 1) * (n + 1) + 1")))).isEqualTo("1 1 1");
    }

    Stream<Arguments> faults() {
        return new TreeMap<>(work.faults())
                .entrySet().stream().map(fault -> Arguments.of(fault.getKey(), fault.getValue()));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultCostsOnlyItsOwnTask(String result, Outcome outcome) {
        Result marked = mark(marker, work.square(result));

        assertThat(marks(marked)).isEqualTo("1 0 1");
        assertThat(firstCheck(marked, 2).outcome())
                .as(firstCheck(marked, 2).toString())
                .isEqualTo(outcome);
    }

    @Test
    void aMissingFunctionCostsOnlyItsOwnTask() {
        Result marked = mark(marker, "");

        assertThat(marks(marked)).isEqualTo("1 0 1");
        if (marker.assignment().parts().get(0) instanceof Part.OfPrograms) {
            assertThat(marked.tasks().get(1).output()).contains("square");
        } else {
            assertThat(firstCheck(marked, 2).outcome()).isEqualTo(Outcome.NOT_CALLABLE);
            assertThat(firstCheck(marked, 2).message()).contains("square");
        }
    }

    @Test
    void theFileIsFoundInAnotherFolder() {
        Result marked = marker.mark(submission("week 3/" + work.path(), work.solution(work.square("n * n"))));
        assertThat(marks(marked)).isEqualTo("1 1 1");
    }

    @Test
    void theLanguageIsReadBackFromWhatAKitStates() {
        Language language = marker.assignment().parts().get(0).language();
        Optional<Language> read = language.stated().map(Languages::parse).or(Languages::forOtherFiles);
        assertThat(read.map(Language::toString)).contains(language.toString());
        assertThat(Languages.modules())
                .map(Class::getProtectionDomain)
                .contains(language.getClass().getProtectionDomain());
    }

    @Test
    void noFileIsNoSubmission() {
        assertThat(marker.mark(submission("README.md", "later")).status()).isEqualTo(Status.NO_SUBMISSION);
    }

    @Test
    void aKitMarksByTheVisibleChecksAndHoldsNothingOfTheHidden(@TempDir Path out) throws IOException {
        String square = work.square("9");
        Set<String> written = new KitWriter(Schemes.read(folder, Mode.FEEDBACK), Schemes.tools()).write(out, true);
        Kit kit = Kit.read(out);
        AssignmentMarker atHome = new AssignmentMarker(kit.assignment(), kit.key(), Schemes.tools());

        assertThat(marks(mark(marker, square))).isEqualTo("1 0 1");
        assertThat(marks(mark(atHome, square))).isEqualTo("1 1 1");
        assertThat(marks(mark(atHome, work.square("8")))).isEqualTo("1 0 1");
        for (String path : written) {
            assertThat(new String(Files.readAllBytes(out.resolve(path)), UTF_8))
                    .as(path)
                    .doesNotContain(Coursework.SECRET);
        }
    }

    private Result mark(Marker by, String square) {
        return by.mark(submission(work.path(), work.solution(square)));
    }
}
