package marker.engine.kit;

import java.util.List;
import marker.engine.key.AnswerKey;
import marker.engine.key.PartKey;
import marker.engine.key.SuiteKey;
import marker.protocol.code.BinaryFile;

/** The answers of a kit in format 1, which had no suites. */
public record FormatOne(String schemeDigest, List<OnePart> parts) {
    static final String FIRST_LINE = "marker kit answers, format 1\n";

    /** A {@link PartKey} without its last field. */
    public record OnePart(
            String object,
            List<PartKey.Signature> functions,
            List<String> names,
            List<String> setup,
            List<PartKey.InputKey> inputs,
            List<PartKey.CheckKey> checks,
            List<BinaryFile> judges,
            List<BinaryFile> reference) {}

    Kit.Stored upgraded() {
        return new Kit.Stored(
                schemeDigest,
                new AnswerKey(parts.stream()
                        .map(part -> new PartKey(
                                part.object(),
                                part.functions(),
                                part.names(),
                                part.setup(),
                                part.inputs(),
                                part.checks(),
                                part.judges(),
                                part.reference(),
                                SuiteKey.NONE))
                        .toList()));
    }
}
