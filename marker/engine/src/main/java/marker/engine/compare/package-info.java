/** Compares and shows values as data. */
@NullMarked
package marker.engine.compare;

import org.jspecify.annotations.NullMarked;
