package marker.scala;

import marker.engine.language.ChecksFile;
import marker.engine.syntax.SourceFile;
import marker.jvm.JvmNotation;
import marker.jvm.toolchain.JvmExecution;

/** Values and names as Scala has them. */
final class ScalaNotation extends JvmNotation {
    @Override
    public Words words() {
        return new Words("object", "case class", "`???`", "`println`", "//");
    }

    @Override
    public String withoutMarkersNames(String message) {
        return message.replaceAll(
                        ChecksFile.OUTERMOST + "(\\.Imports\\d+_)*(\\." + JvmExecution.INNERMOST_CHECKS + ")?\\.|"
                                + SourceFile.WRAPPER + "\\d+\\.",
                        "")
                .replaceAll("object " + SourceFile.WRAPPER + "\\d+", "this file");
    }
}
