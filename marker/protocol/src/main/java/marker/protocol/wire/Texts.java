package marker.protocol.wire;

import java.util.ArrayList;
import java.util.List;
import marker.protocol.value.DataReader;
import marker.protocol.value.DataWriter;

/** Lists of texts in a message. */
final class Texts {
    private Texts() {}

    static DataWriter write(List<String> texts, DataWriter out) {
        out.number(texts.size());
        for (String text : texts) {
            out.text(text);
        }
        return out;
    }

    static List<String> read(DataReader in) {
        List<String> texts = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            texts.add(in.text());
        }
        return texts;
    }
}
