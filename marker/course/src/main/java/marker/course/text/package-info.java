/** Turns untrusted text and failures into words that are safe to show. */
@NullMarked
package marker.course.text;

import org.jspecify.annotations.NullMarked;
