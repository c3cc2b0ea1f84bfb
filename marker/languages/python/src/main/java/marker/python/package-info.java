/** Python. The programs that run in the sandbox are resources, in the package {@code marker_python}. */
@NullMarked
package marker.python;

import org.jspecify.annotations.NullMarked;
