/** What students may see of an assignment, in feedback and in a kit, and how their own marker reads a kit back. */
@NullMarked
package marker.engine.kit;

import org.jspecify.annotations.NullMarked;
