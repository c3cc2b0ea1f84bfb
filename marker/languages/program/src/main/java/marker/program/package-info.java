/** The language of work that the marker does not read. The engine sends the scheme's commands to the probe, which runs them. */
@NullMarked
package marker.program;

import org.jspecify.annotations.NullMarked;
