package marker.course.sheet;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import marker.common.BadInputException;
import marker.course.text.VisibleText;

/**
 * The sheet of a workbook that holds the table which is wanted.
 *
 * @param warnings that other sheets, which were not read, have its headings too
 */
record SheetChoice(Header header, List<String> warnings) {
    static SheetChoice among(
            Map<String, Table> sheets, Path file, String what, List<Column> required, List<Column> optional) {
        List<String> fitting = sheets.keySet().stream()
                .filter(name -> Header.knownIn(requireNonNull(sheets.get(name)), required, optional) > 0)
                .toList();
        if (fitting.size() < 2) {
            return new SheetChoice(
                    Header.find(file, List.copyOf(sheets.values()), what, required, optional), List.of());
        }
        String word = what.split(" ", -1)[0];
        List<String> named =
                fitting.stream().filter(name -> isCalled(name, word)).toList();
        List<String> fuller = fitting.stream()
                .filter(name -> Header.knownIn(requireNonNull(sheets.get(name)), required, optional) > required.size())
                .toList();
        List<String> best = named.isEmpty() ? fuller : named;
        if (best.size() != 1) {
            throw new BadInputException(file + " has several sheets that could be the " + what + ": " + quoted(fitting)
                    + "; put all the rows on one sheet, and name only that sheet `" + word + "`");
        }
        String chosen = best.get(0);
        return new SheetChoice(
                Header.find(file, List.of(requireNonNull(sheets.get(chosen))), what, required, optional),
                named.isEmpty()
                        ? List.of(
                                file + ": the " + what + " was read from the sheet " + quoted(best) + ", and not from "
                                        + quoted(fitting.stream()
                                                .filter(name -> !name.equals(chosen))
                                                .toList()) + "; to choose, name a sheet `" + word + "`")
                        : List.of());
    }

    private static boolean isCalled(String name, String word) {
        return name.strip().matches("(?i)" + word + "s?( list)?");
    }

    private static String quoted(List<String> names) {
        return names.stream().map(name -> "`" + VisibleText.oneLine(name) + "`").collect(joining(", "));
    }
}
