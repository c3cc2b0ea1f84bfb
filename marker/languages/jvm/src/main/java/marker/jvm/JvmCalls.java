package marker.jvm;

import marker.engine.language.Calls;
import org.apache.commons.text.StringEscapeUtils;

/** What checks have in the same way in every language on the JVM. */
public interface JvmCalls extends Calls {
    @Override
    default String literalOf(String text) {
        return '"' + StringEscapeUtils.escapeJava(text) + '"';
    }
}
