/** Values as data, which is the only form in which they leave a sandbox. */
@NullMarked
package marker.protocol.value;

import org.jspecify.annotations.NullMarked;
