/** Makes the students' repositories, and gives them access. */
@NullMarked
package marker.course.distribute;

import org.jspecify.annotations.NullMarked;
