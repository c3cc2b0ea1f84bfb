/** Java 11 and later. */
@NullMarked
package marker.java;

import org.jspecify.annotations.NullMarked;
