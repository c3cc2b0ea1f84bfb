/** Drives the JDK's own compiler. */
@NullMarked
package marker.compiler.javac;

import org.jspecify.annotations.NullMarked;
