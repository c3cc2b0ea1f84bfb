package marker.toy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import marker.engine.language.Rendering;
import marker.engine.syntax.SourceFile;
import marker.protocol.code.BinaryFile;
import marker.protocol.code.Compilation;
import marker.protocol.code.CompilerRequest;
import marker.protocol.code.Member;
import marker.protocol.code.Problem;
import marker.protocol.code.RecordCodec;
import marker.protocol.code.Source;
import marker.protocol.code.Span;
import marker.protocol.code.Syntax;
import marker.protocol.code.Use;
import marker.protocol.wire.Frames;

/** The toy language's compiler process. It resolves names, but only a run counts arguments. Its compiled files are the sources. */
final class ToyCompiler {
    private static final Set<String> LIBRARY =
            Set.of("abs", "say", "refuse", "withheld", "todo", "spin", "quit", "hoard", "expected", "actual");

    private record Placed(Source source, int start, ToyLine line) {
        String owner() {
            return source.name().replace(Rendering.STEM, SourceFile.WRAPPER).replace(".toy", "");
        }
    }

    private ToyCompiler() {}

    public static void main(String[] arguments) throws IOException {
        try (InputStream in = new BufferedInputStream(new FileInputStream("/dev/fd/3"));
                OutputStream out = new FileOutputStream("/dev/fd/4")) {
            for (byte[] message; (message = Frames.read(in, Integer.MAX_VALUE)) != null; ) {
                CompilerRequest job = RecordCodec.decode(message, CompilerRequest.class);
                List<Problem> problems = new ArrayList<>();
                List<Placed> lines = parse(job.sources(), problems);
                Frames.write(
                        out,
                        RecordCodec.encode(
                                job.parseOnly()
                                        ? new Syntax(problems, List.of(), List.of())
                                        : compile(job.sources(), lines, problems)));
            }
        }
    }

    private static List<Placed> parse(List<Source> sources, List<Problem> problems) {
        List<Placed> lines = new ArrayList<>();
        for (Source source : sources) {
            for (Span span : ToyLine.spansIn(source.text())) {
                try {
                    lines.add(new Placed(source, span.start(), ToyLine.parse(span.of(source.text()))));
                } catch (ToyLine.SyntaxError e) {
                    problems.add(new Problem(source.name(), span.start() + e.offset, e.getMessage()));
                }
            }
        }
        return lines;
    }

    private static Compilation compile(List<Source> sources, List<Placed> lines, List<Problem> problems) {
        Map<String, Member> members = new LinkedHashMap<>();
        for (Placed each : lines) {
            List<Member.Parameter> parameters = each.line().parameters().stream()
                    .map(parameter -> new Member.Parameter(parameter.name(), "number"))
                    .toList();
            members.put(
                    each.line().name(),
                    new Member(
                            each.source().name(),
                            each.start(),
                            each.owner(),
                            each.line().name(),
                            parameters,
                            "number"));
        }
        List<Use> uses = new ArrayList<>();
        for (Placed each : lines) {
            each.line()
                    .body()
                    .all()
                    .filter(use -> use.word().matches("[a-zA-Z]\\w*")
                            && each.line().parameters().stream()
                                    .noneMatch(parameter -> parameter.name().equals(use.word())))
                    .forEach(use -> resolve(use, each, members, uses, problems));
        }
        List<BinaryFile> files = sources.stream()
                .map(source -> new BinaryFile(source.name(), source.text().getBytes(UTF_8)))
                .toList();
        return problems.isEmpty()
                ? new Compilation(problems, files, uses, List.copyOf(members.values()))
                : new Compilation(problems, List.of(), List.of(), List.of());
    }

    private static void resolve(
            ToyLine.Expression use, Placed user, Map<String, Member> members, List<Use> uses, List<Problem> problems) {
        if (use.word().equals("breakTheCompiler")) {
            System.err.println(CompilerRequest.CRASHED + "it was asked to");
            System.exit(1);
        }
        while (use.word().equals("hangTheCompiler")) {
            LockSupport.park();
        }
        Member own = members.get(use.word());

        int offset = user.start() + use.offset();
        if (own != null || LIBRARY.contains(use.word())) {
            uses.add(new Use(
                    user.source().name(),
                    offset,
                    own == null ? "library." + use.word() : own.fullName(),
                    "number",
                    true,
                    true,
                    own != null));
        } else {
            problems.add(new Problem(user.source().name(), offset, use.word() + " is not defined"));
        }
    }
}
