/** The classes that jte generates from the page templates. */
@NullMarked
package marker.course.templates;

import org.jspecify.annotations.NullMarked;
