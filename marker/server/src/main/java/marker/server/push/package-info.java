/** A push's way from its webhook to the status on its commit. {@link PushPipeline} has the stages in order. */
@NullMarked
package marker.server.push;

import org.jspecify.annotations.NullMarked;
