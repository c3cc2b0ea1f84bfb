package marker.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import marker.common.BadInputException;
import marker.course.coursefile.Course;
import marker.server.hook.Secret;
import marker.server.support.Log;

/** The server's own two secrets. */
public final class Secrets {
    public static final String WEBHOOK_VARIABLE = "MARKER_WEBHOOK_SECRET";
    public static final String STAFF_VARIABLE = "MARKER_STAFF_TOKEN";
    private static final int SHORTEST_STAFF_TOKEN = 16;

    private Secrets() {}

    /** A course with no git host needs none, and then gets one that nobody knows. */
    public static Secret webhook(Map<String, String> environment, Course course) {
        String secret = environment.getOrDefault(WEBHOOK_VARIABLE, "");
        if (secret.isBlank() && !usesGit(course)) {
            return new Secret(Secret.random());
        }
        if (secret.isBlank()) {
            throw new BadInputException(WEBHOOK_VARIABLE + " is not set, so anybody could pretend to be GitHub."
                    + " Set it to a long random text, for example from `openssl rand -hex 32`."
                    + " Give the webhook the same secret.");
        }
        // A secret that came from a file often has the file's last line break.
        return new Secret(secret.replaceFirst("[\r\n]+$", ""));
    }

    static boolean usesGit(Course course) {
        return course.assignments().stream().anyMatch(each -> each.enrolment().usesGit());
    }

    /** Without the variable, one is made and kept in the file. */
    static Secret staff(Map<String, String> environment, Path file, Log log) throws IOException {
        String token = environment.getOrDefault(STAFF_VARIABLE, "").strip();
        if (!token.isEmpty() && token.length() < SHORTEST_STAFF_TOKEN) {
            throw new BadInputException(STAFF_VARIABLE + " is too easy to guess. Use " + SHORTEST_STAFF_TOKEN
                    + " characters or more, or unset it and the server will make one.");
        }
        if (token.isEmpty()) {
            if (!Files.exists(file) || Files.readString(file).strip().length() < SHORTEST_STAFF_TOKEN) {
                Files.writeString(file, Secret.random() + "\n");
            }
            token = Files.readString(file).strip();
            log.info("Staff sign in with the token in " + file + ".");
        }
        return new Secret(token);
    }

    /** A folder that only this user can enter, since the links and the staff token lie in it. */
    static Path privateFolder(Path folder) throws IOException {
        Files.createDirectories(folder);
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
        return folder;
    }
}
