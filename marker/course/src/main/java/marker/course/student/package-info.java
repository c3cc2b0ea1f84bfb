/** A student, and their work as it was read from wherever it is kept. */
@NullMarked
package marker.course.student;

import org.jspecify.annotations.NullMarked;
