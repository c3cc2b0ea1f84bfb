package marker.engine.prepare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.engine.assignment.Part;
import marker.engine.key.PartKey;
import marker.engine.language.Compiler;
import marker.engine.language.Parser;
import marker.engine.language.Rendering;
import marker.engine.language.Repairs;
import marker.engine.language.WorkingCopy;
import marker.engine.result.Note;
import marker.engine.result.Notes;
import marker.engine.syntax.Definition;
import marker.engine.syntax.Edit;
import marker.engine.syntax.Scope;
import marker.engine.syntax.SourceFile;
import marker.engine.syntax.SourceText;
import marker.protocol.code.Member;
import marker.protocol.code.Statement;

/** One part of a submission on its way to compiling: its files, what is withheld from them, and the notes so far. */
public final class EditedSubmission implements WorkingCopy {

    private final List<SourceFile> files;
    private final Part part;
    private final PartKey key;
    private final Scope scope;
    private final Compiler compiler;
    private final Repairs repairs;
    private final List<Withholding> withheld = new ArrayList<>();
    private final Map<Definition, List<Edit>> adjustments = new HashMap<>();
    private final Set<Definition> replaced = new HashSet<>();
    private final Set<Definition> ignored = new HashSet<>();
    private final Map<Definition, Definition> fallbacks = new HashMap<>();
    private final Notes notes = new Notes();

    /** The compiler is used for as long as the copy is changed. */
    public EditedSubmission(List<SourceText> found, Part part, PartKey key, Compiler compiler) {
        this.part = part;
        this.key = key;
        this.compiler = compiler;
        this.repairs = part.language().repairs();
        List<SourceText> sources = repairs.fitted(found, wantedBy(part, key), notes::add);
        this.files = IntStream.range(0, sources.size())
                .mapToObj(i -> compiler.read(
                        sources.get(i),
                        new Parser.Context(i, sources.size() == 1 && part.isCalled(), key.functionNames())))
                .toList();
        // A function of the course's own must not pass for one that the student was to write.
        List<SourceFile> theirs = files.stream()
                .filter(file -> !isGiven(file.source())
                        || file.root()
                                .all()
                                .anyMatch(holder ->
                                        holder.isSingleton() && holder.name().equals(key.object())))
                .toList();
        this.scope = Scope.find(theirs.isEmpty() ? files : theirs, key.object(), key.functionNames(), key.names());
    }

    @Override
    public boolean isGiven(SourceText source) {
        return part.isGiven(source);
    }

    /** Takes a definition out, and leaves nothing in its place. */
    void ignore(Definition definition) {
        definition.all().forEach(ignored::add);
    }

    /** Puts other code in place of a definition. */
    void replace(Definition definition, String code) {
        definition.all().forEach(replaced::add);
        adjust(definition, new Edit(definition.span(), code));
    }

    private static Repairs.Wanted wantedBy(Part part, PartKey key) {
        List<String> checks = part.checks().stream()
                .flatMap(check -> Stream.concat(
                        Stream.of(
                                check.call().text(),
                                check.command() == null ? "" : check.command().run()),
                        check.draws().stream().map(draw -> draw.code().text())))
                .toList();
        return new Repairs.Wanted(part.isProject() ? "" : part.fileName(), checks, key, part::isGiven);
    }

    @Override
    public List<SourceFile> files() {
        return files;
    }

    @Override
    public Scope scope() {
        return scope;
    }

    @Override
    public PartKey key() {
        return key;
    }

    public List<Note> notes() {
        return notes.list();
    }

    @Override
    public void note(Note note) {
        notes.add(note);
    }

    @Override
    public Stream<Definition> definitions() {
        return files.stream().flatMap(file -> file.root().all()).filter(definition -> !ignored.contains(definition));
    }

    @Override
    public boolean isWithheld(Definition definition) {
        return withholdingOf(definition).isPresent();
    }

    /** Its own, or that of a definition around it. */
    public Optional<Withholding> withholdingOf(Definition definition) {
        List<Definition> ancestry = definition.ancestry();
        return withheld.stream()
                .filter(withholding -> ancestry.contains(withholding.definition()))
                .findFirst();
    }

