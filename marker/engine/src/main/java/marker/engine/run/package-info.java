/** Runs compiled code in a fresh sandboxed JVM, and collects its values. */
@NullMarked
package marker.engine.run;

import org.jspecify.annotations.NullMarked;
