/** Drafts checks and a template from a Java solution. */
@NullMarked
package marker.java.drafting;

import org.jspecify.annotations.NullMarked;
