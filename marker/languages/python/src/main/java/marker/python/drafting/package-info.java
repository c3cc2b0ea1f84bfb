/** Drafts checks and a template from a Python solution. */
@NullMarked
package marker.python.drafting;

import org.jspecify.annotations.NullMarked;
