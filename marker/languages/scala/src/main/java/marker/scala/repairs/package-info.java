/** Edits a Scala submission so that the most of it can be marked. */
@NullMarked
package marker.scala.repairs;

import org.jspecify.annotations.NullMarked;
