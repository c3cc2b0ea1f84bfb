/** What checks that are written in Java need at run time. */
@NullMarked
package marker.probe.forjava;

import org.jspecify.annotations.NullMarked;
