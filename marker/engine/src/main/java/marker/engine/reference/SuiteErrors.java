package marker.engine.reference;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import marker.common.BadInputException;
import marker.engine.assignment.Part;
import marker.engine.run.FaultPhrases;
import marker.engine.syntax.Definition;
import marker.engine.syntax.SourceText;
import marker.protocol.code.Compilation;
import marker.protocol.code.Problem;
import marker.protocol.code.Source;
import marker.protocol.wire.Fault;
import marker.protocol.wire.TestEvent;
import org.jspecify.annotations.Nullable;

/** Says where a course's own test or the reference is at fault. */
final class SuiteErrors {
    private final Path project;
    private final Part.OfTests part;
    private final Reference reference;

    SuiteErrors(Path project, Part.OfTests part, Reference reference) {
        this.project = project;
        this.part = part;
        this.reference = reference;
    }

    BadInputException in(Definition type, TestEvent.@Nullable Started where, Fault fault, Duration limit) {
        return at(
                type.source(),
                type.span().start(),
                "with the reference, " + (where == null || where.className().isEmpty() ? type.subject() : where.name())
                        + " " + FaultPhrases.whatHappened(fault, limit, part.language())
                        + SuiteAdvice.on(fault, part, project));
    }

    void requireToCompile(Compilation compilation, List<Source> sources) {
        reference.requireToCompile(compilation, project);
        for (Problem problem : compilation.problems()) {
            Source source = IntStream.range(0, sources.size())
                    .filter(i -> part.suites()
                            .nameForCompiler(ReferenceSuite.textsOf(part, sources), i)
                            .equals(problem.file()))
                    .mapToObj(sources::get)
                    .findFirst()
                    .orElse(sources.get(0));
            throw at(
                    part.language().source(source.name(), source.text()),
                    problem.offset(),
                    "this does not compile against the reference: "
                            + reference.rendering().inAuthorsTerms(problem.message())
                            + reference.adviceOn(problem, project));
        }
    }

    void requireToPass(FoundTest test) {
        if (test.ending() instanceof TestEvent.Failed failed) {
            throw at(
                    test,
                    "with the reference, " + test.name() + " "
                            + FaultPhrases.whatHappened(failed.fault(), ReferenceSuite.LEAST_LIMIT, part.language())
                            + SuiteAdvice.on(failed.fault(), part, project));
        }
    }

    BadInputException at(FoundTest test, String message) {
        return at(
                test.topLevel().source(),
                test.topLevel().span().contains(test.site().offset())
                        ? test.site().offset()
                        : test.topLevel().span().start(),
                message);
    }

    BadInputException at(SourceText source, int offset, String message) {
        return BadInputException.at(
                part.suite().folder().resolve(source.path()).normalize(),
                source.lines().lineOf(offset),
                message);
    }
}
