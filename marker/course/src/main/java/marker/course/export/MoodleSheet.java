package marker.course.export;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.common.Spelling;
import marker.course.sheet.Column;
import marker.course.sheet.Row;
import marker.course.sheet.Sheet;

/** A grading worksheet that was downloaded from a Moodle assignment. */
final class MoodleSheet {
    /** The names are those of {@code --heading}. */
    enum Part {
        IDENTIFIER("Identifier"),
        STATUS("Status"),
        GRADE("Grade"),
        MAXIMUM("Maximum Grade"),
        CHANGEABLE("Grade can be changed"),
        FEEDBACK("Feedback comments"),
        NAME("Full name"),
        EMAIL("Email address"),
        NUMBER("ID number"),
        USERNAME("Username"),
        GROUP("Group");

        private final String english;

        Part(String english) {
            this.english = english;
        }

        /** Late work must be found even if nobody names that column. */
        private Column usual() {
            return this == STATUS ? Column.of(english, "Statut", "Estado", "Estatus", "Stato") : Column.of(english);
        }
    }

    private final Map<Part, Column> columns = new LinkedHashMap<>();
    private final Sheet sheet;
    private final List<GradebookStudent> rows;

    MoodleSheet(Path file, Map<String, String> headings) {
        List<String> known = Stream.of(Part.values()).map(MoodleSheet::nameOf).toList();
        headings.keySet().stream().filter(name -> !known.contains(name)).forEach(name -> {
            throw new BadInputException(
                    "--heading has no column called `" + name + "`; " + Spelling.advice(name, known));
        });
        for (Part part : Part.values()) {
            String given = headings.get(nameOf(part));
            columns.put(part, given == null ? part.usual() : Column.of(given));
        }
        sheet = read(file);
        for (Part part : Part.values()) {
            if (headings.containsKey(nameOf(part)) && placeOf(part) < 0) {
                throw sheet.fault(
                        sheet.header(), "no column is headed `" + column(part).heading() + "`; correct --heading");
            }
        }
        if (placeOf(Part.NAME) < 0 && !isInEnglish()) {
            findNames();
        }
        rows = sheet.rows().stream().map(this::enrolled).toList();
    }

    Sheet sheet() {
        return sheet;
    }

    List<GradebookStudent> rows() {
        return rows;
    }

    int placeOf(Part part) {
        return sheet.placeOf(column(part));
    }

    String cell(Row row, Part part) {
        return sheet.cell(row, column(part));
    }

    boolean isInEnglish() {
        return Part.IDENTIFIER.usual().isHeaded(column(Part.IDENTIFIER).heading())
                && Part.GRADE.usual().isHeaded(column(Part.GRADE).heading());
    }

    static String participantNumber(String identifier) {
        return identifier.replaceFirst("(?s)^\\D*(\\d*).*", "$1");
    }

    /** Moodle puts the names next to the identifiers, unless marking is anonymous. Unlike a status, they differ. */
    private void findNames() {
        int next = placeOf(Part.IDENTIFIER) + 1;
        long different =
                sheet.rows().stream().map(row -> row.cell(next)).distinct().count();
        if (Stream.of(Part.values()).noneMatch(part -> placeOf(part) == next)
                && 2 * different > sheet.rows().size()) {
            columns.put(Part.NAME, Column.of(sheet.header().cell(next)));
        }
    }

    private Sheet read(Path file) {
        try {
            return Sheet.read(
                    file,
                    "grading worksheet",
                    List.of(column(Part.IDENTIFIER), column(Part.GRADE)),
                    List.copyOf(columns.values()));
        } catch (BadInputException e) {
            String message = String.valueOf(e.getMessage());
            throw message.contains("found no headings") || message.contains("no column is headed")
                    ? new BadInputException(
                            message
                                    + ". Download it with \"Download grading worksheet\". For another language, name the"
                                    + " columns, as in --heading identifier=ID --heading grade=Bewertung",
                            e)
                    : e;
        }
    }

    private GradebookStudent enrolled(Row row) {
        String identifier = cell(row, Part.IDENTIFIER);
        if (participantNumber(identifier).isEmpty()) {
            throw sheet.fault(row, "`" + identifier + "` is not like `Participant 123`; download the worksheet again");
        }
        return new GradebookStudent(
                row,
                identifier,
                cell(row, Part.NUMBER),
                cell(row, Part.EMAIL),
                cell(row, Part.USERNAME),
                cell(row, Part.NAME),
                cell(row, Part.GROUP));
    }

    private Column column(Part part) {
        return columns.getOrDefault(part, part.usual());
    }

    private static String nameOf(Part part) {
        return part.name().toLowerCase(Locale.ROOT);
    }
}
