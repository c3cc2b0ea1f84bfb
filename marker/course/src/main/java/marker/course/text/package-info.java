/** Words for people: labels, times, and untrusted text made safe to show. */
@NullMarked
package marker.course.text;

import org.jspecify.annotations.NullMarked;
