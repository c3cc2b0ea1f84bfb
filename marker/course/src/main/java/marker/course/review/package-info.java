/** What staff do with a marked cohort: hand marking, moderation, overrides, the release and appeals. */
@NullMarked
package marker.course.review;

import org.jspecify.annotations.NullMarked;
