/** Class files. */
@NullMarked
package marker.jvm.classes;

import org.jspecify.annotations.NullMarked;
