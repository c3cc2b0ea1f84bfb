package marker.engine.prepare;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import marker.common.Graphs;
import marker.engine.key.PartKey;
import marker.engine.language.Language;
import marker.engine.language.Rendering;
import marker.engine.syntax.CodePosition;
import marker.engine.syntax.Definition;
import marker.protocol.code.BinaryFile;
import marker.protocol.code.Compilation;
import marker.protocol.code.Use;
import marker.protocol.wire.Fault;

/** What came of preparing a submission. */
public sealed interface Build {

    /**
     * It compiles, less what is withheld.
     *
     * @param notCallable the compiler's message for each check, by its number, that does not compile against it
     * @param standIns the same for each test's body that was replaced, by the number that the replacement reports
     */
    record Compiled(
            PreparedCode code,
            Rendering rendering,
            Compilation compilation,
            Map<Integer, String> notCallable,
            Map<Integer, String> standIns)
            implements Build {
        public Language language() {
            return rendering.language();
        }

        public Map<String, byte[]> units() {
            return language().execution().unitsAmong(compilation.files());
        }

        /** The compiler's message, if the fault came from what took the place of a test's body. */
        public Optional<String> compileErrorBehind(Fault fault) {
            return fault.standIn().stream()
                    .boxed()
                    .filter(standIns::containsKey)
                    .findFirst()
                    .map(standIns::get);
        }

        public PartKey key() {
            return code.key();
        }

        /** The same with other compiled files. */
        public Compiled with(List<BinaryFile> files) {
            return new Compiled(
                    code,
                    rendering,
                    new Compilation(List.of(), files, compilation.uses(), compilation.members()),
                    notCallable,
                    standIns);
        }

        /** The objects to initialise before the first check: the holder, and those whose members others use. */
        public List<Definition> objectsInUse() {
            Map<String, String> owners = new HashMap<>();
            compilation.members().forEach(member -> owners.put(member.fullName(), member.owner()));
            Set<String> used = new HashSet<>(Set.of(code.scope().holder().fullName()));
            for (Use use : compilation.uses()) {
                String owner = owners.get(use.symbol());
                Optional<Definition> user =
                        rendering.place(use.file(), use.offset()).map(CodePosition::definition);
                if (owner != null
                        && !user.flatMap(Definition::parent)
                                .map(Definition::fullName)
                                .equals(Optional.of(owner))) {
                    used.add(owner);
                }
            }
            Set<String> units = units().keySet();
            return code.definitions().stream()
                    .filter(object -> object.isSingleton()
                            && object.isStaticScope()
                            && used.contains(object.fullName())
                            && units.contains(language().execution().unitOf(object)))
                    .toList();
        }

        /** The names of the student's own functions and values that these reach, themselves included. */
        public Set<String> reachedFrom(Collection<String> names) {
            Map<String, Set<String>> calls = new HashMap<>();
            for (Use use : compilation.uses()) {
                if (use.own()) {
                    rendering
                            .place(use.file(), use.offset())
                            .ifPresent(place -> calls.computeIfAbsent(
                                            place.definition().name(), name -> new HashSet<>())
                                    .add(use.name()));
                }
            }
            return Graphs.reachable(names, name -> calls.getOrDefault(name, Set.of()));
        }
    }

    /** The whole part scores zero; the reason is a sentence. */
    record Refused(String reason) implements Build {}
}
