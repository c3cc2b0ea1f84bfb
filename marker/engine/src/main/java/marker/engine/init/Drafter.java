package marker.engine.init;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import marker.common.AtomicFiles;
import marker.common.BadInputException;
import marker.common.DecodedText;
import marker.common.Reasons;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.Overrides;
import marker.engine.assignment.VerifySettings;
import marker.engine.language.Candidate;
import marker.engine.language.Compiler;
import marker.engine.language.Drafting;
import marker.engine.language.Language;
import marker.engine.language.Languages;
import marker.engine.reference.Reference;
import marker.engine.result.Mode;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceText;
import marker.engine.toolchain.ResidentCompiler;
import marker.engine.toolchain.SandboxedTools;
import marker.engine.verify.MutationScore;
import marker.engine.verify.Verification;
import marker.engine.verify.Verifier;
import marker.protocol.code.Compilation;
import marker.protocol.code.Member;

/** Drafts an assignment's folder from a solution file, and tries the draft. */
public final class Drafter {
    private static final int EXAMPLES = 2;
    private static final int HIDDEN_EXAMPLES = 12;

    /** The draft's tasks, the functions that got none, and how it verifies. */
    public record Drafted(List<String> tasks, List<String> skipped, Verification verification) {}

    private final Path file;
    private final Language language;
    private final Drafting drafting;
    private final SandboxedTools tools;
    private final String seed = "s" + Long.toHexString(new SecureRandom().nextLong());
    private final List<DraftText.DraftTask> tasks = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();

    public Drafter(Path file, Language language, SandboxedTools tools) {
        this.file = file;
        this.language = language;
        this.drafting = language.drafting()
                .filter(each -> language.layout().claims(file.toString()))
                .orElseThrow(() -> new BadInputException("No assignment in " + language + " can be drafted from " + file
                        + ". Give --language the solution's own language, or leave it out."));
        this.tools = tools;
    }

    /** Fails before any slow work if the solution or the folder cannot be used. */
    public static void requireUsable(Path file, Path out) {
        if (!Files.isRegularFile(file)
                || Languages.ofFile(file.toString()).flatMap(Language::drafting).isEmpty()) {
            Predicate<Language> drafts = each -> each.drafting().isPresent();
            throw new BadInputException(file + " is not a " + Languages.namesOf(drafts, " or ")
                    + " file. Give the path of your solution, like `marker init solution"
                    + Languages.all()
                            .filter(drafts)
                            .findFirst()
                            .map(each -> each.layout().ending())
                            .orElse("") + "`.");
        }
        String[] entries = out.toFile().list();
        if (Files.exists(out) && (entries == null || entries.length > 0)) {
            throw new BadInputException(
                    out + " already exists, and nothing in it was changed. Choose a new folder with --out.");
        }
    }

    public Drafted draft(Path out, int jobs, Verifier.Progress progress) {
        try {
            String scheme = write(out);
            Verification verification = new Verifier(Assignment.read(out, Overrides.NONE), tools, jobs)
                    .verify(Assignment.read(out, new Overrides(Mode.FEEDBACK, null, null)), progress);
            int caught = MutationScore.percentCaught(verification.scores());
            if (caught < VerifySettings.USUAL_MUTANTS_CAUGHT) {
                String bar =
                        "# What the drafted checks catch. `marker verify` shows the mutants that they miss. Add checks for those, then remove this.\nmutants-caught: "
                                + caught + "%\n";
                AtomicFiles.write(
                        out.resolve(Assignment.FILE_NAME),
                        scheme.replace("\nparts:\n", "\n" + bar + "\nparts:\n").getBytes(UTF_8));
            }
            return new Drafted(
                    tasks.stream().map(task -> task.function().name()).toList(), skipped, verification);
        } catch (IOException e) {
            throw new BadInputException(
                    "Cannot draft the assignment (" + Reasons.of(e)
                            + "). Check the solution's path, or choose another folder with --out.",
                    e);
        }
    }

