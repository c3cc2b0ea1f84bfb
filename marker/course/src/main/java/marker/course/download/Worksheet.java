package marker.course.download;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import marker.common.BadInputException;
import marker.course.sheet.Column;
import marker.course.sheet.Row;
import marker.course.sheet.Sheet;
import marker.course.text.VisibleText;

/** Reads Moodle's grading worksheet, in any language. */
final class Worksheet {
    private static final Column MODIFIED = Column.of("Last modified (submission)");
    private static final Column IDENTIFIER = Column.of("Identifier");
    private static final Column NAME = Column.of("Full name");
    private static final Column STATUS =
            Column.of("Status", "Statut", "Estado", "Estatus", "Stato", "Estat", "Tila", "Durum", "Статус");
    private static final Column NUMBER =
            Column.of("ID number", "ID-Nummer", "Matrikelnummer", "Numéro d'identification", "Número de ID");
    private static final Column USERNAME =
            Column.of("Username", "Anmeldename", "Nom d'utilisateur", "Nombre de usuario", "Gebruikersnaam");
    private static final Column GROUP = Column.of("Group", "Gruppe", "Groupe", "Grupo", "Gruppo", "Groep");
    private static final Pattern QUALIFIED = Pattern.compile("(.+?) ?[(（].+[)）]");

    private final Sheet sheet;
    private final int identifier;
    private final int modified;
    private final int email;
    private final int name;

    private Worksheet(Sheet sheet) {
        this.sheet = sheet;
        this.identifier = Math.max(sheet.placeOf(IDENTIFIER), firstFilled(sheet.header()));
        this.modified = timePlace(sheet.header());
        this.email = IntStream.range(0, sheet.header().cells().size())
                .filter(place -> 2
                                * sheet.rows().stream()
                                        .filter(row -> row.cell(place).matches("[^@\\s]+@[^@\\s]+"))
                                        .count()
                        > sheet.rows().size())
                .boxed()
                // A username may look like an address too.
                .min(Comparator.comparing(
                        place -> !sheet.header().cell(place).matches("(?i).*(mail|courriel|correo).*")))
                .orElse(-1);
        // The names are next to the identifiers, unless marking is anonymous, which hides the addresses too.
        this.name = sheet.has(NAME) || sheet.has(IDENTIFIER) || (email < 0 && sheet.placeOf(STATUS) <= identifier + 1)
                ? sheet.placeOf(NAME)
                : identifier + 1;
    }

    static List<WorksheetRow> read(Path file) {
        Sheet sheet = Sheet.readIfHeaded(file, "worksheet", Worksheet::columnsOf)
                .orElseThrow(
                        () -> new BadInputException(
                                file + " has no column headed `" + MODIFIED.heading()
                                        + "`; give the file from Moodle's \"Download grading worksheet\". For your own list of times, use the key `times`."));
        Worksheet worksheet = new Worksheet(sheet);
        Set<String> numbers = new HashSet<>();
        List<WorksheetRow> rows = new ArrayList<>();
        for (Row row : sheet.rows()) {
            WorksheetRow read = worksheet.rowOf(row);
            if (read.number().isEmpty() || !numbers.add(read.number())) {
                throw sheet.fault(
                        row,
                        "`" + VisibleText.oneLine(read.identifier()) + "` "
                                + (read.number().isEmpty() ? "is not like `Participant 123`" : "has two rows")
                                + "; download the worksheet again");
            }
            rows.add(read);
        }
        return rows;
    }

    private WorksheetRow rowOf(Row row) {
        return new WorksheetRow(
                row.cell(identifier),
                row.cell(name),
                row.cell(email),
                sheet.cell(row, NUMBER),
                sheet.cell(row, USERNAME),
                sheet.cell(row, GROUP),
                sheet.cell(row, STATUS),
                row.cell(modified));
    }

    private static List<Column> columnsOf(Row row) {
        int time = timePlace(row);
        return time < 0 || time == firstFilled(row) ? List.of() : List.of(Column.of(row.cell(time)));
    }

    /** In every language, two headings differ only in their brackets, and the submission's comes before the grade's. */
    private static int timePlace(Row headings) {
        List<String> stems = headings.cells().stream()
                .map(QUALIFIED::matcher)
                .map(heading -> heading.matches() ? heading.group(1) : "")
                .toList();
        return IntStream.concat(
                        IntStream.range(0, stems.size()).filter(place -> MODIFIED.isHeaded(headings.cell(place))),
                        IntStream.range(0, stems.size())
                                .filter(place ->
                                        !stems.get(place).isEmpty() && stems.lastIndexOf(stems.get(place)) > place))
                .findFirst()
                .orElse(-1);
    }

    private static int firstFilled(Row row) {
        return (int) row.cells().stream().takeWhile(String::isEmpty).count();
    }
}
