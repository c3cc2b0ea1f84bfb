package marker.engine.reference;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import marker.common.AtomicFiles;
import marker.common.BadInputException;
import marker.common.Digest;
import marker.common.Folders;
import marker.common.Reasons;
import marker.engine.assignment.Assignment;
import marker.engine.assignment.FoundTask;
import marker.engine.assignment.Part;
import marker.engine.key.AnswerKey;
import marker.engine.key.PartKey;
import marker.engine.toolchain.CompilerPool;
import marker.engine.toolchain.ResidentCompiler;
import marker.engine.toolchain.SandboxedTools;
import marker.protocol.code.RecordCodec;
import marker.protocol.value.MalformedDataException;
import marker.sandbox.Sandbox;

/** Makes answer keys, and keeps them in the cache, where only their owner may read them. */
public final class AnswerKeys {
    private static final int CHECKSUM_BYTES = 64;

    private AnswerKeys() {}

    /** A digest of all that the key, and so any mark, depends on, as the files are now. */
    public static String fingerprint(Assignment assignment) {
        Digest digest = new Digest()
                .add(assignment.digest())
                .add(assignment.mode().name())
                .add(MarkingCode.DIGEST)
                .add(String.valueOf(Runtime.version().feature()));
        assignment
                .parts()
                .forEach(part -> Reference.sources(assignment, part)
                        .forEach(source -> digest.add(source.path()).add(source.text())));
        for (Part.OfTests part : assignment.partsOfTests()) {
            part.suite()
                    .sources(part.language())
                    .forEach((path, text) -> digest.add(path).add(text));
            part.suite()
                    .resources(part.language())
                    .forEach((path, content) -> digest.add(path).add(content));
            ProjectData data = ProjectData.of(assignment, part);
            data.files().forEach((path, content) -> digest.add(path).add(content));
            data.folders().forEach(digest::add);
        }
        return digest.hex();
    }

    /** What was read from files that were being edited belongs to neither version's fingerprint. */
    public static void requireUnchanged(Assignment assignment, String fingerprint) {
        if (!fingerprint(assignment).equals(fingerprint)) {
            throw new BadInputException("The reference solution or the tests in " + assignment.folder()
                    + " changed while they were being read. Finish the edit, then try again.");
        }
    }

    /** Where the key for the assignment with that fingerprint is kept. */
    public static Path fileFor(Assignment assignment, String fingerprint, Sandbox sandbox) {
        return Folders.cache()
                .resolve("keys")
                .resolve(new Digest()
                        .add(fingerprint)
                        .add(toolsOf(assignment, sandbox))
                        .hex());
    }

    /** What the reference's run gives: the key, and the tasks of the parts that list none. */
    public record Made(AnswerKey key, List<FoundTask> tasks) {}

    /** Runs the reference. */
    public static Made make(Assignment assignment, SandboxedTools tools) {
        List<PartKey> parts = new ArrayList<>();
        List<FoundTask> tasks = new ArrayList<>();
        for (Part part : assignment.parts()) {
            List<FoundTask> own = new ArrayList<>();
            parts.add(tools.withSoundToolchain(part.language(), () -> {
                own.clear();
                return make(assignment, part, tools, own::add);
            }));
            tasks.addAll(own);
        }
        return new Made(new AnswerKey(parts), tasks);
    }

    /** Caches a key, or what was made from one, in the folder of {@link #fileFor}. */
    public static void keep(Path file, Record content, SandboxedTools tools) {
        try {
            Files.setPosixFilePermissions(
                    Files.createDirectories(Folders.cache().resolve("keys")),
                    PosixFilePermissions.fromString("rwx------"));
            byte[] encoded = RecordCodec.encode(content);
            AtomicFiles.write(
                    file,
                    ByteBuffer.allocate(CHECKSUM_BYTES + encoded.length)
                            .put(checksumOf(encoded))
                            .put(encoded)
                            .array());
        } catch (IOException e) {
            tools.say("The reference's answers were not cached: " + Reasons.of(e));
        }
    }

    /** A container has compilers and interpreters of its own, which may answer differently from the host's. */
    public static String toolsOf(Assignment assignment, Sandbox sandbox) {
        return assignment.parts().stream()
                .map(part -> part.language().execution().toolsIn(sandbox, part instanceof Part.OfPrograms))
                .collect(joining("\n"));
    }

    private static PartKey make(Assignment assignment, Part part, SandboxedTools tools, Consumer<FoundTask> found) {
        CompilerPool compilers = tools.compilers(part.language());
        // The reference is trusted, so it may share a compiler whatever it holds.
        try (ResidentCompiler compiler = compilers.borrowFor(List.of())) {
            if (part instanceof Part.OfTests tests) {
                return new SuiteKeyMaker(assignment, tests, tools.sandbox(), compilers.toolchain(), compiler)
                        .make(found);
            }
            return part.language().calls().isPresent()
                    ? new PartKeyMaker(assignment, part, tools.sandbox(), compilers.toolchain(), compiler).make()
                    : ProgramKeyMaker.make(assignment, part, tools.sandbox(), compilers.toolchain(), compiler);
        }
    }

    /** Nothing if it is not cached, or is damaged. */
    public static <T extends Record> Optional<T> read(Path file, Class<T> type) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] checksum = in.readNBytes(CHECKSUM_BYTES);
            byte[] encoded = in.readAllBytes();
            return Arrays.equals(checksum, checksumOf(encoded))
                    ? Optional.of(RecordCodec.decode(encoded, type))
                    : Optional.empty();
        } catch (IOException | MalformedDataException absentOrDamaged) {
            return Optional.empty();
        }
    }

    private static byte[] checksumOf(byte[] encoded) {
        return Digest.sha256sum(encoded).getBytes(US_ASCII);
    }
}
