package marker.course.export;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import marker.course.export.MoodleSheet.Part;
import marker.course.summary.StudentRow;

/** Reads "Grade can be changed", which is yes or no in the language of whoever downloaded the worksheet. */
final class MoodleLocks {
    private static final Set<String> YES =
            Set.of("yes ja oui sí si sì sim tak ano áno igen da jah kyllä evet ya да так ναι כן نعم はい 是 예".split(" "));
    private static final Set<String> NO =
            Set.of("no nein non nee nej nei não nie ne nem nu ei hayır tidak нет ні не όχι לא لا いいえ 否 아니오".split(" "));
    /** The maximum, and perhaps the state of a marking workflow, stand between the grade and this column. */
    private static final int MAX_COLUMNS_AFTER_THE_GRADE = 3;

    private final MoodleSheet moodle;
    private final ExportNotes tally;
    private final int place;
    private final List<String> words;

    MoodleLocks(MoodleSheet moodle, ExportNotes tally) {
        this.moodle = moodle;
        this.tally = tally;
        int grade = moodle.placeOf(Part.GRADE);
        this.place = moodle.placeOf(Part.CHANGEABLE) >= 0
                ? moodle.placeOf(Part.CHANGEABLE)
                : IntStream.rangeClosed(grade + 1, grade + MAX_COLUMNS_AFTER_THE_GRADE)
                        .filter(column ->
                                wordsIn(column).stream().allMatch(word -> YES.contains(word) || NO.contains(word)))
                        .findFirst()
                        .orElse(-1);
        this.words = wordsIn(place);
    }

    boolean isLocked(GradebookStudent row) {
        String word = wordIn(row, place);
        return NO.contains(word) || (isUnknown(word) && words.stream().anyMatch(YES::contains));
    }

    /** Of two words that the marker does not know, one means no. Moodle skips those rows, so all are filled in. */
    void graded(GradebookStudent row, StudentRow student) {
        if (isUnknown(wordIn(row, place)) && words.size() > 1 && words.stream().allMatch(MoodleLocks::isUnknown)) {
            tally.problem("If " + quoted(row) + " means no, Moodle has locked the grade and will skip it", student);
        }
    }

    void finish() {
        if (place < 0) {
            tally.check("No column says which grades are locked. Moodle skips locked grades."
                    + " If the worksheet has such a column, name it with --heading changeable=TEXT.");
        } else if (words.size() == 1 && isUnknown(words.get(0))) {
            tally.check("If " + quoted(moodle.rows().get(0))
                    + " means no, Moodle has locked every grade and will skip them all.");
        }
    }

    private String quoted(GradebookStudent row) {
        return "`" + row.row().cell(place) + "` under `"
                + moodle.sheet().header().cell(place) + "`";
    }

    private List<String> wordsIn(int column) {
        return moodle.rows().stream().map(row -> wordIn(row, column)).distinct().toList();
    }

    private static String wordIn(GradebookStudent row, int column) {
        return row.row().cell(column).toLowerCase(Locale.ROOT);
    }

    private static boolean isUnknown(String word) {
        return !word.isEmpty() && !YES.contains(word) && !NO.contains(word);
    }
}
