/** What the marker and the probe say to each other. */
@NullMarked
package marker.probe.wire;

import org.jspecify.annotations.NullMarked;
