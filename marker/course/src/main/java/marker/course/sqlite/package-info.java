/** SQLite files and their versions, for the ledger and the server's own database. */
@NullMarked
package marker.course.sqlite;

import org.jspecify.annotations.NullMarked;
