/** The engine's front door: open an assignment, then mark submissions with it. */
@NullMarked
package marker.engine;

import org.jspecify.annotations.NullMarked;
