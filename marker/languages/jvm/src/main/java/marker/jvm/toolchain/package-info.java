/** Installs a JVM language's compiler and libraries, and starts its processes. */
@NullMarked
package marker.jvm.toolchain;

import org.jspecify.annotations.NullMarked;
