/** Turns a JVM's objects into values. */
@NullMarked
package marker.probe.value;

import org.jspecify.annotations.NullMarked;
