/** Marks one part of a submission: prepare, compile, run, judge, explain. */
@NullMarked
package marker.engine.marking;

import org.jspecify.annotations.NullMarked;
