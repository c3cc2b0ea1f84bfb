package marker.engine.marking;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import marker.engine.key.SuiteKey;
import marker.engine.language.Rendering;
import marker.engine.language.TestFiles;
import marker.engine.prepare.Build;
import marker.engine.result.TestCode;
import marker.engine.syntax.SourceText;
import marker.engine.syntax.Token;
import marker.protocol.code.Source;
import marker.protocol.wire.Fault;
import org.jspecify.annotations.Nullable;

/** The code of a suite's tests. It comes from the key, which for feedback holds no hidden test. */
final class WrittenTests {
    private record File(SourceText source, List<Token> tokens) {}

    private final Build.Compiled build;
    private final SuiteKey suite;
    private final TestFiles kinds;
    private final Map<Integer, File> files = new HashMap<>();

    WrittenTests(Build.Compiled build, TestFiles kinds) {
        this.build = build;
        this.suite = build.key().suite();
        this.kinds = kinds;
    }

    /** Student code can forge a trace, so only a line of this test is ever shown. */
    @Nullable
    TestCode codeOf(int test, List<Fault.Call> trace) {
        WrittenTest written = find(test).orElse(null);
        if (written == null || kinds.keepsBackItsFailure(written.words())) {
            return null;
        }
        String name =
                Rendering.nameOfTest(suite.sources(), suite.tests().get(test).source());
        String assertion = trace.stream()
                .filter(call -> build.rendering().place(call).isEmpty())
                .filter(call -> call.file().equals(name)
                        || ("/" + call.file()).endsWith("/" + written.source().path()))
                .flatMap(call -> written.statementAt(call.line()).stream())
                .findFirst()
                .orElse("");
        return new TestCode(assertion, written.body());
    }

    Set<String> wordsIn(int test) {
        return find(test).map(WrittenTest::words).orElse(Set.of());
    }

    private Optional<WrittenTest> find(int test) {
        SuiteKey.TestKey key = suite.tests().get(test);
        File file = files.computeIfAbsent(key.source(), number -> {
            Source source = suite.sources().get(number);
            SourceText text = build.language().source(source.name(), source.text());
            return new File(text, text.tokens());
        });
        int next = suite.tests().stream()
                .filter(other -> other.source() == key.source() && other.offset() > key.offset())
                .mapToInt(SuiteKey.TestKey::offset)
                .min()
                .orElse(Integer.MAX_VALUE);
        return WrittenTest.at(file.source(), file.tokens(), key.offset(), next).filter(WrittenTest::isTheTestAlone);
    }
}
