package marker.protocol.wire;

import java.util.List;
import marker.protocol.value.DataReader;
import marker.protocol.value.DataWriter;
import marker.protocol.value.MalformedDataException;

/** What a test runner said of a test or of a container of tests, by its unique id. */
public sealed interface TestEvent {
    String id();

    /**
     * It is about to run.
     *
     * @param className that of the innermost class around it
     * @param method the name of its method, or its own name if it is no method
     * @param name its display name, after that of the method which makes it if it is parameterized or dynamic
     */
    record Started(String id, boolean isTest, String className, String method, String name, List<String> tags)
            implements TestEvent {
        /** Starts a tag that is a fact about the test, such as its stated marks. No real tag has a space. */
        public static final String FACT = "fact ";

        public List<String> facts() {
            return tags.stream()
                    .filter(tag -> tag.startsWith(FACT))
                    .map(tag -> tag.substring(FACT.length()))
                    .toList();
        }

        /** Those by which a scheme may select it. */
        public List<String> ownTags() {
            return tags.stream().filter(tag -> !tag.startsWith(FACT)).toList();
        }
    }

    /** The token is the one that the marker sent for this test, if it sent any. */
    record Passed(String id, byte[] token) implements TestEvent {}

    /** It was disabled or aborted. */
    record Skipped(String id, String reason) implements TestEvent {}

    /**
     * It threw.
     *
     * @param assertion whether that was a failed assertion
     * @param compared the expected value and the actual one, if the assertion gives them; or only the exception that
     *     the test expected, if another was thrown
     * @param spoilsTheProcess whether what it left behind could harm the tests after it
     */
    record Failed(String id, Fault fault, boolean assertion, List<String> compared, boolean spoilsTheProcess)
            implements TestEvent {}

    default void write(DataWriter out) {
        out.text(id());
        if (this instanceof Started started) {
            out.tag(0).flag(started.isTest()).text(started.className()).text(started.method());
            Texts.write(started.tags(), out.text(started.name()));
        } else if (this instanceof Passed passed) {
            out.tag(1).bytes(passed.token());
        } else if (this instanceof Skipped skipped) {
            out.tag(2).text(skipped.reason());
        } else if (this instanceof Failed failed) {
            failed.fault().write(out.tag(3));
            Texts.write(failed.compared(), out.flag(failed.assertion())).flag(failed.spoilsTheProcess());
        }
    }

    static TestEvent read(DataReader in) {
        String id = in.text();
        return switch (in.tag()) {
            case 0 -> new Started(id, in.flag(), in.text(), in.text(), in.text(), Texts.read(in));
            case 1 -> new Passed(id, in.bytes());
            case 2 -> new Skipped(id, in.text());
            case 3 -> new Failed(id, Fault.read(in), in.flag(), Texts.read(in), in.flag());
            default -> throw new MalformedDataException("unknown test event");
        };
    }
}
