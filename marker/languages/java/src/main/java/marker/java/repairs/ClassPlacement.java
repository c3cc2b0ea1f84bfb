package marker.java.repairs;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marker.engine.key.PartKey;
import marker.engine.language.Repairs;
import marker.engine.result.Note;
import marker.engine.syntax.Edit;
import marker.engine.syntax.SourceText;
import marker.java.syntax.JavaTypes;
import marker.java.syntax.JavaUnit;
import marker.protocol.code.Source;
import marker.protocol.code.Span;

/** Gives a Java submission's classes the packages and names that the reference's have, since checks and tests spell them out. */
final class ClassPlacement {
    private static final Pattern NOT_A_WORD = Pattern.compile("\\P{javaJavaIdentifierPart}+");

    /** The reference's top-level types that the scheme names: the packages of each, by its simple name. */
    private final Map<String, Set<String>> wanted = new TreeMap<>();

    private final Consumer<Note> notes;
    private final Predicate<JavaUnit> isGiven;

    private ClassPlacement(List<String> classNames, Predicate<SourceText> isGiven, Consumer<Note> notes) {
        this.isGiven = unit -> isGiven.test(unit.source());
        this.notes = notes;
        classNames.stream()
                .filter(name -> !name.contains("$"))
                .forEach(name -> wanted.computeIfAbsent(JavaTypes.simpleName(name), simple -> new TreeSet<>())
                        .add(name.substring(0, Math.max(0, name.lastIndexOf('.')))));
    }

    /** No line changes its number. */
    static List<SourceText> fitted(List<SourceText> sources, Repairs.Wanted part, Consumer<Note> notes) {
        PartKey key = part.key();
        // The reference's other types are its own business, and a student's class may share a name with one.
        Set<String> named = wordsOfTheScheme(part.checks(), key);
        ClassPlacement placement = new ClassPlacement(
                key.names().stream()
                        .filter(name -> named.contains(JavaTypes.simpleName(name)))
                        .toList(),
                part.isGiven(),
                notes);
        List<JavaUnit> units = placement.renamed(
                placement.withoutCopies(
                        sources.stream()
                                .map(placement::withPlainSpaces)
                                .map(unit -> placement.inItsFile(unit, part, sources))
                                .toList(),
                        part),
                part,
                key.suite().testsOnly());
        // A repository may hold other coursework too.
        boolean hasAny = units.stream().anyMatch(placement.isGiven.negate().and(placement::isWanted));
        List<JavaUnit> inUse = part.isProject() && hasAny
                ? JavaUnit.reachable(
                        units,
                        units.stream()
                                .filter(placement.isGiven.or(placement::isWanted))
                                .toList())
                : units;
        return GivenImports.mended(placement.moved(inUse), part.isGiven());
    }

    private static Set<String> wordsOfTheScheme(List<String> checks, PartKey key) {
        return Stream.of(
                        Stream.of(key.object()),
                        checks.stream(),
                        key.setup().stream(),
                        key.inputs().stream().map(PartKey.InputKey::type),
                        key.suite().sources().stream().map(Source::text))
                .flatMap(texts -> texts)
                .flatMap(NOT_A_WORD::splitAsStream)
                .collect(toSet());
    }

    /** Code that is pasted from a slide or a web page is indented with no-break spaces. */
    private JavaUnit withPlainSpaces(SourceText source) {
        JavaUnit unit = new JavaUnit(source);
        List<Edit> edits = unit.tokens().stream()
                .filter(token -> token.text().length() == 1
                        && Character.isSpaceChar(token.text().charAt(0)))
                .map(token -> new Edit(new Span(token.start(), token.end()), " "))
                .toList();
        if (!edits.isEmpty()) {
            forgive(unit, source.fileName() + " holds no-break spaces; they were read as ordinary ones.");
        }
        return edits.isEmpty() ? unit : new JavaUnit(unit.edited(edits));
    }

