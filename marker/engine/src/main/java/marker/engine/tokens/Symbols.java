package marker.engine.tokens;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import marker.engine.language.Language;
import marker.engine.language.Languages;
import marker.engine.language.Symbol;
import marker.engine.language.SymbolReader;

/** Reads the files of each language that can be compared, whether or not they compile. Others are passed over. */
public final class Symbols {
    private Symbols() {}

    public static boolean isSource(String path) {
        return languageOf(path).isPresent();
    }

    /** Their names, for a message. */
    public static String languages() {
        return Languages.namesOf(language -> language.symbols().isPresent(), ", ", " or ");
    }

    /** The files go in together, because a name that one declares is its author's choice in all of them. */
    public static Map<String, List<Symbol>> of(Map<String, String> textsByPath) {
        Map<String, SymbolReader.FileSymbols> sources = new TreeMap<>();
        textsByPath.forEach((path, text) -> languageOf(path)
                .ifPresent(language ->
                        sources.put(path, language.symbols().orElseThrow().read(language.source(path, text)))));
        Set<String> own = sources.values().stream()
                .flatMap(source -> source.declared().stream())
                .collect(Collectors.toSet());
        Map<String, List<Symbol>> symbols = new TreeMap<>();
        sources.forEach((path, source) -> symbols.put(path, source.symbols(own)));
        return symbols;
    }

    /** Windows hides a `.txt` after the real ending. */
    private static Optional<Language> languageOf(String path) {
        return Languages.ofFile(path.toLowerCase(Locale.ROOT).replaceFirst("\\.txt$", ""))
                .filter(language -> language.symbols().isPresent());
    }
}
