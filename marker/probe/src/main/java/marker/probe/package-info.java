/** The program that runs beside student code. It holds no expected value, and decides nothing. */
@NullMarked
package marker.probe;

import org.jspecify.annotations.NullMarked;
