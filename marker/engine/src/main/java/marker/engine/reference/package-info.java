/** Runs the reference solution to make the answer key. */
@NullMarked
package marker.engine.reference;

import org.jspecify.annotations.NullMarked;
