/** Reads Java, even where it does not parse. */
@NullMarked
package marker.java.syntax;

import org.jspecify.annotations.NullMarked;
