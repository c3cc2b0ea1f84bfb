/** The messages between the marker and a compiler, and what a compiler says of some code. */
@NullMarked
package marker.protocol.code;

import org.jspecify.annotations.NullMarked;
