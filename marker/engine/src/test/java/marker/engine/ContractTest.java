package marker.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static marker.engine.testing.Schemes.firstCheck;
import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.submission;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import marker.engine.kit.Kit;
import marker.engine.kit.KitWriter;
import marker.engine.result.Mode;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.result.Status;
import marker.engine.testing.Coursework;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds in every language, and with every kind of suite. */
class ContractTest {
    @Nested
    @Tag("slow")
    class JavaChecks extends Contract {
        JavaChecks() {
            super(Coursework.checksIn("java 17"));
        }
    }

    @Nested
    @Tag("slow")
    class Scala3Checks extends Contract {
        Scala3Checks() {
            super(Coursework.checksIn(Schemes.SCALA_3));
        }
    }

    @Nested
    @Tag("slow")
    class Scala2Checks extends Contract {
        Scala2Checks() {
            super(Coursework.checksIn(Schemes.SCALA_2));
        }
    }

    @Nested
    class Jupiter extends Contract {
        Jupiter() {
            super(Coursework.jupiter());
        }
    }

    @Nested
    @Tag("slow")
    class JUnit4 extends Contract {
        JUnit4() {
            super(Coursework.junit4());
        }
    }

    @Nested
    @Tag("slow")
    class MUnit extends Contract {
        MUnit() {
            super(Coursework.munit());
        }
    }

    @Nested
    @Tag("slow")
    class ScalaTest extends Contract {
        ScalaTest() {
            super(Coursework.scalaTest());
        }
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    abstract static class Contract {
        private final Coursework work;
        private Path folder;
        private AssignmentMarker marker;

        Contract(Coursework work) {
            this.work = work;
        }

        @BeforeAll
        void open() {
            folder = work.folder();
            marker = Schemes.open(folder, Mode.FINAL);
        }

        @Test
        void anotherCorrectSolutionGetsFullMarks() {
            assertThat(marks(mark(marker, work.square("(n - 1) * (n + 1) + 1"))))
                    .isEqualTo("1 1 1");
        }

        @ParameterizedTest
        @CsvSource(delimiter = '|', textBlock = """
                n + n        | WRONG_ANSWER
                1 / (n - n)  | EXCEPTION
                "text"       | WITHHELD
                n * (n       | WITHHELD
                spin()       | TIMED_OUT
                quit()       | EXITED
                hoard()      | OUT_OF_MEMORY
                dive()       | STACK_OVERFLOW
                """)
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
            assertThat(firstCheck(marked, 2).outcome()).isEqualTo(Outcome.NOT_CALLABLE);
            assertThat(firstCheck(marked, 2).message()).contains("square");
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
}
