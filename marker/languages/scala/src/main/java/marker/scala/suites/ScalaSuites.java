package marker.scala.suites;

import java.util.List;
import marker.engine.language.Language;
import marker.engine.language.Trimming;
import marker.engine.syntax.Definition;
import marker.jvm.suites.JvmSuites;

/** MUnit, ScalaTest or JUnit tests that are written in Scala. */
public final class ScalaSuites extends JvmSuites {
    private final Language withRunner;

    public ScalaSuites(Language withRunner) {
        super(new ScalaTestSyntax());
        this.withRunner = withRunner;
    }

    @Override
    public Language withRunner() {
        return withRunner;
    }

    @Override
    public Trimming trimming() {
        return new ScalaTrimming();
    }

    @Override
    public List<Definition> loadedFirst(List<Definition> inUse) {
        return inUse;
    }
}
