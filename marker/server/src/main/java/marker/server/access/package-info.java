/** Who may see what. */
@NullMarked
package marker.server.access;

import org.jspecify.annotations.NullMarked;
