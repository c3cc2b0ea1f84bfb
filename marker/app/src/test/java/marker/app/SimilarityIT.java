package marker.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import marker.course.testing.Folders;
import marker.course.testing.SampleCourse;
import marker.course.testing.WordMarker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimilarityIT {
    private static final Path SAMPLES = Cli.ROOT.resolve("marker/course/src/test/resources/similarity/drills/scala");

    @TempDir
    Path folder;

    @Test
    void aFolderIsComparedWithAnEarlierYearAndWrittenForJPlag() throws IOException {
        Path scheme = scheme();
        Folders.write(folder.resolve("now/copies/src/drills.scala"), sample("accumulators.renamed-and-reordered"));
        Folders.write(folder.resolve("now/own/drills.scala"), sample("folds"));
        Folders.write(folder.resolve("now/own/scratch.scala"), sample("accumulators"));
        Folders.write(folder.resolve("then/first/drills.scala"), sample("accumulators"));
        Path out = folder.resolve("out");
        Path jplag = folder.resolve("jplag");
        Path then = folder.resolve("then");
        Cli.inThisJvm("similarity", scheme, folder.resolve("now"), "--earlier", then, "--out", out, "--jplag", jplag)
                .succeeded();
        assertThat(Files.readAllLines(out.resolve("similarity.csv")).get(1))
                .startsWith("1,copies,first (" + then + "),");
        assertThat(jplag.resolve("submissions/own").toFile().list()).containsExactly("drills.scala");
        assertThat(jplag.resolve("template/drills.scala")).hasContent(sample("template"));
    }

    @Test
    void pythonIsComparedWithNoScheme() throws IOException {
        String sum =
                "def total(xs):\n    t = 0\n    for x in xs:\n        if x % 2 == 0:\n            t += x * x\n    return t\n";
        String library = "def pad(s, n):\n    while len(s) < n:\n        s = s + ' '\n    return s\n";
        Folders.write(folder.resolve("week/first/sums.py"), sum);
        Folders.write(
                folder.resolve("week/renames/work.py"),
                sum.replace("xs", "numbers").replace("total(", "add("));
        Folders.write(
                folder.resolve("week/own/sums.py"),
                "def total(xs):\n    return sum(x ** 2 for x in xs if not x & 1)\n");
        Folders.write(folder.resolve("week/own/venv/pad.py"), library);
        Path out = folder.resolve("out");

        Cli run = Cli.inThisJvm("similarity", folder.resolve("week"), "--out", out)
                .succeeded();

        assertThat(Files.readAllLines(out.resolve("similarity.csv")).get(1)).startsWith("1,first,renames,");
        assertThat(run.out()).contains("Compared 3 of 3 submissions", "work.py").doesNotContain("pad.py");
    }

    @Test
    void aCourseIsComparedAsItWasMarkedWhateverWasPushedSince() throws IOException {
        scheme();
        try (SampleCourse course = new SampleCourse(folder, "words", "drills.scala")) {
            Path file = course.write(true, "deadline: 2025-03-28 17:00");
            course.push("first", "2025-03-28T12:00", sample("accumulators"));
            course.enrol("partner", "first", "pair");
            course.enrol("first", "first", "pair");
            course.push("own", "2025-03-28T12:00", sample("folds"));
            course.push("hides", "2025-03-28T16:00", sample("accumulators"));
            Cli early = Cli.inThisJvm("similarity", file, "--out", course.out);
            assertThat(early.exit()).isEqualTo(2);
            assertThat(early.err()).contains("run `marker mark`");

            course.mark(new WordMarker());
            course.forcePush("hides", "2025-03-29T09:00", "2025-03-28T16:00", sample("loops"));
            Cli.inThisJvm("similarity", file, "--out", course.out).succeeded();
            assertThat(Files.readAllLines(course.out.resolve("words/similarity.csv"))
                            .get(1))
                    .startsWith("1,first + partner,hides,100,");
        }
    }

    private Path scheme() throws IOException {
        Folders.write(folder.resolve("words/assignment.yaml"), """
                language: scala 3.7.4
                parts:
                  - file: drills.scala
                    tasks:
                      - {title: roman, marks: 1, checks: [roman(4)]}
                """);
        Folders.write(folder.resolve("words/drills.scala"), sample("recursive"));
        Folders.write(folder.resolve("words/handout/drills.scala"), sample("template"));
        return folder.resolve("words");
    }

    private static String sample(String name) throws IOException {
        return Files.readString(SAMPLES.resolve(name + ".scala"));
    }
}