    /** A compact file's class is named after the file, so that needs the name that the scheme expects. */
    private JavaUnit inItsFile(JavaUnit unit, Repairs.Wanted part, List<SourceText> all) {
        SourceText source = unit.source();
        String name = !part.isProject() && source.path().equals(all.get(0).path())
                ? part.fileName()
                : wanted.keySet().stream()
                        .map(type -> type + ".java")
                        .filter(source.fileName()::equalsIgnoreCase)
                        .findFirst()
                        .orElse(source.fileName());
        String folder = source.path().substring(0, source.path().lastIndexOf('/') + 1);
        return unit.isCompact() && !name.equals(source.fileName())
                ? new JavaUnit(source.withPath(folder + name))
                : unit;
    }

    /** Of two files with the same class, the one that is named after it counts. */
    private List<JavaUnit> withoutCopies(List<JavaUnit> units, Repairs.Wanted part) {
        Predicate<JavaUnit> isOriginal = unit -> (!part.isProject() && unit.equals(units.get(0)))
                || unit.types().stream()
                        .anyMatch(type -> unit.source().fileName().equals(type + ".java"));
        Map<String, JavaUnit> owners = new HashMap<>();
        List<JavaUnit> kept = new ArrayList<>(units);
        for (JavaUnit unit : units.stream()
                .filter(isGiven.negate())
                .sorted(Comparator.comparing(isOriginal.negate()::test))
                .toList()) {
            List<String> names = unit.types().stream()
                    .map(type -> unit.packageName() + "." + type)
                    .toList();
            JavaUnit first = names.isEmpty() || !owners.keySet().containsAll(names) ? null : owners.get(names.get(0));
            names.forEach(name -> owners.putIfAbsent(name, unit));
            if (first != null) {
                kept.remove(unit);
                Note note = Note.of(
                                Note.Kind.INFO,
                                "Marked " + first.source().path() + " and not "
                                        + unit.source().path() + ", which holds the same class.")
                        .in(first.source().path());
                notes.accept(isOriginal.test(first) && !isOriginal.test(unit) ? note : note.forStaff());
            }
        }
        return kept;
    }

    private boolean isWanted(JavaUnit unit) {
        return unit.types().stream().anyMatch(wanted::containsKey);
    }

    private List<JavaUnit> renamed(List<JavaUnit> units, Repairs.Wanted part, List<String> ofTheTests) {
        Map<String, String> newNames = new HashMap<>();
        // Students cannot know what a hidden test calls its helpers.
        for (String name : ofTheTests.stream()
                .map(JavaTypes::simpleName)
                .filter(name -> !wanted.containsKey(name))
                .toList()) {
            units.stream()
                    .filter(unit -> unit.types().contains(name))
                    .findFirst()
                    .ifPresent(unit -> newNames.put(name, name + "_"));
        }
        Set<String> given = units.stream()
                .filter(isGiven)
                .flatMap(unit -> unit.types().stream())
                .collect(toSet());
        for (String name : wanted.keySet()) {
            if (units.stream().anyMatch(unit -> unit.declares(name))) {
                continue;
            }
            for (JavaUnit unit : units) {
                boolean isItsFile = unit.source().fileName().equalsIgnoreCase(name + ".java")
                        || (unit.equals(units.get(0)) && part.fileName().equals(name + ".java"));
                List<String> spare = unit.types().stream()
                        .filter(type -> !wanted.containsKey(type) && !given.contains(type))
                        .toList();
                spare.stream()
                        .filter(type -> type.equalsIgnoreCase(name) || (isItsFile && spare.size() == 1))
                        .findFirst()
                        .filter(type -> !newNames.containsValue(name) && newNames.putIfAbsent(type, name) == null)
                        .ifPresent(type -> forgive(
                                unit,
                                "The class is called `" + type + "` instead of `" + name + "`; it was still marked."));
            }
        }
        return newNames.isEmpty()
                ? units
                : units.stream()
                        .map(unit -> new JavaUnit(unit.edited(unit.wordsThatAreNotMethods().stream()
                                .filter(token -> newNames.containsKey(token.text()))
                                .map(token -> new Edit(
                                        new Span(token.start(), token.end()),
                                        requireNonNull(newNames.get(token.text()))))
                                .toList())))
                        .toList();
    }

