package marker.course.export;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.course.export.GradebookSettings.Scaling;
import marker.course.report.Marks;
import marker.course.sheet.Row;
import marker.course.sheet.Sheet;
import marker.course.summary.StudentRow;
import marker.engine.result.Status;
import org.jspecify.annotations.Nullable;

/** Turns a result into the number for a gradebook's cell: on its scale, and with its decimal mark. */
final class Grading {
    /** With groups of thousands, as in 1,000.00, the decimal mark is the last one. */
    private static final Pattern NUMBER = Pattern.compile("(\\d{1,3}(?:[., ]\\d{3})+(?=[.,])|\\d+)(?:([.,])(\\d+))?");

    private static final int SCALED_DECIMALS = 2;

    private final Sheet sheet;
    private final GradebookSettings settings;
    private final ExportNotes tally;
    private boolean toldOfScaling;

    Grading(Sheet sheet, GradebookSettings settings, ExportNotes tally) {
        this.sheet = sheet;
        this.settings = settings;
        this.tally = tally;
    }

    /**
     * Empty if the cell is to be left alone, as it always is for an error.
     *
     * @param maximum the gradebook's, as written on {@code maximumRow}; empty if it gives none
     */
    Optional<String> grade(StudentRow student, String maximum, Row maximumRow) {
        BigDecimal mark = student.mark();
        if (mark == null) {
            tally.hasNoMark(student);
            return Optional.empty();
        }
        if (student.status() == Status.NO_SUBMISSION) {
            tally.remark(
                    settings.zeroForMissing()
                            ? "No submission, exported as 0"
                            : "No submission, so the grade was not changed",
                    student.id().text());
            if (!settings.zeroForMissing()) {
                return Optional.empty();
            }
        }
        if (maximum.isEmpty()) {
            if (settings.scaling() == Scaling.SCALE) {
                throw sheet.fault(
                        maximumRow, "there is no maximum to scale to; download the file again, or leave out --scale");
            }
            return Optional.of(written(mark, null));
        }
        Matcher number = NUMBER.matcher(maximum);
        if (!number.matches()) {
            throw sheet.fault(
                    maximumRow,
                    "the maximum `" + maximum + "` is not a number; set the assignment to be graded in points");
        }
        BigDecimal limit = new BigDecimal(
                number.group(1).replaceAll("\\D", "") + (number.group(3) == null ? "" : "." + number.group(3)));
        BigDecimal grade = onScale(mark, student.outOf(), limit, maximumRow);
        if (grade.compareTo(limit) > 0) {
            tally.problem("The mark is above the gradebook's maximum, so it was not exported", student);
            return Optional.empty();
        }
        return Optional.of(written(grade, number.group(2)));
    }

    /** Staff may have entered a grade by hand, and should hear that it is about to go. */
    void noteReplacing(String old, String grade, StudentRow student) {
        String plain = old.contains(".") || old.contains(",") ? old.replaceFirst("[.,]?0*$", "") : old;
        if (NUMBER.matcher(old).matches() && !plain.equals(grade)) {
            tally.remark(
                    "These marks replace a different grade", student.id().text() + " (" + old + " to " + grade + ")");
        }
    }

    private BigDecimal onScale(BigDecimal mark, BigDecimal outOf, BigDecimal limit, Row row) {
        if (outOf.compareTo(limit) == 0 || settings.scaling() == Scaling.KEEP) {
            return mark;
        }
        if (outOf.signum() == 0) {
            throw sheet.fault(
                    row,
                    "the maximum here is " + Marks.text(limit)
                            + ", but the scheme has no marks, so everybody would get 0; give its tasks marks, or add"
                            + " --no-scale if you want that");
        }
        if (settings.scaling() == Scaling.UNDECIDED) {
            throw sheet.fault(
                    row,
                    "the maximum here is " + Marks.text(limit) + ", but the marks are out of " + Marks.text(outOf)
                            + "; add --scale to convert them, or --no-scale to write them as they are");
        }
        if (!toldOfScaling) {
            toldOfScaling = true;
            tally.remark("Marks out of " + Marks.text(outOf) + " were scaled to " + Marks.text(limit) + ".");
        }
        return mark.multiply(limit)
                .divide(outOf, SCALED_DECIMALS, RoundingMode.HALF_UP)
                .min(limit);
    }

    /** Where no number shows the decimal mark, semicolons between the cells mean that it is a comma. */
    private String written(BigDecimal grade, @Nullable String decimalMark) {
        boolean comma = decimalMark == null ? sheet.delimiter() == ';' : decimalMark.equals(",");
        return comma ? Marks.text(grade).replace('.', ',') : Marks.text(grade);
    }
}
