/** MUnit and ScalaTest suites, and the trimming of Scala code. */
@NullMarked
package marker.scala.suites;

import org.jspecify.annotations.NullMarked;
