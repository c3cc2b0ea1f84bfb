package marker.languages.toolchain;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import marker.common.Digest;
import marker.jvm.classes.JvmClasses;
import marker.protocol.code.Compilation;
import marker.protocol.code.Member;
import marker.protocol.code.Problem;
import marker.protocol.code.Use;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** All of a compilation that can bear on a mark. That leaves out TASTy, which can spell one type in several ways. */
record Observable(List<Problem> problems, Map<String, String> classes, List<Use> uses, List<Member> members) {

    static Observable of(Compilation compilation) {
        Map<String, String> digests = new TreeMap<>();
        JvmClasses.among(compilation.files())
                .forEach((name, bytes) ->
                        digests.put(name, new Digest().add(withoutTasty(bytes)).hex()));
        return new Observable(compilation.problems(), digests, compilation.uses(), compilation.members());
    }

    private static byte[] withoutTasty(byte[] classFile) {
        ClassWriter copy = new ClassWriter(0);
        new ClassReader(classFile)
                .accept(
                        new ClassVisitor(Opcodes.ASM9, copy) {
                            @Override
                            public void visitAttribute(Attribute attribute) {
                                if (!attribute.type.equals("TASTY")) {
                                    super.visitAttribute(attribute);
                                }
                            }
                        },
                        0);
        return copy.toByteArray();
    }
}
