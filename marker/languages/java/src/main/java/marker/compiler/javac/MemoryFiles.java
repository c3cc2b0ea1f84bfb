package marker.compiler.javac;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import marker.protocol.code.BinaryFile;
import marker.protocol.code.Source;

/** Keeps one compilation's sources and classes in memory. */
final class MemoryFiles extends ForwardingJavaFileManager<JavaFileManager> {
    private final Map<String, ByteArrayOutputStream> classes = new TreeMap<>();

    MemoryFiles(JavaFileManager libraries) {
        super(libraries);
    }

    static JavaFileObject source(Source source) {
        return new SimpleJavaFileObject(Path.of("/", source.name()).toUri(), JavaFileObject.Kind.SOURCE) {
            @Override
            public String getName() {
                return source.name();
            }

            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return source.text();
            }

            /** A public class may stand in a file of any name: download tools rename files. */
            @Override
            public boolean isNameCompatible(String simpleName, Kind wanted) {
                return !simpleName.contains("-info") && wanted == Kind.SOURCE;
            }
        };
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:///output" + kind.extension), kind) {
            @Override
            public OutputStream openOutputStream() {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                classes.put(className.replace('.', '/') + getKind().extension, bytes);
                return bytes;
            }
        };
    }

    List<BinaryFile> written() {
        return classes.entrySet().stream()
                .map(entry -> new BinaryFile(entry.getKey(), entry.getValue().toByteArray()))
                .toList();
    }
}
