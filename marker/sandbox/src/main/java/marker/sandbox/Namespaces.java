package marker.sandbox;

import java.util.List;

/** One way to confine a command in namespaces. */
interface Namespaces {
    /** The start of a command line that runs the rest with those mounts, a scratch folder and nothing else. */
    List<String> around(Launch launch, List<Mount> mounts);
}
