/** Edits a Java submission so that the most of it can be marked. */
@NullMarked
package marker.java.repairs;

import org.jspecify.annotations.NullMarked;
