package marker.jvm;

import marker.engine.language.Setups;
import marker.jvm.classes.JvmClasses;

/** What set-ups have in the same way in every language on the JVM. */
public interface JvmSetups extends Setups {
    @Override
    default String closing() {
        return "}";
    }

    @Override
    default boolean mayHold(String compiled, String name) {
        return JvmClasses.mayDefine(compiled, name);
    }
}
