package marker.protocol.value;

import java.util.Arrays;

/** Writes the numbers, texts and byte strings that {@link DataReader} reads. */
public final class DataWriter {
    private byte[] buffer = new byte[256];
    private int size;

    public DataWriter tag(int tag) {
        reserve(1);
        buffer[size++] = (byte) tag;
        return this;
    }

    public DataWriter flag(boolean flag) {
        return tag(flag ? 1 : 0);
    }

    /** Seven bits a byte, so that small numbers are short. */
    public DataWriter number(long number) {
        long rest = number;
        while ((rest & ~0x7FL) != 0) {
            tag((int) (rest & 0x7F) | 0x80);
            rest >>>= 7;
        }
        return tag((int) rest);
    }

    /** Char by char: UTF-8 would lose a lone surrogate, and two different texts would then be equal. */
    public DataWriter text(String text) {
        number(text.length());
        for (int i = 0; i < text.length(); i++) {
            number(text.charAt(i));
        }
        return this;
    }

    public DataWriter bytes(byte[] bytes) {
        number(bytes.length);
        reserve(bytes.length);
        System.arraycopy(bytes, 0, buffer, size, bytes.length);
        size += bytes.length;
        return this;
    }

    public byte[] toBytes() {
        return Arrays.copyOf(buffer, size);
    }

    private void reserve(int more) {
        if (more > buffer.length - size) {
            buffer = Arrays.copyOf(buffer, Math.max(size + more, buffer.length * 2));
        }
    }
}
