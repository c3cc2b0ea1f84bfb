/** A whole cohort's marks, small enough to keep in memory. */
@NullMarked
package marker.course.summary;

import org.jspecify.annotations.NullMarked;
