/** Keeps each language's installed tools, and runs its compilers in the sandbox. */
@NullMarked
package marker.engine.toolchain;

import org.jspecify.annotations.NullMarked;
