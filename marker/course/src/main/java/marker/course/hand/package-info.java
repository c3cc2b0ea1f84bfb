/** What staff decide about tasks, and how that turns what the checks gave into the report that stands. */
@NullMarked
package marker.course.hand;

import org.jspecify.annotations.NullMarked;
