/** Values as data: the only thing of a student's that crosses the sandbox's wall. */
@NullMarked
package marker.probe.value;

import org.jspecify.annotations.NullMarked;
