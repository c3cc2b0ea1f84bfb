/** Drafts checks and a template from a Scala solution. */
@NullMarked
package marker.scala.drafting;

import org.jspecify.annotations.NullMarked;
