/** Source text, its tokens and its definitions, in any language. */
@NullMarked
package marker.engine.syntax;

import org.jspecify.annotations.NullMarked;
