package marker.server.upload;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import marker.course.text.VisibleText;
import marker.engine.submission.EntryPaths;
import marker.engine.submission.Submission;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.eclipse.jgit.lib.ObjectChecker;

/** Turns the names that a request gave its files into paths that a commit, and a later checkout of it, can safely have. */
final class UploadPaths {
    private static final int MAX_NAME_BYTES = 255;
    private static final int MAX_PATH_BYTES = 1024;
    private static final int MAX_SHOWN = 80;
    private static final int MAX_DEPTH = 32;

    private UploadPaths() {}

    /**
     * In the order of their paths, without what tools and operating systems leave in a folder.
     *
     * @param expected the paths that the assignment names
     */
    static List<UploadedFile> tidy(List<UploadedFile> sent, List<String> expected, UploadLimits limits) {
        Map<String, byte[]> files = new TreeMap<>();
        for (UploadedFile file : sent) {
            // Some old browsers send the whole path on the student's computer.
            List<String> names = EntryPaths.namesIn(file.path().replaceFirst("(?s)^[A-Za-z]:\\\\(.*\\\\)?", ""));
            if (names.stream().noneMatch(UploadPaths::isJunk)) {
                String path = checked(names, file.path());
                byte[] other = files.put(path, file.content());
                if (other != null && !Arrays.equals(other, file.content())) {
                    throw UploadRefused.invalid(
                            "Two different files are both called " + path + ". Choose only one of them.");
                }
            }
        }
        if (files.isEmpty()) {
            throw UploadRefused.invalid("There was no file of yours in it. Choose your files, and upload again.");
        }
        if (files.size() > limits.files()) {
            throw UploadRefused.tooLarge(limits.tooMany());
        }
        if (files.values().stream().mapToLong(content -> content.length).sum() > limits.bytes()) {
            throw UploadRefused.tooLarge(limits.tooLarge());
        }
        files.keySet().forEach(path -> requireNoFileAbove(path, files.keySet()));
        int start = outerFolder(files.keySet(), expected).length();
        return files.entrySet().stream()
                .map(file -> new UploadedFile(file.getKey().substring(start), file.getValue()))
                .toList();
    }

    /** The folder that the student chose, with its slash, if the assignment's files are in their places inside it. */
    private static String outerFolder(Set<String> paths, List<String> expected) {
        String first = paths.iterator().next();
        String folder = first.substring(0, first.indexOf('/') + 1);
        return paths.stream().allMatch(path -> path.startsWith(folder))
                        && expected.stream().anyMatch(path -> paths.contains(folder + path))
                ? folder
                : "";
    }

    private static boolean isJunk(String name) {
        return Submission.Builder.isJunkFolder(name) || name.startsWith("._") || name.equals(".DS_Store");
    }

    private static String checked(List<String> names, String sent) {
        String path = String.join("/", names);
        if (path.getBytes(UTF_8).length > MAX_PATH_BYTES
                || names.size() > MAX_DEPTH
                || names.stream().anyMatch(name -> name.getBytes(UTF_8).length > MAX_NAME_BYTES)) {
            throw badName(sent, "is too long");
        }
        if (path.chars().anyMatch(Character::isISOControl)) {
            throw badName(sent, "has a control character in it");
        }
        try {
            new ObjectChecker().setSafeForMacOS(true).checkPath(path);
        } catch (CorruptObjectException e) {
            throw badName(sent, "is not allowed");
        }
        return path;
    }

    private static void requireNoFileAbove(String path, Set<String> all) {
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            if (all.contains(path.substring(0, slash))) {
                throw badName(path.substring(0, slash), "is that of both a file and a folder");
            }
        }
    }

    private static UploadRefused badName(String name, String fault) {
        return UploadRefused.invalid("The name `" + VisibleText.oneLine(StringUtils.abbreviate(name, MAX_SHOWN)) + "` "
                + fault + ". Rename it or leave it out, and upload again.");
    }
}
