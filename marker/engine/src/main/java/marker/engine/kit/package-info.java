/** What students receive, and how their own marker reads it back. */
@NullMarked
package marker.engine.kit;

import org.jspecify.annotations.NullMarked;
