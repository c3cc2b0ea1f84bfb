package marker.python.repairs;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import marker.engine.syntax.SourceText;
import marker.python.syntax.Modules;

/** Puts a student's files where the reference has its own, so that checks, tests and the files themselves can import them. */
final class Placement {
    /** Paths that start with {@code theirs} are to start with {@code ours} instead. */
    private record Move(String theirs, String ours) {
        static Move between(String theirs, String ours) {
            List<String> from = new ArrayList<>(List.of(theirs.split("/", -1)));
            List<String> to = new ArrayList<>(List.of(ours.split("/", -1)));
            do {
                from.remove(from.size() - 1);
                to.remove(to.size() - 1);
            } while (!from.isEmpty()
                    && !to.isEmpty()
                    && from.get(from.size() - 1).equals(to.get(to.size() - 1)));
            return new Move(folder(from), folder(to));
        }

        private static String folder(List<String> names) {
            return names.stream().map(name -> name + "/").collect(joining());
        }

        String appliedTo(String path) {
            return path.startsWith(theirs) ? ours + path.substring(theirs.length()) : path;
        }
    }

    private Placement() {}

    /** A file that the reference lacks and no other file imports is dropped. */
    static List<SourceText> of(List<SourceText> sources, List<String> expected, boolean isProject) {
        if (expected.isEmpty()) {
            return sources;
        }
        Move move = isProject
                ? commonestMove(sources, expected)
                : Move.between(sources.get(0).place(), expected.get(0));
        Map<String, SourceText> byPlace = new LinkedHashMap<>();
        Set<SourceText> left = new LinkedHashSet<>(sources);
        for (String place : expected) {
            Optional<SourceText> found = !isProject && byPlace.isEmpty()
                    ? Optional.of(sources.get(0))
                    : left.stream()
                            .filter(source -> move.appliedTo(source.place()).equals(place))
                            .findFirst()
                            .or(() -> left.stream()
                                    .filter(source -> haveOneName(source.place(), place)
                                            && !expected.contains(move.appliedTo(source.place())))
                                    .findFirst());
            found.ifPresent(left::remove);
            found.or(() -> emptyPackageFile(place, sources.get(0)))
                    .ifPresent(source -> byPlace.put(place, source.withPlace(place)));
        }
        List<SourceText> starts = List.copyOf(byPlace.values());
        left.forEach(source ->
                byPlace.putIfAbsent(move.appliedTo(source.place()), source.withPlace(move.appliedTo(source.place()))));
        List<SourceText> all = List.copyOf(byPlace.values());
        return isProject && starts.stream().anyMatch(source -> !source.text().isEmpty())
                ? Modules.reachable(all, starts)
                : all;
    }

    private static Move commonestMove(List<SourceText> sources, List<String> expected) {
        Map<Move, Integer> counts = new LinkedHashMap<>();
        for (SourceText source : sources) {
            expected.stream()
                    .filter(place -> haveOneName(source.place(), place))
                    .forEach(place -> counts.merge(Move.between(source.place(), place), 1, Integer::sum));
        }
        return counts.keySet().stream()
                .min(Comparator.<Move>comparingInt(move -> -counts.getOrDefault(move, 0))
                        .thenComparingInt(move -> move.theirs().length()))
                .orElse(new Move("", ""));
    }

    /** Every package has a file of the same name, so that name says nothing. */
    private static boolean haveOneName(String path, String place) {
        return Modules.nameOf(path).equalsIgnoreCase(Modules.nameOf(place)) && !isAPackageFile(place);
    }

    /** Empty files are easily lost on the way. */
    private static Optional<SourceText> emptyPackageFile(String place, SourceText example) {
        return isAPackageFile(place) ? Optional.of(new SourceText(place, "", example.grammar())) : Optional.empty();
    }

    private static boolean isAPackageFile(String place) {
        return ("/" + place).endsWith("/" + Modules.PACKAGE_FILE);
    }
}
