/** This module has no code. Depending on it puts every language that is shipped on the class path. */
@NullMarked
package marker.languages;

import org.jspecify.annotations.NullMarked;
