/** The marks of a whole course, with its weights. */
@NullMarked
package marker.course.gradebook;

import org.jspecify.annotations.NullMarked;
