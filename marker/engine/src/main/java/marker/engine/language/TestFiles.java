package marker.engine.language;

import marker.engine.syntax.SourceText;

/** Tells apart the files in and around a suite's folder. */
public interface TestFiles {
    /** Whether a file with the language's ending is compiled with the tests. The path starts in the suite's folder. */
    boolean isSource(String path);

    /** A first guess, which the reference's run confirms or reports. */
    boolean looksLikeATest(SourceText source);

    /** Whether it holds code, compiled or not. No such file is placed beside a submission as data. */
    boolean isCode(String path);

    /** Whether a library finds this resource by itself, so that a kit must keep it though no test names it. */
    boolean isSetting(String path);
}
