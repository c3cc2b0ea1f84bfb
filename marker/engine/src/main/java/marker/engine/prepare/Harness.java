package marker.engine.prepare;

import java.util.List;
import java.util.Map;
import marker.compiler.Compilation;
import marker.compiler.Problem;
import marker.compiler.Source;

/** What is compiled together with a submission in order to test it. */
interface Harness {
    /** As it stands now. */
    List<Source> sources();

    /** Leaves out the parts of it that hold these problems. False if nothing changed. */
    boolean giveWay(List<Problem> problems, Rendering rendering);

    /** The compilation, or a failed one if the submission uses something of the harness's own. */
    default Compilation screened(Compilation compilation) {
        return compilation;
    }

    /** Withholds whatever of the submission has taken the place of something that it uses. False if nothing has. */
    default boolean defend(Compilation compilation, Rendering rendering) {
        return false;
    }

    /** See {@link Build.Compiled#notCallable()}. */
    Map<Integer, String> notCallable();
}
