package marker.engine.kit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import marker.engine.syntax.Token;
import marker.protocol.code.BinaryFile;

/** What is known of the hidden checks while they are cut out, and what staff must be told of it. */
public final class Secrets {
    static final String SHARED = "hidden checks may use this data too";
    static final String NOT_CUT = "no visible check names it, but the marker could not show that they pass without it";

    private final Set<String> literals = new HashSet<>();
    private final Set<String> code = new HashSet<>();
    private final Map<String, byte[]> withheld = new LinkedHashMap<>();
    private final Set<String> leftOut = new TreeSet<>();
    private final Map<String, String> doubts = new LinkedHashMap<>();
    private boolean any;

    /** What is still needed once the cuts are made. */
    public record Stored(List<String> code, List<BinaryFile> withheld, List<String> leftOut, List<Doubt> doubts) {}

    /** Something that stays and may be secret. */
    public record Doubt(String place, String reason) {}

    static Secrets from(Stored stored) {
        Secrets secrets = new Secrets();
        secrets.code.addAll(stored.code());
        stored.withheld().forEach(file -> secrets.addFile(file.path(), file.bytes()));
        secrets.leftOut.addAll(stored.leftOut());
        stored.doubts().forEach(doubt -> secrets.doubt(doubt.place(), doubt.reason()));
        return secrets;
    }

    Stored stored() {
        return new Stored(
                List.copyOf(code),
                withheld.entrySet().stream()
                        .map(file -> new BinaryFile(file.getKey(), file.getValue()))
                        .toList(),
                List.copyOf(leftOut),
                doubts.entrySet().stream()
                        .map(doubt -> new Doubt(doubt.getKey(), doubt.getValue()))
                        .toList());
    }

    /** Whether the assignment has hidden checks at all. */
    boolean exist() {
        return any;
    }

    /** Takes note of code that hidden checks use, whether or not visible ones do. */
    void addUsed(Stream<Token> tokens) {
        any = true;
        tokens.filter(token -> token.kind() == Token.Kind.LITERAL).forEach(token -> literals.add(token.text()));
    }

    /** The same for a hidden check's command line. */
    void addUsed(String command) {
        any = true;
        literals.add(command);
    }

    /** Takes note of a line or a call that the kit must not hold. */
    void addCode(String text) {
        code.add(text);
    }

    /** Takes note of a file that the kit must not hold. */
    void addFile(String path, byte[] content) {
        withheld.put(path, content);
    }

    /** The same, for a file that staff may expect to find in the kit. */
    void leaveOut(String path, byte[] content) {
        addFile(path, content);
        leftOut.add(path);
    }

    /** Lists something that is in the kit and may be secret. The first reason for a place stands. */
    void doubt(String place, String reason) {
        doubts.putIfAbsent(place, reason);
    }

    Set<String> literals() {
        return literals;
    }

    Set<String> code() {
        return code;
    }

    Map<String, byte[]> files() {
        return withheld;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!leftOut.isEmpty()) {
            warnings.add(
                    "These files were removed, because the visible checks do not need them. If students need them, put them in the handout:\n  "
                            + String.join("\n  ", leftOut));
        }
        if (!doubts.isEmpty()) {
            StringBuilder list = new StringBuilder(
                    "These are in the kit, and may give hidden checks away. Look at each before you hand it out:");
            doubts.forEach((place, reason) ->
                    list.append("\n  ").append(place).append(": ").append(reason));
            warnings.add(list.toString());
        }
        return warnings;
    }
}
