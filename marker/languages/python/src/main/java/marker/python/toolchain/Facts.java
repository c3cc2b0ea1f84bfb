package marker.python.toolchain;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What an interpreter said of itself in the sandbox.
 *
 * @param path the folders that it imports from
 * @param packages those that are installed, each like {@code numpy-1.26.4}
 * @param modules all that can be imported from those folders
 */
record Facts(String version, List<String> path, List<String> packages, List<String> modules) {
    /** Reads what {@code marker_python.install} wrote. */
    static Facts of(String lines) {
        Function<String, List<String>> named = kind -> lines.lines()
                .filter(line -> line.startsWith(kind + " "))
                .map(line -> line.substring(kind.length() + 1))
                .toList();
        return new Facts(
                named.apply("version").get(0), named.apply("path"), named.apply("package"), named.apply("module"));
    }

    boolean has(String wanted) {
        String[] nameAndVersion = wanted.split("==", 2);
        String start =
                plain(nameAndVersion[0]) + "-" + (nameAndVersion.length > 1 ? plain(nameAndVersion[1]) + "-" : "");
        return modules.contains(wanted)
                || packages.stream()
                        .anyMatch(each -> Stream.of(each.split("-", -1))
                                .map(part -> plain(part) + "-")
                                .collect(joining())
                                .startsWith(start));
    }

    /** All that could change an answer, and nothing that differs between two machines with the same software. */
    String summary() {
        return "Python " + version + " " + new TreeSet<>(packages);
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-.]", "_");
    }
}
