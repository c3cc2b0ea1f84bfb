package marker.jvm.classes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import marker.common.Graphs;
import marker.engine.syntax.Definition;
import marker.protocol.code.Compilation;
import marker.protocol.wire.Fault;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Who calls whom in compiled code. The compiler turns tail calls into jumps, so any cycle that is left uses the stack. */
public final class CallGraph {
    private record Method(String owner, String name, String descriptor) {}

    private record Edge(Method callee, Fault.Call site) {}

    private final Map<Method, List<Edge>> edges = new LinkedHashMap<>();

    public CallGraph(Compilation compilation) {
        JvmClasses.among(compilation.files())
                .values()
                .forEach(bytes -> new ClassReader(bytes).accept(new Reader(), ClassReader.SKIP_FRAMES));
    }

    /** A call that closes a cycle which the function can reach. */
    public Optional<Fault.Call> recursionFrom(Definition start) {
        String className = start.parent().map(JvmClasses::nameOf).orElse("");
        String function = start.name();
        boolean known = edges.keySet().stream()
                .anyMatch(method -> isOf(method, className) && method.name().equals(function));
        return edges.keySet().stream()
                .filter(method -> method.name().equals(function) && (!known || isOf(method, className)))
                .flatMap(method -> cycleFrom(method, new HashSet<>(), new HashSet<>()).stream())
                .findFirst();
    }

    /** The calls that can lead back to the method that makes them. */
    public List<Fault.Call> recursiveCalls() {
        return edges.entrySet().stream()
                .flatMap(caller -> caller.getValue().stream()
                        .filter(edge -> Graphs.reachable(
                                        List.of(edge.callee()),
                                        method -> edges.getOrDefault(method, List.of()).stream()
                                                .map(Edge::callee)
                                                .toList())
                                .contains(caller.getKey())))
                .map(Edge::site)
                .toList();
    }

    private static boolean isOf(Method method, String className) {
        return method.owner().replace('/', '.').equals(className);
    }

    private Optional<Fault.Call> cycleFrom(Method method, Set<Method> path, Set<Method> seen) {
        if (!seen.add(method)) {
            return Optional.empty();
        }
        path.add(method);
        for (Edge edge : edges.getOrDefault(method, List.of())) {
            Optional<Fault.Call> cycle =
                    path.contains(edge.callee()) ? Optional.of(edge.site()) : cycleFrom(edge.callee(), path, seen);
            if (cycle.isPresent()) {
                return cycle;
            }
        }
        path.remove(method);
        return Optional.empty();
    }

    private final class Reader extends ClassVisitor {
        private String className = "";
        private String file = "";

        Reader() {
            super(Opcodes.ASM9);
        }

        @Override
        public void visit(int version, int access, String name, String signature, String parent, String[] interfaces) {
            className = name;
        }

        @Override
        public void visitSource(String source, String debug) {
            file = source;
        }

        @Override
        public MethodVisitor visitMethod(
                int access, String caller, String callerDescriptor, String signature, String[] exceptions) {
            List<Edge> calls = new ArrayList<>();
            edges.put(new Method(className, caller, callerDescriptor), calls);
            return new MethodVisitor(Opcodes.ASM9) {
                private int line;

                @Override
                public void visitLineNumber(int number, Label start) {
                    line = number;
                }

                @Override
                public void visitMethodInsn(
                        int opcode, String owner, String name, String descriptor, boolean isInterface) {
                    calls.add(new Edge(new Method(owner, name, descriptor), new Fault.Call(caller, file, line)));
                }

                @Override
                public void visitInvokeDynamicInsn(
                        String name, String descriptor, Handle bootstrap, Object... arguments) {
                    for (Object argument : arguments) {
                        if (argument instanceof Handle lambda) {
                            visitMethodInsn(
                                    Opcodes.INVOKESTATIC, lambda.getOwner(), lambda.getName(), lambda.getDesc(), false);
                        }
                    }
                }
            };
        }
    }
}
