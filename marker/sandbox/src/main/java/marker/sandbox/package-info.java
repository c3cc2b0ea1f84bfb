/** Starts untrusted programs apart from the host, and holds them to limits. It knows no language. */
@NullMarked
package marker.sandbox;

import org.jspecify.annotations.NullMarked;
