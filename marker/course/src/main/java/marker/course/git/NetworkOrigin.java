package marker.course.git;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.eclipse.jgit.lib.ProgressMonitor;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.transport.FetchConnection;
import org.eclipse.jgit.transport.Transport;

/** An open https or ssh connection. */
record NetworkOrigin(Transport transport, FetchConnection connection) implements Origin {
    @Override
    public Collection<Ref> refs() {
        return connection.getRefs();
    }

    @Override
    public void fetch(Ref tip, ProgressMonitor monitor) throws IOException {
        connection.fetch(monitor, List.of(tip), Set.of());
    }

    @Override
    public void close() {
        try (transport) {
            connection.close();
        }
    }
}
