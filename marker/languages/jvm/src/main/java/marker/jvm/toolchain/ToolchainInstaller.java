package marker.jvm.toolchain;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import marker.common.BadInputException;
import marker.common.Digest;
import marker.common.Folders;
import marker.common.Reasons;
import marker.engine.language.LibraryFile;
import marker.engine.language.OwnFiles;
import org.eclipse.aether.artifact.Artifact;

/** Builds a toolchain's folder aside and renames it into place, so that a killed or parallel run leaves no half. */
final class ToolchainInstaller {
    private static final String CHECKSUMS = "jars.checksums";

    private ToolchainInstaller() {}

    /** Fills a folder with jars, using the other for its own files. */
    private interface Filler {
        void fill(Path draft, Path work) throws IOException;
    }

    static synchronized ToolchainFolder install(ToolchainContents contents, Consumer<String> progress) {
        contents.requireToRunHere();
        Map<String, byte[]> own = new TreeMap<>();
        JvmRuntime.IN_THE_SANDBOX.forEach(module -> own.putAll(OwnFiles.beside(module)));
        own.putAll(contents.ownFiles());
        Digest digest = new Digest();
        own.forEach((path, content) -> digest.add(path).add(content));
        String name = contents.folderName() + "-" + digest.hex().substring(0, 12);
        try {
            Filler compiler = (draft, work) -> {
                progress.accept("Preparing " + contents.title() + " (only the first time)");
                addCompiler(contents, own, draft, work);
            };
            if (contents.libraries().equals(Libraries.NONE)) {
                return installed(contents, name, progress, compiler);
            }
            String libraries = contents.libraries().digest();
            return installed(contents, name + "-" + libraries.substring(0, 12), progress, (draft, work) -> {
                ToolchainFolder base = installed(contents, name, progress, compiler);
                progress.accept("Fetching the course's libraries (only the first time)");
                addLibraries(base, draft);
            });
        } catch (IOException e) {
            throw new BadInputException(
                    "Cannot keep " + contents.title() + " in the cache (" + Reasons.of(e)
                            + "). Set MARKER_CACHE to a folder that you can write to.",
                    e);
        }
    }

    private static ToolchainFolder installed(
            ToolchainContents contents, String name, Consumer<String> progress, Filler filler) throws IOException {
        Path folder = Folders.cache().resolve("toolchains").resolve(name);
        Optional<CheckedFiles> jars = CheckedFiles.check(folder.resolve(CHECKSUMS));
        if (jars.isEmpty()) {
            if (Files.exists(folder)) {
                progress.accept("Repairing " + folder + ", in which a file is missing or damaged");
            }
            make(contents, folder, filler);
            jars = CheckedFiles.check(folder.resolve(CHECKSUMS));
        }
        CheckedFiles checked =
                jars.orElseThrow(() -> new IOException("the files in " + folder + " do not stay as they were written"));
        return new ToolchainFolder(contents, folder, checked.names(), checked);
    }

    private static void make(ToolchainContents contents, Path folder, Filler filler) throws IOException {
        Path work = Files.createTempDirectory(Files.createDirectories(requireNonNull(folder.getParent())), ".draft-");
        try {
            Path draft = Files.createDirectory(work.resolve("toolchain"));
            filler.fill(draft, work);
            CheckedFiles.record(
                    draft.resolve(CHECKSUMS),
                    ToolchainFolder.asItStands(contents, draft).jars());
            if (CheckedFiles.check(folder.resolve(CHECKSUMS)).isEmpty()) {
                if (Files.exists(folder)) {
                    Files.move(folder, work.resolve("damaged"), StandardCopyOption.ATOMIC_MOVE);
                }
                Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            // Another run may have finished first.
            if (CheckedFiles.check(folder.resolve(CHECKSUMS)).isEmpty()) {
                throw e;
            }
        } finally {
            Folders.discard(work);
        }
    }

    private static void addCompiler(ToolchainContents contents, Map<String, byte[]> own, Path draft, Path work)
            throws IOException {
        Path jar = Files.write(draft.resolve(ToolchainFolder.OWN_JAR), Jars.of(own));
        Map<String, byte[]> all = contents.addCompiler(draft, work, own);
        if (!all.keySet().equals(own.keySet())) {
            Files.write(jar, Jars.of(all));
        }
    }

    private static void addLibraries(ToolchainFolder base, Path draft) throws IOException {
        ToolchainContents contents = base.contents();
        List<String> coordinates = contents.libraries().coordinates();
        boolean hasHamcrest = addCourseJars(contents.libraries(), draft);
        for (Artifact jar : coordinates.isEmpty()
                ? List.<Artifact>of()
                : MavenArtifacts.resolve(coordinates, "the course's libraries")) {
            boolean inToolchain = contents.isStandardLibrary(jar.getFile().getName());
            // JUnit 4 brings a part of Hamcrest 1.3, which the rest of a newer one does not work with.
            boolean replaced = hasHamcrest && jar.getArtifactId().equals("hamcrest-core");
            if (!inToolchain && !replaced && jar.getExtension().equals("jar")) {
                Files.copy(
                        jar.getFile().toPath(),
                        draft.resolve(ToolchainFolder.LIBRARY_PREFIX + jar.getGroupId() + "-"
                                + jar.getFile().getName()));
            }
        }
        for (String jar : base.jars()) {
            Files.copy(base.folder().resolve(jar), draft.resolve(jar));
        }
        if (!base.files().areUnchanged()) {
            throw new IOException("the files in " + base.folder() + " changed while they were being copied");
        }
    }

    /** Their names sort after those of Maven's artifacts, and keep their order. True if one of them has Hamcrest. */
    private static boolean addCourseJars(Libraries libraries, Path draft) throws IOException {
        boolean hasHamcrest = false;
        for (int i = 0; i < libraries.jars().size(); i++) {
            LibraryFile jar = libraries.jars().get(i);
            Map<String, byte[]> entries = CourseJars.entriesToUse(jar, libraries.hasJUnit());
            hasHamcrest |= entries.containsKey(CourseJars.HAMCREST);
            String name = String.format(Locale.ROOT, "%szz%04d-%s.jar", ToolchainFolder.LIBRARY_PREFIX, i, jar.name());
            Files.write(draft.resolve(name), Jars.of(entries));
        }
        return hasHamcrest;
    }
}
