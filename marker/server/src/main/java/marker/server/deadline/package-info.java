/** From a deadline to its final marks. */
@NullMarked
package marker.server.deadline;

import org.jspecify.annotations.NullMarked;
