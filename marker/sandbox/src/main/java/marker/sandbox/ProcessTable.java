package marker.sandbox;

import java.util.List;

/** What the kernel knows of one sandbox's processes. */
interface ProcessTable {
    /** Looks again, and gives the processes with each parent ahead of its children. The other methods tell of these. */
    List<Stat> sample();

    List<Stat> threads();

    /** The present state of some threads that {@link #threads} gave earlier, less those that have ended. */
    List<Stat> threadsAgain(List<Stat> earlier);

    /** Memory that is not a file's. */
    long privateBytes();

    /** Counts no further than {@code most}. It may say 0 if the kernel enforces the limit. */
    long scratchFiles(int most);
}
