/** Tests a scheme: against its reference, its template, other correct solutions, and mutants. */
@NullMarked
package marker.engine.verify;

import org.jspecify.annotations.NullMarked;
