/** The messages between the marker and a probe. See docs/protocol.md. */
@NullMarked
package marker.protocol.wire;

import org.jspecify.annotations.NullMarked;