    private List<SourceText> moved(List<JavaUnit> units) {
        Map<JavaUnit, String> homes = new LinkedHashMap<>();
        Map<String, String> moves = new HashMap<>();
        for (JavaUnit unit : units) {
            // A given class that the student pasted into a file says nothing of where that file belongs.
            Set<String> packages = unit.types().stream()
                    .filter(type -> isGiven.test(unit)
                            || units.stream()
                                    .filter(isGiven)
                                    .noneMatch(other -> other.types().contains(type)))
                    .map(wanted::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(Set.of());
            if (!packages.isEmpty()) {
                String home = packages.contains(unit.packageName())
                        ? unit.packageName()
                        : packages.iterator().next();
                homes.put(unit, home);
                if (!isGiven.test(unit)) {
                    moves.putIfAbsent(unit.packageName(), home);
                }
            }
        }
        List<JavaUnit> strays = homes.keySet().stream()
                .filter(unit -> !unit.packageName().equals(homes.get(unit)))
                .toList();
        if (strays.isEmpty()) {
            return units.stream().map(JavaUnit::source).toList();
        }
        strays.forEach(unit -> forgive(
                unit,
                unit.source().fileName() + " is in " + inWords(unit.packageName()) + " instead of "
                        + inWords(requireNonNull(homes.get(unit))) + "; it was still marked."));
        // Nothing can be imported from the unnamed package, so what uses it must join it.
        units.stream().filter(isGiven).forEach(unit -> homes.putIfAbsent(unit, unit.packageName()));
        units.forEach(unit -> homes.putIfAbsent(
                unit, moves.getOrDefault(unit.packageName(), moves.containsValue("") ? "" : unit.packageName())));
        return units.stream().map(unit -> unit.edited(editsOf(unit, homes))).toList();
    }

    private static List<Edit> editsOf(JavaUnit unit, Map<JavaUnit, String> homes) {
        String home = requireNonNull(homes.get(unit));
        Set<String> words = unit.words();
        Map<String, String> newPrefixes = new HashMap<>();
        Set<String> imports = new TreeSet<>();
        homes.forEach((other, place) -> other.types().forEach(type -> {
            newPrefixes.put(other.packageName() + "." + type, place.isEmpty() ? "" : place + ".");
            boolean wasSeen =
                    other.packageName().equals(unit.packageName()) || unit.imports(other.packageName() + ".*");
            if (wasSeen && words.contains(type) && !place.isEmpty() && !place.equals(home)) {
                imports.add(" import " + place + "." + type + ";");
            }
        }));
        List<Edit> edits = new ArrayList<>(List.of(new Edit(
                unit.packageClause(), (home.isEmpty() ? "" : "package " + home + ";") + String.join("", imports))));
        unit.imports().forEach((span, name) -> {
            boolean ownPackage = homes.keySet().stream().anyMatch(other -> name.equals(other.packageName() + ".*"));
            if (ownPackage || "".equals(newPrefixes.get(name))) {
                edits.add(new Edit(span, ""));
            }
        });
        newPrefixes.forEach(
                (fullName, prefix) -> unit.qualifiersOf(fullName).forEach(span -> edits.add(new Edit(span, prefix))));
        return edits;
    }

    private static String inWords(String packageName) {
        return packageName.isEmpty() ? "no package" : "package `" + packageName + "`";
    }

    private void forgive(JavaUnit unit, String message) {
        notes.accept(Note.of(Note.Kind.FORGIVEN, message).in(unit.source().path()));
    }
}
