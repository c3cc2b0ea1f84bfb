package marker.scala;

import java.util.List;
import java.util.regex.Pattern;
import marker.engine.syntax.SourceText;
import marker.jvm.JvmLayout;

/** Scala does not mind what a file is called, and a worksheet is as good as any other. */
final class ScalaLayout extends JvmLayout {
    private static final Pattern TYPE =
            Pattern.compile("(?mU)^(?:(?:case|sealed|abstract|final|open) ){0,3}(?:object|class|trait|enum) ++(\\w++)");

    @Override
    public List<String> endings() {
        return List.of(".scala", ".sc");
    }

    @Override
    public List<String> endingsThatStandFor(String asked) {
        return List.of(".scala", ".sc", ".worksheet.sc", ".scala.txt", ".scala.scala");
    }

    @Override
    public List<String> typesOf(SourceText source) {
        return TYPE.matcher(source.text())
                .results()
                .map(type -> type.group(1))
                .distinct()
                .toList();
    }
}
