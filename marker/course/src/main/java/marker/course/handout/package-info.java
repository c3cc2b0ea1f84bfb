/** What the ledger knows of the repositories that were handed out. */
@NullMarked
package marker.course.handout;

import org.jspecify.annotations.NullMarked;
