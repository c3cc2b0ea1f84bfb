/** Reads the files of build tools as text. */
@NullMarked
package marker.jvm.builds;

import org.jspecify.annotations.NullMarked;
