/** Drafts an assignment from a solution. */
@NullMarked
package marker.engine.init;

import org.jspecify.annotations.NullMarked;
