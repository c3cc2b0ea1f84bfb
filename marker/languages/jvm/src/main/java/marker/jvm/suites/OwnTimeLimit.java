package marker.jvm.suites;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import marker.engine.language.TestTiming;
import marker.protocol.code.BinaryFile;
import marker.protocol.wire.TestEvent;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * A limit of JUnit's, MUnit's or ScalaTest's that a test has missed.
 *
 * @param onAMethod false if the limit was an assertion's
 * @param method the method that it was on, if the framework says
 */
public record OwnTimeLimit(
        Duration limit, boolean onAMethod, @Nullable String method) implements TestTiming.OwnLimit {
    /** The words of Jupiter, JUnit 4, MUnit and ScalaTest. */
    private static final Pattern MISSED = Pattern.compile("(?:([\\p{L}\\p{N}_$]+)\\([^()]*\\) )?"
            + "(?:timed out after|exceeded timeout of|did not complete within(?: the specified)?) "
            + "(\\d{1,12}) (nano|micro|milli|ms|second|minute|hour)");

    private static final Map<String, ChronoUnit> UNITS = Map.of(
            "nano",
            ChronoUnit.NANOS,
            "micro",
            ChronoUnit.MICROS,
            "milli",
            ChronoUnit.MILLIS,
            "ms",
            ChronoUnit.MILLIS,
            "second",
            ChronoUnit.SECONDS,
            "minute",
            ChronoUnit.MINUTES,
            "hour",
            ChronoUnit.HOURS);
    private static final String METERED = "marker/probe/junit/MeteredLimits";
    private static final String JUNIT_4_TEST = "Lorg/junit/Test;";
    private static final String JUNIT_4_RULE = "Lorg/junit/rules/Timeout;";

    /** For a run in which only the assertions' limits hold. */
    public static final OwnTimeLimit NONE = new OwnTimeLimit(Duration.ZERO, false, null);

    public static Optional<TestTiming.OwnLimit> missedIn(TestEvent event) {
        if (!(event instanceof TestEvent.Failed failed)) {
            return Optional.empty();
        }
        return MISSED.matcher(failed.fault().message())
                .results()
                .findFirst()
                .map(words -> new OwnTimeLimit(
                        Duration.of(Long.parseLong(words.group(2)), requireNonNull(UNITS.get(words.group(3)))),
                        !failed.assertion(),
                        words.group(1)));
    }

    /** The same classes, with JUnit's limits taken out, and with this one and the assertions' left to the marker's meter. */
    @Override
    public List<BinaryFile> metered(List<BinaryFile> files) {
        return files.stream()
                .map(file -> file.path().endsWith(".class") ? metered(file) : file)
                .toList();
    }

    private BinaryFile metered(BinaryFile file) {
        ClassWriter writer = new ClassWriter(0);
        new ClassReader(file.bytes())
                .accept(
                        new ClassVisitor(Opcodes.ASM9, writer) {
                            @Override
                            public FieldVisitor visitField(
                                    int access, String name, String type, String signature, Object value) {
                                return new FieldVisitor(
                                        Opcodes.ASM9, super.visitField(access, name, type, signature, value)) {
                                    @Override
                                    public @Nullable AnnotationVisitor visitAnnotation(
                                            String annotation, boolean visible) {
                                        return type.equals(JUNIT_4_RULE)
                                                ? null
                                                : super.visitAnnotation(annotation, visible);
                                    }
                                };
                            }

                            @Override
                            public MethodVisitor visitMethod(
                                    int access, String name, String type, String signature, String[] thrown) {
                                return new MeteredMethod(
                                        super.visitMethod(access, name, type, signature, thrown), name);
                            }
                        },
                        0);
        return new BinaryFile(file.path(), writer.toByteArray());
    }

    private final class MeteredMethod extends MethodVisitor {
        private final String name;
        private boolean limited;

        MeteredMethod(MethodVisitor out, String name) {
            super(Opcodes.ASM9, out);
            this.name = name;
        }

        /** The student's method may have the test's name, but has no annotation of the framework's. */
        @Override
        public AnnotationVisitor visitAnnotation(String type, boolean visible) {
            limited |= onAMethod && (method == null ? type.equals(JUNIT_4_TEST) : method.equals(name) && visible);
            return new AnnotationVisitor(Opcodes.ASM9, super.visitAnnotation(type, visible)) {
                @Override
                public void visit(String key, Object value) {
                    if (!(type.equals(JUNIT_4_TEST) && key.equals("timeout"))) {
                        super.visit(key, value);
                    }
                }
            };
        }

        @Override
        public void visitCode() {
            super.visitCode();
            if (limited) {
                super.visitLdcInsn(limit.toMillis());
                super.visitMethodInsn(Opcodes.INVOKESTATIC, METERED, "begin", "(J)V", false);
            }
        }

        @Override
        public void visitInsn(int opcode) {
            if (limited && opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
                super.visitMethodInsn(Opcodes.INVOKESTATIC, METERED, "end", "()V", false);
            }
            super.visitInsn(opcode);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String called, String type, boolean onInterface) {
            if (!owner.equals("org/junit/jupiter/api/Assertions") || !called.startsWith("assertTimeout")) {
                super.visitMethodInsn(opcode, owner, called, type, onInterface);
                return;
            }
            Type[] parameters = Type.getArgumentTypes(type);
            // The third is the failure's message, which the first run has already given.
            if (parameters.length > 2) {
                super.visitInsn(Opcodes.POP);
            }
            super.visitMethodInsn(
                    opcode,
                    METERED,
                    "assertTimeout",
                    Type.getMethodDescriptor(Type.getReturnType(type), parameters[0], parameters[1]),
                    false);
        }

        @Override
        public void visitMaxs(int stack, int locals) {
            super.visitMaxs(Math.max(stack, Type.LONG_TYPE.getSize()), locals);
        }
    }
}
