/** What calls to GitHub and to GitLab have in common. */
@NullMarked
package marker.course.hosting;

import org.jspecify.annotations.NullMarked;
