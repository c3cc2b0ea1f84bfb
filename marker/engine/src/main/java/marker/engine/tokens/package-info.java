/** Source code as tokens: to compare it whatever its names and layout, and to colour it. */
@NullMarked
package marker.engine.tokens;

import org.jspecify.annotations.NullMarked;
