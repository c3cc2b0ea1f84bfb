/** YAML with line numbers, for errors that give the file, the line and the fix. */
@NullMarked
package marker.common.yaml;

import org.jspecify.annotations.NullMarked;
