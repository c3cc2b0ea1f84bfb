/** The words that are posted on a commit. */
@NullMarked
package marker.server.answer;

import org.jspecify.annotations.NullMarked;
