/** Runs reference checks through the JUnit Platform Launcher, on the trusted side. */
@NullMarked
package marker.engine.launcher;

import org.jspecify.annotations.NullMarked;
