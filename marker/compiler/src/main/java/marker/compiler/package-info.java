/** The resident compiler: it turns texts into class files and facts, and decides nothing. */
@NullMarked
package marker.compiler;

import org.jspecify.annotations.NullMarked;
