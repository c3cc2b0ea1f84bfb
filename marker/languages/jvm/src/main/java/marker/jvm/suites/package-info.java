/** A course's own tests, on the JUnit Platform. */
@NullMarked
package marker.jvm.suites;

import org.jspecify.annotations.NullMarked;
