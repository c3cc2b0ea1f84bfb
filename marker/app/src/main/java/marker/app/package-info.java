/** The command line. */
@NullMarked
package marker.app;

import org.jspecify.annotations.NullMarked;
