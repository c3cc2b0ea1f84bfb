/** Drafts an assignment from a solution file. */
@NullMarked
package marker.engine.init;

import org.jspecify.annotations.NullMarked;
