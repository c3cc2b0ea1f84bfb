package marker.course.summary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import marker.course.report.Report;
import marker.course.testing.Samples;
import marker.course.testing.WordMarker;
import marker.engine.submission.Submission;
import marker.engine.submission.SubmittedFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummaryTest {
    @Test
    void averagesCountMarkedStudentsOnly() {
        Summary summary = Samples.summaryOf(
                report("a", "first"),
                report("b", "second"),
                report("c", "first second"),
                report("d", "second"),
                report("e", ""),
                report("f", "error"));
        assertThat(summary.mean()).contains(new BigDecimal("7.38"));
        assertThat(summary.median()).contains(new BigDecimal("9.50"));
        assertThat(summary.tasks()).extracting(summary::passes).containsExactly(2, 3);
        assertThat(Samples.summaryOf(report("e", "")).median()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "=1+1|'=1+1",
                "@SUM(A1)|'@SUM(A1)",
                "-2|'-2",
                "~ +2~|' +2",
                "a;=1|a;'=1",
                "a, \"b\"|a, \"b\"",
                "007|007",
                "été|été"
            })
    void idsStayTextInASpreadsheet(String id, String cell) throws IOException {
        List<CSVRecord> rows = CSVParser.parse(MarksCsv.of(Samples.summaryOf(report(id, "first"))), CSVFormat.DEFAULT)
                .getRecords();
        assertThat(rows.get(0).get(0)).isEqualTo("student");
        assertThat(rows.get(1)).containsExactly(cell, "marked", "0.5", "10", "0.5", "0");
    }

    private static Report report(String student, String work) {
        SubmittedFile file = new SubmittedFile("work.scala", SubmittedFile.Kind.SOURCE, work.getBytes(UTF_8));
        return Samples.report(student, new WordMarker().mark(new Submission(List.of(file))));
    }
}
