/** Who may open the staff pages, and as whom. */
@NullMarked
package marker.server.staff;

import org.jspecify.annotations.NullMarked;
