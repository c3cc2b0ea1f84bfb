/** Scala 2.12, 2.13 and 3. */
@NullMarked
package marker.scala;

import org.jspecify.annotations.NullMarked;
