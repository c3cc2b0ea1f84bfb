package marker.protocol.value;

import java.util.Arrays;

/** Reads untrusted bytes. It never allocates more than they could hold, and fails only as malformed data. */
public final class DataReader {
    private final byte[] bytes;
    private int position;

    public DataReader(byte[] bytes) {
        this.bytes = bytes;
    }

    public int tag() {
        if (position == bytes.length) {
            throw new MalformedDataException("the data ends early");
        }
        return bytes[position++] & 0xFF;
    }

    public boolean flag() {
        return tag() != 0;
    }

    public long number() {
        long number = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            int next = tag();
            number |= (long) (next & 0x7F) << shift;
            if (next < 0x80) {
                return number;
            }
        }
        throw new MalformedDataException("a number has no end");
    }

    public int integer() {
        return (int) number();
    }

    /** How many items follow, each of at least one byte. */
    public int count() {
        long count = number();
        if (count < 0 || count > bytes.length - position) {
            throw new MalformedDataException("a length is past the end of the data");
        }
        return (int) count;
    }

    public <T> T choice(T[] choices) {
        int index = tag();
        if (index >= choices.length) {
            throw new MalformedDataException("unknown choice " + index);
        }
        return choices[index];
    }

    public String text() {
        char[] chars = new char[count()];
        for (int i = 0; i < chars.length; i++) {
            chars[i] = (char) number();
        }
        return new String(chars);
    }

    public byte[] bytes() {
        int length = count();
        position += length;
        return Arrays.copyOfRange(bytes, position - length, position);
    }

    public void end() {
        if (position != bytes.length) {
            throw new MalformedDataException("the data goes on past its end");
        }
    }
}
