/** Marks a whole cohort into an output folder. */
@NullMarked
package marker.course.batch;

import org.jspecify.annotations.NullMarked;
