/** GitLab's API. */
@NullMarked
package marker.course.gitlab;

import org.jspecify.annotations.NullMarked;
