/** What marking a submission gives. Plain immutable data that knows no output format. */
@NullMarked
package marker.engine.result;

import org.jspecify.annotations.NullMarked;
