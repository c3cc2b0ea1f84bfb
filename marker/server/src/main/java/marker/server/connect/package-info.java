/** Lets a student connect their account on the git host, and get their repositories. */
@NullMarked
package marker.server.connect;

import org.jspecify.annotations.NullMarked;
