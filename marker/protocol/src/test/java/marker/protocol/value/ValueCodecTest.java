package marker.protocol.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import marker.protocol.wire.Reply;
import org.junit.jupiter.api.Test;

class ValueCodecTest {
    @Test
    void everyValueComesBackAsItWent() {
        Random random = new Random(1);
        for (int i = 0; i < 2_000; i++) {
            Value value = randomValue(random, 4);
            assertThat(decode(encode(value))).isEqualTo(value);
        }
    }

    @Test
    void damagedBytesAreEitherAValueOrMalformed() {
        Random random = new Random(2);
        int malformed = 0;
        for (int i = 0; i < 30_000; i++) {
            byte[] bytes = new Reply.Returned(randomValue(random, 3)).encode();
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            }
            try {
                Reply reply = Reply.decode(
                        random.nextInt(5) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
                assertThat(Reply.decode(reply.encode()).encode()).isEqualTo(reply.encode());
            } catch (MalformedDataException e) {
                malformed++;
            }
        }
        assertThat(malformed).isBetween(1_000, 29_000);
    }

    @Test
    void aClaimedLengthIsNotBelieved() {
        byte[] bytes = new DataWriter()
                .tag(encode(new Value.Text(""))[0])
                .number(Integer.MAX_VALUE)
                .toBytes();
        assertThatThrownBy(() -> decode(bytes)).isInstanceOf(MalformedDataException.class);
    }

    @Test
    void nestingPastTheLimitIsRefused() {
        DataWriter out = new DataWriter();
        byte set = encode(new Value.SetOf(List.of()))[0];
        for (int i = 0; i < 100_000; i++) {
            out.tag(set).number(1);
        }
        assertThatThrownBy(() -> decode(out.toBytes())).hasMessageContaining("past the limits");
    }

    @Test
    void moreItemsThanTheLimitAreRefused() {
        Value many = new Value.SetOf(Collections.nCopies(Value.MAX_NODES, new Value.Bool(true)));
        assertThatThrownBy(() -> decode(encode(many))).hasMessageContaining("past the limits");
    }

    private static byte[] encode(Value value) {
        DataWriter out = new DataWriter();
        ValueCodec.write(value, out);
        return out.toBytes();
    }

    private static Value decode(byte[] bytes) {
        return ValueCodec.read(new DataReader(bytes));
    }

    private static Value randomValue(Random random, int depth) {
        Supplier<List<Value>> some = () -> Stream.generate(() -> randomValue(random, depth - 1))
                .limit(random.nextInt(4))
                .toList();
        return switch (random.nextInt(depth == 0 ? 7 : 11)) {
            case 0 -> new Value.Whole(Value.NumberKind.BIG, new BigInteger(90, random).negate());
            case 1 -> new Value.Real(random.nextGaussian(), random.nextBoolean());
            case 2 -> new Value.Decimal(BigDecimal.valueOf(random.nextLong(), random.nextInt(20) - 10));
            case 3 -> new Value.Bool(random.nextBoolean());
            case 4 -> new Value.Char((char) random.nextInt(1 << 16));
            case 5 -> new Value.Text("a" + (char) random.nextInt(1 << 16));
            case 6 -> new Value.Opaque("function");
            case 7 -> new Value.Sequence("List", some.get());
            case 8 -> new Value.SetOf(some.get());
            case 9 ->
                new Value.MapOf(some.get().stream()
                        .map(key -> new Value.Entry(key, Value.UNIT))
                        .toList());
            default -> new Value.Product("Node", true, some.get());
        };
    }
}
