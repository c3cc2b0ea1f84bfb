/** The options that commands share, and what they open. */
@NullMarked
package marker.app.options;

import org.jspecify.annotations.NullMarked;
