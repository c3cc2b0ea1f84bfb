package marker.python.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import marker.common.AtomicFiles;
import marker.common.Digest;
import marker.common.Folders;
import marker.common.MarkingException;
import marker.common.Reasons;
import marker.engine.language.OwnFiles;
import marker.sandbox.Executable;
import marker.sandbox.Launch;
import marker.sandbox.Sandbox;

/** Chooses an interpreter by trying each in the sandbox, where it also compiles the marker's Python programs for itself. */
final class PythonInstaller {
    private static final String OWN_FILES = "marker/python/";
    private static final String SOURCES = "sources.zip";
    private static final Duration LIMIT = Duration.ofSeconds(60);
    private static final long MEMORY_BYTES = 512L << 20;
    private static final int MAX_NAMED = 6;
    private static final String INSTALL =
            "import sys; sys.path[0] = sys.argv[1]; from marker_python.install import main; main(*sys.argv[1:])";

    /** Trying an interpreter takes a tenth of a second, and fingerprints ask for it again and again. */
    private static final Map<Sandbox, Map<Requirements, PythonToolchain>> CHOSEN = new WeakHashMap<>();

    private PythonInstaller() {}

    static synchronized PythonToolchain toolchainFor(Requirements wanted, Sandbox sandbox) {
        Map<Requirements, PythonToolchain> known = CHOSEN.computeIfAbsent(sandbox, any -> new HashMap<>());
        PythonToolchain toolchain = known.get(wanted);
        if (toolchain == null || !toolchain.isSound()) {
            try {
                toolchain = choose(wanted, sandbox);
            } catch (IOException e) {
                throw new MarkingException(
                        "Cannot prepare Python in " + Folders.cache() + " (" + Reasons.of(e)
                                + "). Set MARKER_CACHE to a folder that you can write to.",
                        e);
            }
            known.put(wanted, toolchain);
        }
        return toolchain;
    }

    private static PythonToolchain choose(Requirements wanted, Sandbox sandbox) throws IOException {
        Path sources = kept(SOURCES, ownSources(), sandbox);
        List<String> objections = new ArrayList<>();
        List<PythonToolchain> withoutPytest = new ArrayList<>();
        for (Executable python : Interpreters.candidates(wanted, sandbox)) {
            byte[] compiled = sandbox.outputOf(
                    output -> new Launch(
                            python,
                            sources,
                            root -> List.of("-c", INSTALL, root + "/" + SOURCES, output),
                            MEMORY_BYTES,
                            1),
                    LIMIT);
            Optional<Facts> facts = factsIn(compiled);
            Optional<String> objection =
                    facts.isEmpty() ? Optional.of("does not start in the sandbox") : wanted.objectionTo(facts.get());
            if (objection.isPresent()) {
                objections.add(python.path() + " " + objection.get());
                continue;
            }
            PythonToolchain toolchain = PythonToolchain.of(
                    python, kept(PythonToolchain.PROGRAMS, compiled, sandbox), facts.orElseThrow(), wanted.runsTests());
            if (!wanted.runsTests() || toolchain.facts().has("pytest")) {
                return toolchain;
            }
            withoutPytest.add(toolchain);
        }
        return withoutPytest.stream()
                .findFirst()
                .orElseThrow(() -> new MarkingException(noneWillDo(wanted, sandbox, objections)));
    }

    private static String noneWillDo(Requirements wanted, Sandbox sandbox, List<String> objections) {
        String needs = "Python " + wanted.version()
                + (wanted.packages().isEmpty() ? "" : " with " + String.join(" and ", wanted.packages()));
        List<String> shown = objections.stream()
                .sorted(Comparator.comparing(objection -> objection.endsWith("sandbox")))
                .limit(MAX_NAMED)
                .toList();
        String advice = sandbox.image().isPresent()
                ? "Name an image that has both a JDK and that Python in " + Sandbox.IMAGE_VARIABLE + "."
                : "Install it where every user can read it, or name a virtual environment under `libraries`.";
        return "No interpreter was found for " + needs + (shown.isEmpty() ? "" : ": " + String.join("; ", shown)) + ". "
                + advice;
    }

    /** A folder of the cache that holds just this file. */
    private static Path kept(String name, byte[] content, Sandbox sandbox) throws IOException {
        Path folder = Folders.cache()
                .resolve("toolchains")
                .resolve("python-" + Digest.sha256sum(content).substring(0, 16));
        Path file = folder.resolve(name);
        if (!Files.isReadable(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
            AtomicFiles.write(file, content);
            sandbox.librariesChanged(folder);
        }
        return folder;
    }

    private static byte[] ownSources() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file :
                    OwnFiles.beside(PythonInstaller.class).entrySet()) {
                if (file.getKey().endsWith(".py")) {
                    ZipEntry entry = new ZipEntry(file.getKey().substring(OWN_FILES.length()));
                    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                    zip.putNextEntry(entry);
                    zip.write(file.getValue());
                }
            }
        }
        return bytes.toByteArray();
    }

    private static Optional<Facts> factsIn(byte[] compiled) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(compiled))) {
            return zip.getNextEntry() == null
                    ? Optional.empty()
                    : Optional.of(Facts.of(new String(zip.readAllBytes(), UTF_8)));
        }
    }
}
