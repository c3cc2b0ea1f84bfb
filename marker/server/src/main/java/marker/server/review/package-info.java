/** The pages on which staff mark by hand, moderate, release and answer appeals. */
@NullMarked
package marker.server.review;

import org.jspecify.annotations.NullMarked;
