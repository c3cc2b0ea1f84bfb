package marker.jvm.suites;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import marker.common.Graphs;
import marker.engine.language.StreamHolders;
import marker.engine.syntax.SourceText;
import marker.protocol.code.BinaryFile;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Opcodes;

/** Finds a static {@code Scanner} or stream in class files, also inside an object that a static field holds. */
final class KeptStreams implements StreamHolders {
    private static final Pattern STREAM = Pattern.compile(
            "L(java/util/(Scanner|Formatter)|java/io/(\\w*(Reader|Writer|Stream)|StreamTokenizer)|scala/io/\\w*Source);");

    /** The JDK's words, and those of libraries that do it for a test. */
    private static final Pattern REPLACES = Pattern.compile(
            "(?i)\\b(set|with)(In|Out|Err)\\b|std_?(in|out|io|err)|InOut|Sys(tem)?(In|Out)|Standard(In|Out)|Console");

    private record Field(String name, String type, boolean isStatic) {}

    @Override
    public boolean areReplacedBy(SourceText test) {
        return REPLACES.matcher(test.withoutComments()).find();
    }

    @Override
    public Optional<String> holderIn(List<BinaryFile> compiled, Set<String> ownFiles) {
        Map<String, List<Field>> fields = new TreeMap<>();
        compiled.stream()
                .filter(file -> file.path().endsWith(".class"))
                .forEach(
                        file -> fields.put("L" + file.path().replaceFirst("\\.class$", ";"), fieldsOf(file, ownFiles)));
        for (Map.Entry<String, List<Field>> type : fields.entrySet()) {
            for (Field field : type.getValue()) {
                if (field.isStatic() && leadsToAStream(field, fields)) {
                    String owner = type.getKey().replaceFirst("^L(.*/)?", "").replaceFirst("\\$?;$", "");
                    return Optional.of(
                            owner.replace('$', '.') + (field.name().equals("MODULE$") ? "" : "." + field.name()));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean leadsToAStream(Field start, Map<String, List<Field>> fields) {
        return Graphs.reachable(
                        List.of(start.type()),
                        type -> fields.getOrDefault(type, List.of()).stream()
                                .filter(field -> !field.isStatic())
                                .map(Field::type)
                                .toList())
                .stream()
                .anyMatch(STREAM.asMatchPredicate());
    }

    /** None for a class of the tests. */
    private static List<Field> fieldsOf(BinaryFile file, Set<String> ownFiles) {
        List<Field> fields = new ArrayList<>();
        new ClassReader(file.bytes())
                .accept(
                        new ClassVisitor(Opcodes.ASM9) {
                            private boolean own;

                            @Override
                            public void visitSource(String source, String debug) {
                                own = ownFiles.contains(source);
                            }

                            @Override
                            public @Nullable FieldVisitor visitField(
                                    int access, String name, String type, String signature, Object value) {
                                if (own) {
                                    fields.add(new Field(name, type, (access & Opcodes.ACC_STATIC) != 0));
                                }
                                return null;
                            }
                        },
                        ClassReader.SKIP_CODE);
        return fields;
    }
}
