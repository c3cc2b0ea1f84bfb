package marker.protocol.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import marker.protocol.value.MalformedDataException;
import org.junit.jupiter.api.Test;

class RecordCodecTest {
    private static final Syntax SYNTAX = new Syntax(
            List.of(new Problem("a.scala", -1, "naïve")),
            List.of(new Statement(
                    Statement.Kind.OBJECT,
                    List.of("M"),
                    new Span(0, 9),
                    List.of(new Statement(Statement.Kind.DEF, List.of("f"), new Span(2, 5), List.of())))),
            List.of(new Construct(Construct.Kind.VAR, List.of(new Span(3, 4)))));

    @Test
    void aRecordComesBackAsItWent() {
        assertThat(RecordCodec.decode(RecordCodec.encode(SYNTAX), Syntax.class)).isEqualTo(SYNTAX);
    }

    @Test
    void everyTruncationIsMalformed() {
        byte[] bytes = RecordCodec.encode(SYNTAX);
        for (int length = 0; length < bytes.length; length++) {
            byte[] cut = Arrays.copyOf(bytes, length);
            assertThatThrownBy(() -> RecordCodec.decode(cut, Syntax.class)).isInstanceOf(MalformedDataException.class);
        }
    }
}
