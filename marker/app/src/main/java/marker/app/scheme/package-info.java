/** The commands that write and check an assignment. */
@NullMarked
package marker.app.scheme;

import org.jspecify.annotations.NullMarked;
