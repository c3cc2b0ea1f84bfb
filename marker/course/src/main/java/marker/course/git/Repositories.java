package marker.course.git;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;

/** The one place that opens repositories, so that JGit is set up before its first use. */
final class Repositories {
    static {
        JGitSettings.install();
    }

    private Repositories() {}

    /** Opens this folder's repository, and never that of a folder above it. */
    static Repository open(Path folder, boolean bare) throws IOException {
        FileRepositoryBuilder builder = new FileRepositoryBuilder().setMustExist(true);
        return (bare ? builder.setGitDir(folder.toFile()).setBare() : builder.setWorkTree(folder.toFile())).build();
    }

    static Repository createBare(Path folder) throws IOException {
        Repository repository =
                new FileRepositoryBuilder().setGitDir(folder.toFile()).setBare().build();
        repository.create(true);
        return repository;
    }
}
