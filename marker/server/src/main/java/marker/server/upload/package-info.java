/** Takes a student's files, and keeps each upload as a commit in a repository on the server. */
@NullMarked
package marker.server.upload;

import org.jspecify.annotations.NullMarked;
