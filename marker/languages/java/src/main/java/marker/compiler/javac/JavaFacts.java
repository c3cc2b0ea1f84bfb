package marker.compiler.javac;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import marker.protocol.code.Member;
import marker.protocol.code.Use;
import org.jspecify.annotations.Nullable;

/** Records resolved names and the types of members, between typing and code generation. */
final class JavaFacts extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private final Trees trees;
    private final Set<Element> ownTypes = new HashSet<>();
    private final List<Use> uses = new ArrayList<>();
    private final List<Member> members = new ArrayList<>();

    JavaFacts(JavacTask task, List<CompilationUnitTree> units) {
        trees = Trees.instance(task);
        for (CompilationUnitTree unit : units) {
            unit.getTypeDecls().forEach(type -> ownTypes.add(trees.getElement(new TreePath(new TreePath(unit), type))));
        }
        units.forEach(unit -> scan(unit, null));
    }

    List<Use> uses() {
        return uses;
    }

    List<Member> members() {
        return members;
    }

    @Override
    public @Nullable Void visitImport(ImportTree tree, @Nullable Void nothing) {
        return null;
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void nothing) {
        addUse(start(tree));
        return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void nothing) {
        addUse(end(tree) - tree.getIdentifier().length());
        return super.visitMemberSelect(tree, null);
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void nothing) {
        addUse(end(tree) - 1);
        return super.visitMemberReference(tree, null);
    }

    @Override
    public @Nullable Void visitNewClass(NewClassTree tree, @Nullable Void nothing) {
        addUse(start(tree));
        return super.visitNewClass(tree, null);
    }

    @Override
    public @Nullable Void visitMethod(MethodTree tree, @Nullable Void nothing) {
        if (trees.getElement(getCurrentPath()) instanceof ExecutableElement method && end(tree) >= 0) {
            addMember(
                    method,
                    method.getParameters().stream()
                            .map(parameter -> new Member.Parameter(
                                    parameter.getSimpleName().toString(),
                                    parameter.asType().toString()))
                            .toList(),
                    method.getReturnType());
        }
        return super.visitMethod(tree, null);
    }

    /** Local variables with an inferred type count too, since the types of a scheme's inputs are found that way. */
    @Override
    public @Nullable Void visitVariable(VariableTree tree, @Nullable Void nothing) {
        Element variable = trees.getElement(getCurrentPath());
        boolean inferred = tree.getType() == null || end(tree.getType()) < 0;
        if (variable != null
                && (variable.getKind().isField() || (variable.getKind() == ElementKind.LOCAL_VARIABLE && inferred))) {
            addMember(variable, List.of(), variable.asType());
        }
        return super.visitVariable(tree, null);
    }

    private void addMember(Element member, List<Member.Parameter> parameters, TypeMirror type) {
        members.add(new Member(
                file(),
                start(getCurrentPath().getLeaf()),
                nameOf(requireNonNull(member.getEnclosingElement())),
                simpleNameOf(member),
                parameters,
                type.toString()));
    }

    private void addUse(int offset) {
        Element used = trees.getElement(getCurrentPath());
        if (used != null
                && offset >= 0
                && (used instanceof TypeElement
                        || used instanceof ExecutableElement
                        || used.getKind().isField())) {
            TypeMirror type = used instanceof ExecutableElement method ? method.getReturnType() : used.asType();
            uses.add(new Use(
                    file(),
                    offset,
                    nameOf(used),
                    type instanceof DeclaredType declared ? nameOf(declared.asElement()) : type.toString(),
                    used.getModifiers().contains(Modifier.STATIC),
                    end(getCurrentPath().getLeaf()) >= 0,
                    isOwn(used)));
        }
    }

    private String nameOf(Element element) {
        if (element instanceof PackageElement within) {
            return within.getQualifiedName().toString();
        }
        String owner = element.getEnclosingElement() == null ? "" : nameOf(element.getEnclosingElement());
        return owner.isEmpty() ? simpleNameOf(element) : owner + "." + simpleNameOf(element);
    }

    /** A constructor in the sources goes by its class's name, as it does in the outline. */
    private String simpleNameOf(Element element) {
        boolean ownConstructor = element.getKind() == ElementKind.CONSTRUCTOR && isOwn(element);
        return (ownConstructor ? requireNonNull(element.getEnclosingElement()) : element)
                .getSimpleName()
                .toString();
    }

    private boolean isOwn(@Nullable Element element) {
        return element != null && (ownTypes.contains(element) || isOwn(element.getEnclosingElement()));
    }

    private String file() {
        return getCurrentPath().getCompilationUnit().getSourceFile().getName();
    }

    private int start(Tree tree) {
        return (int)
                trees.getSourcePositions().getStartPosition(getCurrentPath().getCompilationUnit(), tree);
    }

    private int end(Tree tree) {
        return (int) trees.getSourcePositions().getEndPosition(getCurrentPath().getCompilationUnit(), tree);
    }
}
