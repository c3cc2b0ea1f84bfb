/** What takes both the ledger and the server's own database to answer. */
@NullMarked
package marker.server.records;

import org.jspecify.annotations.NullMarked;
