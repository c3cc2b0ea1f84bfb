package marker.engine.kit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import marker.common.Digest;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Check;
import marker.engine.assignment.Command;
import marker.engine.assignment.Fixture;
import marker.engine.assignment.HiddenChecks;
import marker.engine.assignment.Part;
import marker.engine.key.AnswerKey;
import marker.engine.marking.ProvenKey;
import marker.engine.reference.AnswerKeys;
import marker.engine.toolchain.SandboxedTools;
import marker.protocol.code.RecordCodec;

/** The visible checks without what only hidden ones use. A kit holds these, and all feedback is given by them. */
public final class Trimmed {
    private final Kit kit;
    private final Secrets.Stored secrets;

    /**
     * What is cached beside the answer key.
     *
     * @param fixtures the names of those that stay
     * @param digest the trimmed scheme's
     */
    public record Stored(AnswerKey key, List<String> fixtures, String digest, Secrets.Stored secrets) {}

    private Trimmed(Kit kit, Secrets.Stored secrets) {
        this.kit = kit;
        this.secrets = secrets;
    }

    /** Runs trials only if there is something to cut, and only the first time. */
    public static Trimmed of(Assignment feedback, ProvenKey proven, SandboxedTools tools) {
        Kit whole = new Kit(proven.complete(feedback), proven.key());
        List<List<Check>> hidden = HiddenChecks.of(feedback);
        if (hidden.stream().allMatch(List::isEmpty)
                && !SuiteTrimmer.mayHideTests(whole)
                && !FileTrimmer.setsFilesAside(whole)) {
            return new Trimmed(whole, new Secrets().stored());
        }
        Brief brief = FileTrimmer.hasFiles(whole) ? Brief.of(feedback) : Brief.NONE;
        Path file = fileFor(proven, hidden, brief);
        Optional<Stored> cached = AnswerKeys.read(file, Stored.class);
        Stored stored = cached.orElseGet(() -> trim(whole, hidden, brief, tools));
        if (cached.isEmpty()) {
            AnswerKeys.requireUnchanged(feedback, proven.fingerprint());
            AnswerKeys.keep(file, stored, tools);
        }
        List<Fixture> fixtures = feedback.fixtures().stream()
                .filter(fixture -> stored.fixtures().contains(fixture.name()))
                .toList();
        Assignment scheme = whole.schemeWith(fixtures, whole.assignment().parts(), stored.digest());
        return new Trimmed(new Kit(scheme, stored.key()), stored.secrets());
    }

    public Kit kit() {
        return kit;
    }

    Secrets secrets() {
        return Secrets.from(secrets);
    }

    /** Code goes first, since it is what names the files. */
    private static Stored trim(Kit whole, List<List<Check>> hidden, Brief brief, SandboxedTools tools) {
        CutTrials trials = new CutTrials(tools);
        Secrets secrets = new Secrets();
        Kit kit = whole;
        for (int part = 0; part < hidden.size(); part++) {
            if (!hidden.get(part).isEmpty()) {
                kit = SetupTrimmer.trimmed(kit, part, hidden.get(part), trials, secrets);
            }
        }
        // Trimming a set-up makes every part's key afresh, which would undo this.
        for (int part = 0; part < hidden.size(); part++) {
            if (whole.assignment().parts().get(part) instanceof Part.OfTests tests) {
                kit = new SuiteTrimmer(tests, part, trials, secrets).trimmed(kit);
            }
        }
        kit = new FileTrimmer(kit, brief, trials, secrets).trimmed();
        trials.requireFailuresToBeDueToCuts(whole);
        return new Stored(
                kit.key(),
                kit.assignment().fixtures().stream().map(Fixture::name).toList(),
                digestOf(kit),
                secrets.stored());
    }

    /** Results are kept by this, so it changes when the cuts do, and not with each edit of the brief. */
    private static String digestOf(Kit kit) {
        Digest digest = new Digest().add(kit.assignment().digest());
        kit.assignment().fixtures().forEach(fixture -> digest.add(fixture.name()));
        kit.key().parts().forEach(part -> {
            part.setup().forEach(digest::add);
            part.suite().sources().forEach(source -> digest.add(source.text()));
            part.suite().resources().forEach(resource -> digest.add(resource.path()));
        });
        return digest.hex();
    }

    /** The key's own content counts, since a key that is deleted and made again may have other answers. */
    private static Path fileFor(ProvenKey proven, List<List<Check>> hidden, Brief brief) {
        Digest digest = new Digest()
                .add(RecordCodec.encode(proven.key()))
                .add(brief.text())
                .add(String.join("\n", brief.unread()));
        hidden.forEach(checks -> checks.stream()
                .flatMap(check -> Stream.concat(
                        SetupTrimmer.codeOf(check),
                        Stream.ofNullable(check.command()).map(Command::line)))
                .forEach(digest::add));
        return proven.file().resolveSibling(proven.file().getFileName() + "-" + digest.hex());
    }
}
