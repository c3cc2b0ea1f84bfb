package marker.engine.language;

import java.util.List;
import java.util.Set;
import marker.engine.key.PartKey;
import marker.engine.syntax.Binding;
import marker.engine.syntax.Code;
import marker.protocol.wire.Request;

/** Writes a scheme's code in the course's language, for compiling against one solution. */
public interface ChecksWriter {
    /** The names under which a judge gets its two values. No input can be called so. */
    String EXPECTED = "the expected value";

    String ACTUAL = "the actual value";

    /**
     * What every check may use.
     *
     * @param computed inputs as the reference computes them
     * @param sent inputs as data
     */
    record Shared(List<Item> setup, List<Binding> computed, List<PartKey.InputKey> sent) {}

    static String checkMethod(int check) {
        return "check_" + check;
    }

    static String judgeMethod(int check) {
        return "judge_" + check;
    }

    /** A method that draws the generated names, and gives the value of some code. */
    Item method(String name, List<Binding> draws, Code code);

    /**
     * The method for a check's own call. It lets the probe see what is watched.
     *
     * @param isVoid whether the reference's call gives no value, so that the method must give unit whatever this one gives
     */
    default Item check(String name, List<Binding> draws, Code call, Request.Watch watch, boolean isVoid) {
        return method(name, draws, call);
    }

    /** A method that gives the value of an input. */
    Item inputMethod(String name, Binding input);

    /** A method that says whether the actual value is right for a check's call. */
    Item judge(int number, List<Binding> draws, Code call, Code judge);

    /** The items that are {@code leftOut} are not written. */
    ChecksFile file(List<Item> methods, Set<Item> leftOut);
}
