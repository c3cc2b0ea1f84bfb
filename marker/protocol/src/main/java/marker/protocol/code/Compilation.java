package marker.protocol.code;

import java.util.List;

/**
 * What the compiler made of some sources. With problems there are no files or uses, and the only members are the
 * abstract methods that classes fail to implement.
 */
public record Compilation(List<Problem> problems, List<BinaryFile> files, List<Use> uses, List<Member> members) {

    public boolean succeeded() {
        return problems.isEmpty();
    }
}
