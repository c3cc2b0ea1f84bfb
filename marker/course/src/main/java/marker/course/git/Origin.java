package marker.course.git;

import java.io.IOException;
import java.util.Collection;
import org.eclipse.jgit.lib.ProgressMonitor;
import org.eclipse.jgit.lib.Ref;

/** A repository to fetch from, open for one mirror. */
interface Origin extends AutoCloseable {
    /** Its HEAD and branches, as they are now. */
    Collection<Ref> refs() throws IOException;

    /** Copies the commit into the mirror, with whatever of its history the mirror lacks. */
    void fetch(Ref tip, ProgressMonitor monitor) throws IOException;

    @Override
    void close();
}
