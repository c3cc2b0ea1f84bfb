package marker.languages;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.submission;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import javax.tools.ToolProvider;
import marker.common.AtomicFiles;
import marker.engine.AssignmentMarker;
import marker.engine.kit.Kit;
import marker.engine.kit.KitWriter;
import marker.engine.language.LibraryFile;
import marker.engine.result.Mode;
import marker.engine.testing.Schemes;
import marker.jvm.toolchain.Jars;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CourseJarsTest {
    private static final String MAIN = "src/main/java/Twice.java";
    private static final String TWICE =
            "public class Twice { public static int of(int n) { return course.Sums.add(n, n); } }";
    private static final String TEST = """
            import static org.hamcrest.CoreMatchers.is;
            public class TwiceTest {
                @org.junit.Test public void doubles() { org.junit.Assert.assertEquals(6, Twice.of(3)); }
                @org.junit.Test public void keepsZero() { org.junit.Assert.assertThat(Twice.of(0), is(0)); }
            }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                   | a.jar b.jar c.jar top.jar
            libraries: [org.example:one:1.0]     | a.jar b.jar c.jar top.jar
            libraries: []                        | ''
            libraries: [other/d.jar]             | d.jar
            libraries: [other, ./+libs/c.jar]    | d.jar c.jar
            libraries: ['lib/*.jar']             | a.jar b.jar
            libraries: ['other\\d.jar', other/]  | d.jar
            """)
    void theUsualFoldersAreUsedUnlessAPathIsListed(String setting, String names) throws IOException {
        Path folder = project(setting);
        for (String path :
                List.of("lib/a.jar", "lib/a-sources.jar", "lib/deep/b.jar", "+libs/c.jar", "other/d.jar", "top.jar")) {
            AtomicFiles.write(folder.resolve(path), Jars.of(Map.of("one.txt", new byte[1])));
        }

        assertThat(String.join(
                        " ", librariesOf(folder).stream().map(LibraryFile::name).toList()))
                .isEqualTo(names);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            libraries: [lib/none.jar]  | text                                       | there is no library
            libraries: [/opt/a.jar]    | text                                       | would not be found on another machine
            libraries: [src]           | text                                       | holds no library
            libraries: [assertj]       | text                                       | Maven coordinates or its path
            ''                         | text                                       | a.jar as a jar, because it is damaged
            ''                         | version https://git-lfs.github.com/spec/v1 | run `git lfs pull`
            """)
    void aLibraryThatCannotBeUsedIsNamed(String setting, String content, String message) throws IOException {
        Path folder = project(setting);
        Files.writeString(Files.createDirectory(folder.resolve("lib")).resolve("a.jar"), content);

        assertThatThrownBy(() -> librariesOf(folder)).hasMessageContaining(message);
    }

    @Test
    void aJarsContentIsInTheDigest() throws IOException {
        Path folder = project("");
        AtomicFiles.write(folder.resolve("lib/a.jar"), Jars.of(Map.of("one.txt", new byte[] {1})));
        String before = Schemes.read(folder, Mode.FINAL).digest();
        AtomicFiles.write(folder.resolve("lib/a.jar"), Jars.of(Map.of("one.txt", new byte[] {2})));

        assertThat(Schemes.read(folder, Mode.FINAL).digest()).isNotEqualTo(before);
    }

    @Test
    @Tag("slow")
    void aKitMarksWithTheCoursesJarsButNotWithItsJUnitOrItsCompiledSolution() throws IOException {
        Path folder = project("");
        AtomicFiles.write(
                folder.resolve("lib/course.jar"),
                jarOf(
                        "Sums.java",
                        "package course; public class Sums { public static int add(int a, int b) { return a + b; } }",
                        "Twice.java",
                        TWICE));
        AtomicFiles.write(
                folder.resolve("lib/junit-4.10.jar"),
                jarOf(
                        "Assert.java",
                        "package org.junit; public class Assert {}",
                        "Matcher.java",
                        "package org.hamcrest; public interface Matcher<T> { boolean matches(Object item); }"));
        Path out = Schemes.folder();
        new KitWriter(Schemes.read(folder, Mode.FEEDBACK), Schemes.tools()).write(out, false);
        Kit kit = Kit.read(out);
        AssignmentMarker marker = new AssignmentMarker(kit.assignment(), kit.key(), Schemes.tools());

        assertThat(marks(marker.mark(submission(MAIN, TWICE)))).isEqualTo("1");
        assertThat(marks(marker.mark(submission(MAIN, TWICE.replace("n, n", "n, 3")))))
                .isEqualTo("0.5");
        assertThat(marks(marker.mark(submission("Other.java", "class Other {}"))))
                .isEqualTo("0");
        assertThat(out.resolve("lib/course.jar"))
                .content(ISO_8859_1)
                .contains("Sums.class")
                .doesNotContain("Twice");
    }

    @Test
    @Tag("slow")
    void aJarForANewerJavaIsNamedAsOne() throws IOException {
        byte[] compiled;
        try (ZipInputStream jar = new ZipInputStream(new ByteArrayInputStream(jarOf(
                "Sums.java",
                "package course; public class Sums { public static int add(int a, int b) { return a + b; } }")))) {
            for (String name = ""; !name.endsWith("Sums.class"); ) {
                name = jar.getNextEntry().getName();
            }
            compiled = jar.readAllBytes();
        }
        // The low byte of the class file's major version.
        compiled[7] = 99;
        Path folder = project("");
        AtomicFiles.write(folder.resolve("lib/course.jar"), Jars.of(Map.of("course/Sums.class", compiled)));

        assertThatThrownBy(() -> Schemes.open(folder, Mode.FINAL)).hasMessageContaining("compiled for Java 55");
    }

    private static List<LibraryFile> librariesOf(Path folder) {
        return Schemes.read(folder, Mode.FINAL).parts().get(0).libraryFiles();
    }

    private static Path project(String setting) {
        return Schemes.folder(
                "assignment.yaml", "language: java 17\n" + setting, MAIN, TWICE, "src/test/java/TwiceTest.java", TEST);
    }

    private static byte[] jarOf(String... sources) throws IOException {
        Path folder = Schemes.folder(sources);
        List<String> arguments = new ArrayList<>(List.of("--release", "17", "-d", folder.toString()));
        for (int i = 0; i < sources.length; i += 2) {
            arguments.add(folder.resolve(sources[i]).toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        Map<String, byte[]> classes = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file :
                    paths.filter(path -> path.toString().endsWith(".class")).toList()) {
                classes.put(folder.relativize(file).toString(), Files.readAllBytes(file));
            }
        }
        return Jars.of(classes);
    }
}
