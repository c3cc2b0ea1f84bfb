/** Finds the parts of a course's code that only its hidden checks use, and cuts them out. */
@NullMarked
package marker.engine.hidden;

import org.jspecify.annotations.NullMarked;
