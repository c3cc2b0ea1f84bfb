package marker.compiler.javac;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import marker.protocol.code.Member;

/** Finds the abstract methods that classes leave out, so that the marker can fill them in and mark the rest. */
final class Unimplemented {
    private final JavacTask task;
    private final Trees trees;
    private final List<Member> found = new ArrayList<>();

    Unimplemented(JavacTask task) {
        this.task = task;
        this.trees = Trees.instance(task);
    }

    List<Member> in(List<CompilationUnitTree> units, DiagnosticCollector<JavaFileObject> diagnostics) {
        if (diagnostics.getDiagnostics().stream()
                .anyMatch(error -> error.getCode().equals("compiler.err.does.not.override.abstract"))) {
            units.forEach(unit -> among(unit.getTypeDecls(), new TreePath(unit)));
        }
        return found;
    }

    private void among(List<? extends Tree> members, TreePath parent) {
        for (Tree member : members) {
            TreePath path = new TreePath(parent, member);
            if (member instanceof ClassTree tree && trees.getElement(path) instanceof TypeElement type) {
                if (!type.getModifiers().contains(Modifier.ABSTRACT)) {
                    addMissingOf(type, path);
                }
                among(tree.getMembers(), path);
            }
        }
    }

    private void addMissingOf(TypeElement type, TreePath path) {
        List<ExecutableElement> present =
                new ArrayList<>(ElementFilter.methodsIn(task.getElements().getAllMembers(type)));
        List<ExecutableElement> wanted = present.stream()
                .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
                .toList();
        present.removeAll(wanted);
        for (ExecutableElement method : wanted) {
            ExecutableType shape = shapeOf(method, type);
            if (present.stream()
                    .noneMatch(other -> other.getSimpleName().equals(method.getSimpleName())
                            && task.getTypes().isSubsignature(shapeOf(other, type), shape))) {
                present.add(method);
                boolean generic = !method.getTypeParameters().isEmpty();
                Function<TypeMirror, String> code =
                        mirror -> (generic ? task.getTypes().erasure(mirror) : mirror).toString();
                List<? extends TypeMirror> parameters = shape.getParameterTypes();
                found.add(new Member(
                        path.getCompilationUnit().getSourceFile().getName(),
                        (int) trees.getSourcePositions().getStartPosition(path.getCompilationUnit(), path.getLeaf()),
                        type.getQualifiedName().toString(),
                        method.getSimpleName().toString(),
                        IntStream.range(0, parameters.size())
                                .mapToObj(i -> new Member.Parameter("p" + i, code.apply(parameters.get(i))))
                                .toList(),
                        code.apply(shape.getReturnType())));
            }
        }
    }

    private ExecutableType shapeOf(ExecutableElement method, TypeElement type) {
        return (ExecutableType) task.getTypes().asMemberOf((DeclaredType) type.asType(), method);
    }
}
