/** The reference's answers. Nothing here enters a student's sandbox but set-up code and inputs. */
@NullMarked
package marker.engine.key;

import org.jspecify.annotations.NullMarked;
