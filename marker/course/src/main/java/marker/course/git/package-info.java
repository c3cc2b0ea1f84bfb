/** Reads commits from git repositories, near and far. Nothing is checked out, and no hook or filter runs. */
@NullMarked
package marker.course.git;

import org.jspecify.annotations.NullMarked;
