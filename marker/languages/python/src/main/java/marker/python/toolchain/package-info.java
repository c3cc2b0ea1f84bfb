/** Finds an interpreter that the sandbox can run, and starts the compiler and the probe on it. */
@NullMarked
package marker.python.toolchain;

import org.jspecify.annotations.NullMarked;
