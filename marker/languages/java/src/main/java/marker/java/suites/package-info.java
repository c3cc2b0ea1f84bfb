/** JUnit suites, and the trimming of Java code. */
@NullMarked
package marker.java.suites;

import org.jspecify.annotations.NullMarked;
