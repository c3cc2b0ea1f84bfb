/** Runs compiled code in a fresh sandboxed process, and collects its values. */
@NullMarked
package marker.engine.run;

import org.jspecify.annotations.NullMarked;
