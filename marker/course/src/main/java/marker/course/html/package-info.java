/** The two pages, and the helpers that their templates call. */
@NullMarked
package marker.course.html;

import org.jspecify.annotations.NullMarked;
