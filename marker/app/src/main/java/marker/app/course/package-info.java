/** The commands that keep a course's record. */
@NullMarked
package marker.app.course;

import org.jspecify.annotations.NullMarked;
