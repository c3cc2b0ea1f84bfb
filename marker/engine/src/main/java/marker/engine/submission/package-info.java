/** A student's files, and how the ones to mark are found among them. */
@NullMarked
package marker.engine.submission;

import org.jspecify.annotations.NullMarked;
