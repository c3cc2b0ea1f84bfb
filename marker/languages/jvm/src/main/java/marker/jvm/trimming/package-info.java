/** Splits a course's code into pieces that hidden checks may use alone. */
@NullMarked
package marker.jvm.trimming;

import org.jspecify.annotations.NullMarked;
