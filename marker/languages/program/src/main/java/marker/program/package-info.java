/** Work in any other language, which only the scheme's own commands build and run. */
@NullMarked
package marker.program;

import org.jspecify.annotations.NullMarked;
