/** The wire format of a student's report. Its names are a contract with outside scripts. */
@NullMarked
package marker.course.report;

import org.jspecify.annotations.NullMarked;
