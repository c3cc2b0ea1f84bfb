/** Writes a scheme's code for the Python compiler process. */
@NullMarked
package marker.python.checks;

import org.jspecify.annotations.NullMarked;
