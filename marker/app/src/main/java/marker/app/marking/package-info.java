/** The commands that mark work. */
@NullMarked
package marker.app.marking;

import org.jspecify.annotations.NullMarked;
