/** Small tools that every other module may use. */
@NullMarked
package marker.common;

import org.jspecify.annotations.NullMarked;
