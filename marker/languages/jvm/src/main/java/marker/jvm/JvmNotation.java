package marker.jvm;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marker.engine.language.Notation;
import marker.engine.language.Rendering;
import marker.engine.language.ValueWriter;
import marker.protocol.wire.Fault;

/** What the notations of the JVM's languages share. */
public abstract class JvmNotation implements Notation {
    private static final Pattern FRAME = Pattern.compile("\\((" + Rendering.STEM + "\\d+\\.\\w+):(\\d{1,9})\\)");

    @Override
    public ValueWriter writer(int room) {
        return new JvmValueWriter(room);
    }

    @Override
    public String withAuthorsPlaces(String printed, Rendering rendering) {
        return FRAME.matcher(printed)
                .replaceAll(frame -> Matcher.quoteReplacement(rendering
                        .place(new Fault.Call("", frame.group(1), Integer.parseInt(frame.group(2))))
                        .map(place -> "(" + place.path() + ":" + place.line() + ")")
                        .orElse(frame.group())));
    }
}
