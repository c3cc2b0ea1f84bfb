/** Reads a list of students and their repositories, as spreadsheets save it. */
@NullMarked
package marker.course.roster;

import org.jspecify.annotations.NullMarked;
