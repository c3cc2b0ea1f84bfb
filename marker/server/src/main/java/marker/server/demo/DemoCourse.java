package marker.server.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.course.git.JGitSettings;
import marker.server.support.Resources;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;

/** The demonstration's files: a course, its two assignments, the student's repository, and their working copy of it. */
public record DemoCourse(Path folder) {
    static final String ASSIGNMENT = "lists";
    static final String UPLOADED = "words";
    static final String STUDENT = "you";
    static final String REPOSITORY = "hosted/lists-you";
    private static final String FILE_NAME = "lists.scala";

    /** The folder must be new or empty. */
    public static DemoCourse create(Path folder) throws IOException {
        try (Stream<Path> present = Files.list(Files.createDirectories(folder))) {
            if (present.findAny().isPresent()) {
                throw new BadInputException(folder + " is not empty; give --out a new folder, or leave it out");
            }
        }
        DemoCourse demo = new DemoCourse(folder.toAbsolutePath());
        Path assignment = Files.createDirectories(folder.resolve(ASSIGNMENT));
        Files.writeString(
                demo.courseFile(),
                text("course.yaml")
                        .replace(
                                "NEXT_WEEK",
                                LocalDate.now(ZoneOffset.UTC).plusWeeks(1).toString()));
        Path uploaded = Files.createDirectories(folder.resolve(UPLOADED));
        Files.writeString(uploaded.resolve("assignment.yaml"), text("words.yaml"));
        Files.writeString(uploaded.resolve("words.scala"), text("words-solution.scala"));
        Files.writeString(demo.fileToUpload(), text("words-first-try.scala"));
        Files.writeString(folder.resolve("roster.csv"), "student,repository\n" + STUDENT + "," + REPOSITORY + ".git\n");
        Files.writeString(assignment.resolve("assignment.yaml"), text("assignment.yaml"));
        Files.writeString(assignment.resolve(FILE_NAME), text("solution.scala"));
        JGitSettings.install();
        try {
            Git.init()
                    .setInitialBranch("main")
                    .setBare(true)
                    .setDirectory(demo.hosted().toFile())
                    .call()
                    .close();
            Git.init()
                    .setInitialBranch("main")
                    .setDirectory(demo.workingCopy().toFile())
                    .call()
                    .close();
        } catch (GitAPIException e) {
            throw new IOException(e.getMessage(), e);
        }
        return demo;
    }

    static String text(String resource) {
        return Resources.text(DemoCourse.class, resource);
    }

    public Path courseFile() {
        return folder.resolve("course.yaml");
    }

    Path studentsFile() {
        return workingCopy().resolve(FILE_NAME);
    }

    Path fileToUpload() {
        return folder.resolve("words.scala");
    }

    /** Commits the student's file and pushes it. Returns the commit's id. */
    String push() throws IOException {
        try (Git git = Git.open(workingCopy().toFile())) {
            git.add().addFilepattern(FILE_NAME).call();
            String commit = git.commit()
                    .setMessage("Work on " + FILE_NAME)
                    .setAuthor(STUDENT, "you@example.org")
                    .setCommitter(STUDENT, "you@example.org")
                    .setSign(false)
                    .setNoVerify(true)
                    .call()
                    .name();
            git.push().setRemote(hosted().toString()).add("main").call();
            return commit;
        } catch (GitAPIException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private Path hosted() {
        return folder.resolve(REPOSITORY + ".git");
    }

    private Path workingCopy() {
        return folder.resolve("working-copy");
    }
}
