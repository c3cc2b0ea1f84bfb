package marker.languages;

import static marker.engine.testing.Schemes.firstCheck;
import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.notes;
import static marker.engine.testing.Schemes.submission;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import marker.engine.result.Mode;
import marker.engine.result.Outcome;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class SanitizersTest {
    private static final String REFERENCE = """
            #include <stdio.h>
            int main(void) { int n; printf("Which? "); scanf("%d", &n); puts("done"); }
            """;
    private static final String FAULTY = """
            #include <stdio.h>
            #include <stdlib.h>
            #include <string.h>
            int main(void) {
              int n, *cells = malloc(8);
              printf("Case: "); scanf("%d", &n);
              if (n == 2) cells[n] = 1;
              if (n == 3) { free(cells); strcpy((char *) cells, getenv("TZ")); }
              if (n == 4) cells = NULL;
              if (n == 5) n += 2147483647;
              while (n == 6) memset(malloc(1 << 20), 1, 1 << 20);
              puts("done");
              free(cells);
            }
            """;

    @Test
    void findingsAreShownAtTheStudentsLineAndMemoryIsStillLimited() {
        Assumptions.assumeTrue(Files.exists(Path.of("/usr/bin/gcc")) || System.getenv("CI") != null);
        StringBuilder scheme = new StringBuilder("""
                heap: 64m
                parts:
                  - file: cells.c
                    build: gcc -fsanitize=address,undefined -o cells cells.c
                    run: ASAN_OPTIONS=detect_leaks=1 ./cells
                    tasks:
                """);
        IntStream.rangeClosed(1, 6)
                .forEach(n -> scheme.append("      - {title: t, marks: 1, compare: ignore-prompts, checks: [{stdin: \""
                        + n + "\\n\"}]}\n"));

        Result result = Schemes.open(
                        Schemes.folder("assignment.yaml", scheme.toString(), "cells.c", REFERENCE), Mode.FINAL)
                .mark(submission("work/Cells.c", FAULTY));

        assertThat(marks(result)).as(result.toString()).isEqualTo("1 0 0 0 1 0");
        assertThat(firstCheck(result, 2).message())
                .startsWith("AddressSanitizer reports: heap-buffer-overflow, at line 7 of work/Cells.c.")
                .contains("outside an array");
        assertThat(firstCheck(result, 3).line()).isEqualTo(8);
        assertThat(firstCheck(result, 4).message())
                .startsWith("LeakSanitizer reports: detected memory leaks, at line 5 of work/Cells.c.")
                .endsWith("never freed.");
        assertThat(notes(result)).contains("line 10: UndefinedBehaviorSanitizer reports: signed integer overflow");
        assertThat(firstCheck(result, 6).outcome()).isEqualTo(Outcome.OUT_OF_MEMORY);
    }
}
