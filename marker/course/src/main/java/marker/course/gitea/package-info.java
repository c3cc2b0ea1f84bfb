/** Gitea's API. */
@NullMarked
package marker.course.gitea;

import org.jspecify.annotations.NullMarked;
