/** A course's own pytest and unittest files. */
@NullMarked
package marker.python.suites;

import org.jspecify.annotations.NullMarked;
