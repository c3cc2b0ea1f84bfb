package marker.app;

import static marker.course.testing.Folders.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    private static final String SUM = "class Sum { static int sum(int a, int b) { return a + b; } }";
    private static final String SIZE = "wc -c < \"$1\"\n";

    @Test
    void workUnderAnotherNameIsFoundAsFinalMarkingFindsIt(@TempDir Path folder) throws IOException {
        Path scheme = folder.resolve("scheme");
        write(scheme.resolve("Sum.java"), SUM);
        write(scheme.resolve("size.sh"), SIZE);
        write(scheme.resolve("fixtures/size.txt"), "abc");
        write(scheme.resolve("assignment.yaml"), """
                fixtures: {size.txt: 'https://example.org/size'}
                parts:
                  - file: Sum.java
                    language: java 17
                    tasks: [{title: sum, marks: 1, checks: ['sum(1, 2)']}]
                  - file: size.sh
                    run: sh size.sh
                    tasks: [{title: size, marks: 1, checks: [{arguments: [size.txt]}]}]
                """);
        Path work = folder.resolve("class/renamed");
        Cli.inThisJvm("kit", scheme, "--out", work, "--no-jar").succeeded();
        write(work.resolve("Sum.txt"), SUM);
        write(work.resolve("size-1.sh"), SIZE);

        assertThat(Cli.inThisJvm("check", work).succeeded().out())
                .contains("marked Sum.txt instead", "marked size-1.sh instead", "2 out of 2");
        Cli.inThisJvm("mark", scheme, folder.resolve("class"), "--out", folder.resolve("out"))
                .succeeded();
        assertThat(folder.resolve("out/marks.csv")).content().containsPattern("renamed,.*2,2");
    }
}
