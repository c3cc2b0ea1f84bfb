/** Reads Scala, even where it does not parse. */
@NullMarked
package marker.scala.syntax;

import org.jspecify.annotations.NullMarked;
