/** Writes a scheme's checks in Java. */
@NullMarked
package marker.java.checks;

import org.jspecify.annotations.NullMarked;
