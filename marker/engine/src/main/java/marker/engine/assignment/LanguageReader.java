package marker.engine.assignment;

import java.util.Optional;
import marker.common.yaml.YamlMap;
import marker.common.yaml.YamlValue;
import marker.engine.language.Language;
import marker.engine.language.Languages;

/** Chooses a part's language, from its file's ending and from what the scheme states. */
final class LanguageReader {
    private final YamlMap top;

    LanguageReader(YamlMap top) {
        this.top = top;
    }

    /** The path is empty for a whole project. */
    Language of(YamlMap part, String path) {
        Optional<Language> usual = path.isEmpty() ? Optional.of(Languages.first()) : Languages.ofFile(path);
        return usual.isEmpty() || (usual.get().mayGoUnstated() && !states(part, usual.get()) && runsAProgram(part))
                ? Languages.forOtherFiles().orElseGet(() -> stated(part, path, Languages.first()))
                : stated(part, path, usual.get());
    }

    private boolean states(YamlMap part, Language language) {
        return part.get("language")
                .or(() -> top.get("language"))
                .flatMap(stated -> Languages.named(stated.anyText()))
                .filter(stated -> stated.name().equals(language.name()))
                .isPresent();
    }

    private static boolean runsAProgram(YamlMap part) {
        return part.get("run").isPresent()
                || part.items("tasks").stream()
                        .flatMap(task -> task.map(TaskReader.KEYS).items("checks").stream())
                        .anyMatch(check -> check.isMap() && check.entries().containsKey("run"));
    }

    private Language stated(YamlMap part, String path, Language example) {
        YamlValue stated = part.get("language")
                .orElseGet(() -> top.required("language", example.stated().orElse("")));
        Language language = stated.as(Languages::parse);
        if (!path.isEmpty() && !language.layout().claims(path)) {
            throw stated.error(path + " is not in " + language + "; give its part a `language` of its own");
        }
        return language;
    }
}
