package marker.compiler;

import java.util.List;
import java.util.Map;

/** What the compiler made of some sources. With problems, the rest is empty. */
public record Compilation(List<Problem> problems, List<ClassFile> files, List<Use> uses, List<Member> members) {

    public boolean succeeded() {
        return problems.isEmpty();
    }

    /** The class files by class name. */
    public Map<String, byte[]> classes() {
        return ClassFile.byClassName(files);
    }
}
