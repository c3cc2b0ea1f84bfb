/** What every command needs to print, to stop and to exit. */
@NullMarked
package marker.app.terminal;

import org.jspecify.annotations.NullMarked;
