package marker.engine.kit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.engine.assignment.Fixture;
import marker.engine.key.PartKey;
import marker.engine.key.SuiteKey;
import marker.engine.language.Language;
import marker.engine.reference.Reference;
import marker.engine.syntax.SourceText;
import marker.protocol.code.BinaryFile;
import org.jspecify.annotations.Nullable;

/** Leaves out of a kit the fixtures and resources that its checks do not read, and lists those that are in doubt. */
final class FileTrimmer {
    /** Not text in UTF-8, nor any format. */
    private static final byte[] NONSENSE = {(byte) 0xFF, 0, (byte) 0xC0, '?', '\n', (byte) 0xFE};

    private final Kit kit;
    private final Brief brief;
    private final CutTrials trials;
    private final Secrets secrets;
    private final Map<String, DataFile> files = new LinkedHashMap<>();
    private final String visibleCode;
    private final String publicText;

    /**
     * A fixture or a resource.
     *
     * @param path in the kit
     * @param address what code opens it by: a fixture's URL, or a resource's path among the resources
     */
    private record DataFile(String path, String address, byte[] content) {
        String name() {
            return path.substring(path.lastIndexOf('/') + 1);
        }
    }

    FileTrimmer(Kit kit, Brief brief, CutTrials trials, Secrets secrets) {
        this.kit = kit;
        this.brief = brief;
        this.trials = trials;
        this.secrets = secrets;
        for (Fixture fixture : kit.assignment().fixtures()) {
            files.put(Kit.pathOf(fixture), new DataFile(Kit.pathOf(fixture), fixture.url(), fixture.content()));
        }
        kit.key().parts().stream()
                .flatMap(part -> part.suite().dataFiles().stream())
                .filter(file -> kit.assignment().partsOfTests().stream()
                        .noneMatch(part -> part.suites().files().isSetting(file.path())))
                .forEach(file -> files.put(
                        file.path(),
                        new DataFile(file.path(), file.path().replaceFirst("^src/\\w+/resources/", ""), file.bytes())));
        this.visibleCode = Stream.concat(
                        Stream.of(VisibleScheme.checks(kit.assignment())),
                        IntStream.range(0, kit.key().parts().size())
                                .boxed()
                                .flatMap(i -> codeOf(
                                        kit.key().parts().get(i),
                                        kit.assignment().parts().get(i).language())))
                .collect(joining("\n"));
        this.publicText = Stream.concat(
                        Stream.of(brief.text()),
                        kit.assignment().parts().stream()
                                .flatMap(part -> Reference.sources(kit.assignment(), part).stream()
                                        .map(SourceText::withoutComments)))
                .collect(joining("\n"));
    }

    static boolean hasFiles(Kit kit) {
        return pathsIn(kit).findAny().isPresent();
    }

    static boolean setsFilesAside(Kit kit) {
        return pathsIn(kit).anyMatch(FileTrimmer::isSetAside);
    }

    private static Stream<String> pathsIn(Kit kit) {
        return Stream.concat(
                kit.assignment().fixtures().stream().map(Kit::pathOf),
                kit.key().parts().stream()
                        .flatMap(part -> part.suite().resources().stream())
                        .map(BinaryFile::path));
    }

    private static boolean isSetAside(String path) {
        return ("/" + path).contains("/hidden/");
    }

    Kit trimmed() {
        String hiddenCode = String.join("\n", secrets.literals());
        List<String> unnamed = new ArrayList<>();
        for (DataFile file : files.values()) {
            boolean setAside = isSetAside(file.path());
            boolean ofHidden = setAside
                    || names(hiddenCode, file)
                    || hiddenCode.contains('"' + file.name().replaceFirst("\\.[^.]*$", "") + '"');
            if (!secrets.exist() && !setAside) {
                continue;
            }
            // Students' own code may open what the handout or the reference names, whichever checks run.
            if (names(visibleCode, file) || names(publicText, file)) {
                if (ofHidden || !names(visibleCode, file)) {
                    secrets.doubt(file.path(), Secrets.SHARED);
                }
            } else if (file.path().startsWith("src/main/") && !ofHidden) {
                secrets.doubt(file.path(), Secrets.SHARED);
            } else if (!brief.unread().isEmpty() && !ofHidden) {
                secrets.doubt(
                        file.path(),
                        brief.unread().get(0) + " may name it, and cannot be searched;"
                                + " if it is secret, put it in a folder called `hidden`");
            } else {
                unnamed.add(file.path());
            }
        }
        // A test that goes through a folder passes when files are missing from it, but not when they are nonsense.
        Set<String> unread = CutTrials.mostOf(
                unnamed, paths -> trials.passes(changing(paths, null)) && trials.passes(changing(paths, NONSENSE)));
        for (DataFile file : files.values()) {
            if (unread.contains(file.path())) {
                secrets.leaveOut(file.path(), file.content());
            } else if (unnamed.contains(file.path())) {
                secrets.doubt(file.path(), Secrets.NOT_CUT);
            }
        }
        return changing(unread, null);
    }

    /** By its address, or by its last name if no other file has that. */
    private boolean names(String text, DataFile file) {
        boolean alone = files.values().stream()
                        .filter(other -> other.name().equals(file.name()))
                        .count()
                == 1;
        return Stream.of(file.path(), file.address(), alone ? file.name() : file.address())
                .filter(text::contains)
                .anyMatch(name -> Pattern.compile("(?<![\\w.-]" + (alone ? "" : "|\\w/") + ")" + Pattern.quote(name)
                                + "(?![\\w-]|\\.\\w)")
                        .matcher(text)
                        .find());
    }

    private static Stream<String> codeOf(PartKey key, Language language) {
        return Stream.of(
                        key.setup().stream(),
                        key.inputs().stream().map(PartKey.InputKey::code),
                        key.judges().stream().map(file -> new String(file.bytes(), ISO_8859_1)),
                        key.suite().sources().stream()
                                .map(source -> language.source(source.name(), source.text())
                                        .withoutComments()))
                .flatMap(texts -> texts);
    }

    /** With another content for those files, or without them if it is null. */
    private Kit changing(Set<String> paths, byte @Nullable [] content) {
        BiFunction<String, byte[], Optional<byte[]>> contentOf =
                (path, own) -> paths.contains(path) ? Optional.ofNullable(content) : Optional.of(own);
        List<Fixture> fixtures = kit.assignment().fixtures().stream()
                .flatMap(fixture -> contentOf
                        .apply(Kit.pathOf(fixture), fixture.content())
                        .map(bytes -> new Fixture(fixture.name(), fixture.url(), bytes))
                        .stream())
                .toList();
        Kit changed = new Kit(kit.schemeWith(fixtures, kit.assignment().parts()), kit.key());
        for (int part = 0; part < kit.key().parts().size(); part++) {
            SuiteKey suite = kit.key().parts().get(part).suite();
            List<BinaryFile> resources = suite.resources().stream()
                    .flatMap(file ->
                            contentOf
                                    .apply(file.path(), file.bytes())
                                    .map(bytes -> new BinaryFile(file.path(), bytes))
                                    .stream())
                    .toList();
            changed = changed.with(
                    part, new SuiteKey(suite.sources(), resources, suite.tests(), suite.borrowed(), suite.unused()));
        }
        return changed;
    }
}
