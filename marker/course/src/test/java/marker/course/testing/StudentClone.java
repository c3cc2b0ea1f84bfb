package marker.course.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import marker.course.git.JGitSettings;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.MergeCommand;
import org.eclipse.jgit.api.errors.InvalidRemoteException;
import org.eclipse.jgit.api.errors.TransportException;
import org.eclipse.jgit.transport.CredentialsProvider;
import org.eclipse.jgit.transport.RemoteRefUpdate;
import org.eclipse.jgit.transport.UsernamePasswordCredentialsProvider;

/** A student's own copy of their repository. */
public record StudentClone(Path folder, String token) {

    static {
        JGitSettings.install();
    }

    /** Empty if the host does not let them read it. */
    public static Optional<StudentClone> of(String address, String token, Path parent) throws Exception {
        StudentClone clone = new StudentClone(Files.createTempDirectory(parent, "clone"), token);
        try {
            Git.cloneRepository()
                    .setURI(address)
                    .setDirectory(clone.folder.toFile())
                    .setCredentialsProvider(clone.credentials())
                    .call()
                    .close();
            return Optional.of(clone);
        } catch (TransportException | InvalidRemoteException refused) {
            return Optional.empty();
        }
    }

    public String read(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    /** Returns the commit. */
    public String push(String file, String content) throws Exception {
        Folders.write(folder.resolve(file), content);
        try (Git git = Git.open(folder.toFile())) {
            git.add().addFilepattern(file).call();
            git.commit().setMessage("Work").setSign(false).call();
            return push(git);
        }
    }

    public void startBranch(String name) throws Exception {
        try (Git git = Git.open(folder.toFile())) {
            git.checkout().setCreateBranch(true).setName(name).call();
        }
    }

    /** With a commit of its own, as a host's button does. */
    public String mergeAndPush(String branch) throws Exception {
        try (Git git = Git.open(folder.toFile())) {
            assertThat(git.pull()
                            .setRemoteBranchName(branch)
                            .setFastForward(MergeCommand.FastForwardMode.NO_FF)
                            .setCredentialsProvider(credentials())
                            .call()
                            .isSuccessful())
                    .isTrue();
            return push(git);
        }
    }

    private String push(Git git) throws Exception {
        assertThat(git.push()
                        .setCredentialsProvider(credentials())
                        .call()
                        .iterator()
                        .next()
                        .getRemoteUpdates())
                .extracting(RemoteRefUpdate::getStatus)
                .containsExactly(RemoteRefUpdate.Status.OK);
        return git.getRepository().resolve("HEAD").name();
    }

    private CredentialsProvider credentials() {
        return new UsernamePasswordCredentialsProvider("student", token);
    }
}
