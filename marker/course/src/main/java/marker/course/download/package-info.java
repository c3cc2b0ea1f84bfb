/** Work that was handed in to Moodle or Canvas, or collected in a folder: keeping it, whose it is, and when it came. */
@NullMarked
package marker.course.download;

import org.jspecify.annotations.NullMarked;
