/** What all the pages share: the HTTP server, the frame of a page, replies and forms. */
@NullMarked
package marker.server.page;

import org.jspecify.annotations.NullMarked;
