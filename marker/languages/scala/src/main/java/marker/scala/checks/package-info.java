/** Writes a scheme's checks in Scala. */
@NullMarked
package marker.scala.checks;

import org.jspecify.annotations.NullMarked;
