/** Runs checks through the JUnit Platform Launcher, on the trusted side. */
@NullMarked
package marker.engine.suite;

import org.jspecify.annotations.NullMarked;