    private String write(Path out) throws IOException {
        String name = String.valueOf(file.getFileName());
        SourceText source =
                language.source(name, DecodedText.of(Files.readAllBytes(file)).text());
        Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        Reference solution;
        List<Member> members;
        try (ResidentCompiler compiler = tools.compilers(language).borrowFor(List.of())) {
            solution = Reference.parse(List.of(source), folder, Optional.empty(), true, compiler);
            Compilation compilation = compiler.compile(solution.rendering().sources());
            solution.requireToCompile(compilation, folder);
            members = compilation.members();
            tools.say("Trying inputs on the solution");
            findTasks(solution, members, compiler);
        }
        if (tasks.isEmpty()) {
            throw new BadInputException(file + " has no public function for which inputs could be generated"
                    + (skipped.isEmpty() ? "" : " (tried " + String.join(", ", skipped) + ")")
                    + ". Write assignment.yaml by hand; docs/assignment-format.md shows how.");
        }
        String title = name.substring(0, name.lastIndexOf('.'));
        String scheme = DraftText.scheme(title, language, seed, solution, tasks, skipped);
        AtomicFiles.write(out.resolve(name), source.text().getBytes(UTF_8));
        AtomicFiles.write(
                out.resolve("handout").resolve(name),
                drafting.templateOf(solution.code(), members).getBytes(UTF_8));
        AtomicFiles.write(
                out.resolve("handout").resolve("README.md"),
                DraftText.brief(title, name, tasks).getBytes(UTF_8));
        try (InputStream schema = requireNonNull(Drafter.class.getResourceAsStream(DraftText.SCHEMA))) {
            AtomicFiles.write(out.resolve(DraftText.SCHEMA), schema.readAllBytes());
        }
        AtomicFiles.write(out.resolve(Assignment.FILE_NAME), scheme.getBytes(UTF_8));
        return scheme;
    }

    private void findTasks(Reference solution, List<Member> members, Compiler compiler) {
        Map<Definition, List<Candidate>> candidates = new LinkedHashMap<>();
        for (Definition function : solution.scope().holder().members()) {
            drafting.candidatesFor(function, solution.code(), members)
                    .ifPresent(widestFirst -> candidates.put(function, widestFirst));
        }
        try (CandidateTrials trials = new CandidateTrials(
                solution, candidates.values().stream().flatMap(List::stream).toList(), file, seed, tools, compiler)) {
            candidates.forEach((function, widestFirst) -> taskFor(function, widestFirst, trials)
                    .ifPresentOrElse(tasks::add, () -> skipped.add(function.name())));
        }
    }

    /** If the solution throws on some inputs of every spread, the calls that it did answer become plain checks. */
    private static Optional<DraftText.DraftTask> taskFor(
            Definition function, List<Candidate> widestFirst, CandidateTrials trials) {
        Set<String> answered = new HashSet<>();
        for (Candidate candidate : widestFirst) {
            CandidateTrials.Outcome outcome = trials.of(candidate);
            if (outcome.answeredAll()) {
                boolean plain = candidate.generators().isEmpty();
                return Optional.of(new DraftText.DraftTask(
                        function, plain ? null : candidate, plain ? List.of(candidate.call()) : List.of(), List.of()));
            }
            answered.addAll(outcome.answered());
        }
        List<String> calls = answered.stream()
                .filter(call -> !call.contains("…"))
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
        int count = Math.min(calls.size(), EXAMPLES + HIDDEN_EXAMPLES);
        List<String> chosen = IntStream.range(0, count)
                .mapToObj(i -> calls.get(i * calls.size() / count))
                .toList();
        return chosen.isEmpty()
                ? Optional.empty()
                : Optional.of(new DraftText.DraftTask(
                        function,
                        null,
                        chosen.stream().limit(EXAMPLES).toList(),
                        chosen.stream().skip(EXAMPLES).toList()));
    }
}
