/** Compilers, fetched by version, kept in the cache, and run as resident processes. */
@NullMarked
package marker.engine.toolchain;

import org.jspecify.annotations.NullMarked;
