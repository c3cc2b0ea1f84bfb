package marker.engine.language;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import marker.engine.syntax.CodePosition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.EditedText;
import marker.engine.syntax.Lines;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import marker.protocol.code.Source;
import marker.protocol.code.Span;
import marker.protocol.wire.Fault;

/** Some files as they go to the compiler, with the way back from its places to the author's. */
public final class Rendering {
    public static final String STEM = "Submitted";

    private record Rendered(SourceFile file, EditedText text, Lines lines) {}

    private final Language language;
    private final Map<String, Rendered> byName = new LinkedHashMap<>();

    /** Each file gets its own edits and the further ones. */
    public Rendering(List<SourceFile> files, Language language, Function<SourceFile, List<Edit>> further) {
        this.language = language;
        for (SourceFile file : files) {
            EditedText text = new EditedText(
                    file.source().text(),
                    Stream.concat(further.apply(file).stream(), file.edits().stream())
                            .toList());
            byName.put(
                    language.layout().nameForCompiler(file.source(), byName.size()),
                    new Rendered(file, text, new Lines(text.text())));
        }
    }

    /** What the compiler knows a test file by, and so what stack traces and failure messages show. */
    public static String nameOfTest(List<Source> all, int number) {
        String path = all.get(number).name();
        String name = path.substring(path.lastIndexOf('/') + 1);
        boolean shared = all.stream()
                        .filter(other -> ("/" + other.name()).endsWith("/" + name))
                        .count()
                > 1;
        return shared || name.startsWith(STEM) || !name.matches("[\\w.-]+")
                ? number + "-" + name.replaceAll("[^\\w.-]", "_")
                : name;
    }

    public Language language() {
        return language;
    }

    public List<Source> sources() {
        return byName.entrySet().stream()
                .map(entry -> new Source(entry.getKey(), entry.getValue().text().text()))
                .toList();
    }

    /** Each under its author's path. */
    public List<SourceText> editedFiles() {
        return byName.values().stream()
                .map(each -> each.file().source().withText(each.text().text()))
                .toList();
    }

    public List<Source> sourcesWith(List<Source> others) {
        return Stream.concat(sources().stream(), others.stream()).toList();
    }

    public Optional<CodePosition> place(String name, int offset) {
        return Optional.ofNullable(byName.get(name))
                .filter(rendered -> offset >= 0)
                .map(rendered ->
                        new CodePosition(rendered.file(), rendered.text().originalOf(offset)));
    }

    /** The first code on the line of a call. */
    public Optional<CodePosition> place(Fault.Call call) {
        return Optional.ofNullable(byName.get(call.file()))
                .filter(rendered -> call.line() > 0)
                .flatMap(rendered -> {
                    Span line = rendered.lines().span(call.line());
                    return place(
                            call.file(),
                            line.end()
                                    - line.of(rendered.text().text())
                                            .stripLeading()
                                            .length());
                });
    }

    /** The innermost call of a fault that is in these files. */
    public Optional<CodePosition> place(Fault fault) {
        return fault.trace().stream().flatMap(call -> place(call).stream()).findFirst();
    }

    /** What the code printed, with the author's files and lines in any stack trace. */
    public String withAuthorsPlaces(String printed) {
        return language.notation().withAuthorsPlaces(printed, this);
    }

    /** A compiler's message without the marker's own names in it. */
    public String inAuthorsTerms(String message) {
        String plain = language.notation().withoutMarkersNames(message);
        for (Map.Entry<String, Rendered> entry : byName.entrySet()) {
            plain = plain.replace(
                    entry.getKey(), entry.getValue().file().source().path());
        }
        String shown = plain.strip();
        return shown.length() <= Fault.MAX_MESSAGE_CHARS * 2
                ? shown
                : shown.substring(0, Fault.MAX_MESSAGE_CHARS * 2) + "…";
    }
}
