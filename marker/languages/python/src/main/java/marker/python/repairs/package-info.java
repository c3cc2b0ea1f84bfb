/** Edits a Python submission so that as much of it as possible can be marked. */
@NullMarked
package marker.python.repairs;

import org.jspecify.annotations.NullMarked;
