/** The commands that look across a marked cohort. */
@NullMarked
package marker.app.cohort;

import org.jspecify.annotations.NullMarked;
