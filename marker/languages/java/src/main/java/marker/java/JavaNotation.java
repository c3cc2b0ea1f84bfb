package marker.java;

import marker.engine.language.ChecksFile;
import marker.engine.language.ValueWriter;
import marker.jvm.JvmNotation;

/** Values and names as Java has them. */
final class JavaNotation extends JvmNotation {
    @Override
    public Words words() {
        return new Words("class", "record", "placeholder", "`println`", "//");
    }

    @Override
    public ValueWriter writer(int room) {
        return new JavaValueWriter(room);
    }

    @Override
    public String withoutMarkersNames(String message) {
        return message.replace(ChecksFile.OUTERMOST + ".", "")
                .replaceAll("\\s*location: class \\S*" + ChecksFile.OUTERMOST, "");
    }
}
