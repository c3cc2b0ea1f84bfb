/** The commands that run the server and the workers, and check the installation. */
@NullMarked
package marker.app.operating;

import org.jspecify.annotations.NullMarked;
