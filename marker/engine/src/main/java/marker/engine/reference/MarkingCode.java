package marker.engine.reference;

import java.util.List;
import java.util.stream.Stream;
import marker.common.Digest;
import marker.engine.language.Languages;
import marker.engine.language.OwnFiles;
import marker.protocol.wire.Request;
import marker.sandbox.Sandbox;

/** The code that decides marks. Another build of it may mark differently, so it shares no cached key or result. */
public final class MarkingCode {
    /** A class from each module: the engine, those that it uses, and the languages. */
    public static final List<Class<?>> MODULES = Stream.concat(
                    Stream.of(MarkingCode.class, Digest.class, Sandbox.class, Request.class),
                    Languages.modules().stream())
            .toList();

    public static final String DIGEST = OwnFiles.digestBeside(MODULES);

    private MarkingCode() {}
}
