/** Small tools that every other package may use. */
@NullMarked
package marker.engine.support;

import org.jspecify.annotations.NullMarked;
