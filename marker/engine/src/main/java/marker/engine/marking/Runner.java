package marker.engine.marking;

import java.util.List;

/** Runs a part's tasks against one build, and judges what they give. It is used once. */
interface Runner {
    /** With the notes of this run alone. */
    PartRun run(List<Integer> tasks);
}
