/** Sends e-mail by SMTP. */
@NullMarked
package marker.server.mail;

import org.jspecify.annotations.NullMarked;
