/** What the languages that run on the JVM share. */
@NullMarked
package marker.jvm;

import org.jspecify.annotations.NullMarked;