    @Override
    public boolean withhold(Definition definition, String reason, List<Member> members) {
        Optional<Withholding> earlier = withholdingOf(definition);
        if (earlier.isPresent()) {
            return earlier.get().weaken();
        }
        if (definition.is(Statement.Kind.PACKAGE) || definition.isWrapper()) {
            return false;
        }
        withheld.add(withholdingFor(definition, reason, members));
        return true;
    }

    private Withholding withholdingFor(Definition definition, String reason, List<Member> members) {
        Optional<PartKey.Signature> expected = key.function(definition.name())
                .filter(function -> scope.definitionsOf(function.name()).contains(definition));
        String owner = definition.parent().map(Definition::fullName).orElse("");
        Function<String, Optional<String>> typeOf = name -> members.stream()
                .filter(member -> member.owner().equals(owner) && member.name().equals(name))
                .map(Member::resultType)
                .findFirst()
                .or(() -> expected.map(PartKey.Signature::resultType));
        List<String> standIns = new ArrayList<>(repairs.standInsFor(
                new Repairs.Gap(definition, withheld.size(), typeOf, expected.map(PartKey.Signature::declaration)),
                compiler));
        standIns.add(repairs.nothingFor(definition));
        return new Withholding(definition, reason, standIns);
    }

    @Override
    public boolean adjust(Definition definition, Edit edit) {
        List<Edit> edits = adjustments.computeIfAbsent(definition, unadjusted -> new ArrayList<>());
        return !edits.contains(edit) && edits.add(edit);
    }

    /** Puts other code in place of a function, or adds it if the function is missing. */
    public void replace(String function, String code) {
        List<Definition> versions = scope.definitionsOf(function);
        for (Definition version : versions) {
            replaced.add(version);
            adjust(
                    version,
                    new Edit(version.span(), version.equals(versions.get(0)) ? code : repairs.nothingFor(version)));
        }
        if (versions.isEmpty()) {
            repairs.adding(code, scope.holder()).ifPresent(edit -> adjust(scope.holder(), edit));
        }
    }

    @Override
    public void prefer(List<Definition> inTurn, List<Definition> versions) {
        ignored.addAll(versions);
        ignored.remove(inTurn.get(0));
        IntStream.range(1, inTurn.size()).forEach(i -> fallbacks.put(inTurn.get(i - 1), inTurn.get(i)));
    }

    boolean hasFallback(Definition version) {
        return fallbacks.containsKey(version);
    }

    /** Swaps a version for the next in reserve. False if there is none. */
    boolean fallBack(Definition version) {
        Definition next = fallbacks.remove(version);
        return next != null && ignored.remove(next) && ignored.add(version);
    }

    @Override
    public boolean isReplaced(Definition definition) {
        return replaced.contains(definition) || ignored.contains(definition);
    }

    /** As it stands now. Later changes do not reach what this gives. */
    PreparedCode prepared(List<String> brokenRules) {
        return new PreparedCode(
                files,
                scope,
                key,
                definitions().toList(),
                withheld.stream()
                        .map(each -> new PreparedCode.Withheld(each.definition(), each.reason(), each.isRemoved()))
                        .toList(),
                brokenRules);
    }

    Rendering render() {
        return new Rendering(files, compiler.language(), file -> {
            List<Edit> edits = new ArrayList<>();
            collectEdits(file.root(), edits);
            return edits;
        });
    }

    /** As it would be with these withheld too. The copy does not change. */
    Rendering renderWithout(List<Definition> definitions) {
        int before = withheld.size();
        try {
            // The outermost come first, so that their stand-ins are the ones that are used.
            definitions.stream()
                    .sorted(Comparator.comparingInt(
                            definition -> definition.ancestry().size()))
                    .forEach(definition -> withheld.add(withholdingFor(definition, "", List.of())));
            return render();
        } finally {
            withheld.subList(before, withheld.size()).clear();
        }
    }

    private void collectEdits(Definition definition, List<Edit> edits) {
        Optional<Withholding> withholding = withholdingOf(definition);
        if (ignored.contains(definition)) {
            edits.add(new Edit(definition.span(), repairs.nothingFor(definition)));
        } else if (withholding.isPresent()) {
            edits.add(new Edit(definition.span(), withholding.get().standIn()));
        } else {
            definition.members().forEach(member -> collectEdits(member, edits));
            edits.addAll(adjustments.getOrDefault(definition, List.of()));
        }
    }
}
