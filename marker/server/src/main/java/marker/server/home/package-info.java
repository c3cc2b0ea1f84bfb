/** Each student's home page, and what they can do there. */
@NullMarked
package marker.server.home;

import org.jspecify.annotations.NullMarked;
