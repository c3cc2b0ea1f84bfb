/** The marking scheme, and how it is read from assignment.yaml. */
@NullMarked
package marker.engine.assignment;

import org.jspecify.annotations.NullMarked;
