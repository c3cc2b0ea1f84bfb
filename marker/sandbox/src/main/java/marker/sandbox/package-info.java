/** JVMs behind an operating-system wall, and the clock that times them. */
@NullMarked
package marker.sandbox;

import org.jspecify.annotations.NullMarked;
