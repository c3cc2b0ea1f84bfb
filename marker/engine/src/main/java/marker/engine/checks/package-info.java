/** Writes the scheme's checks as Scala, to be compiled against a submission or the reference. */
@NullMarked
package marker.engine.checks;

import org.jspecify.annotations.NullMarked;
