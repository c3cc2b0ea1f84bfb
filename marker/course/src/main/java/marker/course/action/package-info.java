/** The ledger's actions: what people decided, with who, when and why. */
@NullMarked
package marker.course.action;

import org.jspecify.annotations.NullMarked;
