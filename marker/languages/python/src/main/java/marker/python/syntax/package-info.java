/** Python's tokens and statements, and how its files name each other. */
@NullMarked
package marker.python.syntax;

import org.jspecify.annotations.NullMarked;
