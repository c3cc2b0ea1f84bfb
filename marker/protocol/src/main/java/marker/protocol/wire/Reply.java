package marker.protocol.wire;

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
            default -> throw new MalformedDataException("unknown reply");
        };
        in.end();
        return reply;
    }
}
