/** The API that each language implements. See docs/adding-a-language.md. */
@NullMarked
package marker.engine.language;

import org.jspecify.annotations.NullMarked;
