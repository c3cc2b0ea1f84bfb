/** Scala source files as trees of definitions, even when they do not parse. */
@NullMarked
package marker.engine.syntax;

import org.jspecify.annotations.NullMarked;
