package marker.course.git;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ConfigConstants;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;

/**
 * Tells JGit to assume a coarse file clock. Left alone it spends seconds measuring each file system, by writing files
 * into the repository at hand, even a student's, and saves the result in the user's home folder.
 */
public final class JGitSettings extends SystemReader.Delegate {
    /** That of FAT, the coarsest in use. Too coarse a guess only makes JGit read a file again. */
    private static final Duration CLOCK_TICK = Duration.ofSeconds(2);

    private JGitSettings(SystemReader usual) {
        super(usual);
    }

    public static synchronized void install() {
        if (!(SystemReader.getInstance() instanceof JGitSettings)) {
            SystemReader.setInstance(new JGitSettings(SystemReader.getInstance()));
        }
    }

    @Override
    public FileBasedConfig openUserConfig(Config parent, FS fs) {
        return new FileBasedConfig(parent, super.openUserConfig(parent, fs).getFile(), fs) {
            @Override
            public long getTimeUnit(String section, String subsection, String name, long fallback, TimeUnit unit) {
                return section.equals(ConfigConstants.CONFIG_FILESYSTEM_SECTION)
                        ? unit.convert(CLOCK_TICK)
                        : super.getTimeUnit(section, subsection, name, fallback, unit);
            }
        };
    }
}
