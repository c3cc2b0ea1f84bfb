package marker.protocol.wire;

import java.util.List;
import marker.protocol.value.DataReader;
import marker.protocol.value.DataWriter;
import marker.protocol.value.MalformedDataException;
import marker.protocol.value.Value;
import marker.protocol.value.ValueCodec;

/** From the probe to the marker. Student code can forge any of these, so none of them is a verdict. */
public sealed interface Reply {
    /** A char takes up to three bytes. */
    int MAX_BYTES = 3 * Value.MAX_BYTES;

    int MAX_PRINTED_BYTES = 8 << 10;

    /** A probe's exit status when the heap is too full even to say so. */
    int OUT_OF_MEMORY_STATUS = 93;

    /** What one task may print. */
    long MAX_OUTPUT_BYTES = 512L << 20;

    /** How much of one case's output {@link Effects} holds. */
    int MAX_WATCHED_BYTES = 1 << 20;

    record Ready() implements Reply {}

    /** Output, up to one byte past {@link #MAX_PRINTED_BYTES} a task. */
    record Printed(byte[] bytes) implements Reply {}

    /** A generated input of the case that is about to run. */
    record Drew(Value value) implements Reply {}

    /** The generators found no input for this case. */
    record Discarded() implements Reply {}

    record Returned(Value value) implements Reply {}

    /** The case failed; {@code fatal} if the probe is ending, so that no Done follows. */
    record Failed(Fault fault, boolean fatal) implements Reply {}

    /**
     * The check's last expression threw, which a {@link Request.Watch} made an answer. The next case follows.
     *
     * @param classes the exception's class and all that it inherits from: a library's by full name, and the submitted code's by simple name
     */
    record Threw(Fault fault, List<String> classes) implements Reply {}

    /**
     * What the case that is about to end did besides giving a value.
     *
     * @param output its standard output, up to one byte past {@link #MAX_WATCHED_BYTES}
     */
    record Effects(byte[] output, List<Argument> arguments) implements Reply {
        public static final Effects NONE = new Effects(new byte[0], List.of());
    }

    /** The request is finished; {@code threadsLeft} if the code started threads that still live. */
    record Done(boolean threadsLeft) implements Reply {}

    /** A test, or a container of tests, has started or ended. */
    record Tested(TestEvent event) implements Reply {}

    /** What a test runs from now on has so long; or, with 0, the latest such stretch has ended. */
    record Limited(long millis) implements Reply {}

    default byte[] encode() {
        DataWriter out = new DataWriter();
        if (this instanceof Returned returned) {
            ValueCodec.write(returned.value(), out.tag(0));
        } else if (this instanceof Done done) {
            out.tag(1).flag(done.threadsLeft());
        } else if (this instanceof Ready) {
            out.tag(2);
        } else if (this instanceof Printed printed) {
            out.tag(3).bytes(printed.bytes());
        } else if (this instanceof Drew drew) {
            ValueCodec.write(drew.value(), out.tag(4));
        } else if (this instanceof Failed failed) {
            failed.fault().write(out.tag(5));
            out.flag(failed.fatal());
        } else if (this instanceof Tested tested) {
            tested.event().write(out.tag(7));
        } else if (this instanceof Limited limited) {
            out.tag(8).number(limited.millis());
        } else if (this instanceof Threw threw) {
            threw.fault().write(out.tag(9));
            Texts.write(threw.classes(), out);
        } else if (this instanceof Effects effects) {
            Argument.write(effects.arguments(), out.tag(10).bytes(effects.output()));
        } else {
            out.tag(6);
        }
        return out.toBytes();
    }

    static Reply decode(byte[] bytes) {
        DataReader in = new DataReader(bytes);
        Reply reply = switch (in.tag()) {
            case 0 -> new Returned(ValueCodec.read(in));
            case 1 -> new Done(in.flag());
            case 2 -> new Ready();
            case 3 -> new Printed(in.bytes());
            case 4 -> new Drew(ValueCodec.read(in));
            case 5 -> new Failed(Fault.read(in), in.flag());
            case 6 -> new Discarded();
            case 7 -> new Tested(TestEvent.read(in));
            case 8 -> new Limited(in.number());
            case 9 -> new Threw(Fault.read(in), Texts.read(in));
            case 10 -> new Effects(in.bytes(), Argument.read(in));
            default -> throw new MalformedDataException("unknown reply");
        };
        in.end();
        return reply;
    }
}
