package marker.engine.language;

import java.util.List;
import java.util.Map;
import marker.protocol.code.Compilation;
import marker.protocol.code.Problem;
import marker.protocol.code.Source;

/** What is compiled together with a submission in order to test it. */
public interface Harness {
    /** For code that is only run as a program. */
    Harness NONE = new Harness() {
        @Override
        public List<Source> sources() {
            return List.of();
        }

        @Override
        public boolean leaveOutFailing(List<Problem> problems, Rendering rendering) {
            return false;
        }

        @Override
        public Map<Integer, String> notCallable() {
            return Map.of();
        }
    };

    /** As it stands now. */
    List<Source> sources();

    /** Leaves out the parts of it that hold these problems. False if nothing changed. */
    boolean leaveOutFailing(List<Problem> problems, Rendering rendering);

    /** The compilation, or a failed one if the submission uses something of the harness's own. */
    default Compilation rejectingUsesOfIt(Compilation compilation) {
        return compilation;
    }

    /** Withholds whatever of the submission has taken the place of something that it uses. False if nothing has. */
    default boolean protectItsNames(Compilation compilation, Rendering rendering) {
        return false;
    }

    /** The compiler's message for each check or test, by its number, that had to be left out. */
    Map<Integer, String> notCallable();

    /** The compiler's message for each body that it replaced, by the number that the stand-in reports. */
    default Map<Integer, String> standIns() {
        return Map.of();
    }
}
