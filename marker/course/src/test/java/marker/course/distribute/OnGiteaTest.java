package marker.course.distribute;

import java.nio.file.Path;
import marker.course.testing.RealGitea;
import org.junit.jupiter.api.Tag;

@Tag("slow")
class OnGiteaTest extends HostContract<RealGitea> {
    @Override
    RealGitea open(Path folder) throws Exception {
        return new RealGitea();
    }
}
