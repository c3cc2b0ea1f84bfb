/** Makes a submission compile by withholding what does not, or what breaks a rule. */
@NullMarked
package marker.engine.prepare;

import org.jspecify.annotations.NullMarked;
