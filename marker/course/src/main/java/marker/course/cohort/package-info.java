/** Finds the students in a folder, a zip or a roster. */
@NullMarked
package marker.course.cohort;

import org.jspecify.annotations.NullMarked;
