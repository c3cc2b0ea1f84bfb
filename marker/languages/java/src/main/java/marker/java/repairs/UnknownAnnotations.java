package marker.java.repairs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import marker.engine.syntax.Brackets;
import marker.engine.syntax.Edit;
import marker.engine.syntax.Token;
import marker.java.syntax.JavaUnit;
import marker.protocol.code.Problem;
import marker.protocol.code.Span;

/** An IDE adds annotations from libraries that the course does not have. No annotation changes what code computes here. */
record UnknownAnnotations(Amendments code) {
    /** Its {@code name} is as it is written, and ends at {@code nameEnd}. */
    private record Annotation(String name, int nameEnd, Span span) {}

    /** False if nothing changed. */
    boolean forgive(List<Problem> problems) {
        List<Problem> unknown = problems.stream()
                .filter(problem -> problem.message().matches("(?s)cannot find symbol.*|package \\S+ does not exist.*"))
                .toList();
        boolean changed = false;
        for (String file : unknown.stream()
                .map(Problem::file)
                .distinct()
                .filter(code::isTheStudents)
                .toList()) {
            changed |= forgive(
                    code.unit(file).orElseThrow(),
                    unknown.stream()
                            .filter(problem -> problem.file().equals(file))
                            .map(Problem::offset)
                            .toList());
        }
        return changed;
    }

    /** For code that still does not compile. It may well do so on the student's machine. */
    void flagLombok() {
        for (JavaUnit unit : code.studentsUnits()) {
            unit.imports().entrySet().stream()
                    .filter(statement -> statement.getValue().startsWith("lombok."))
                    .findFirst()
                    .ifPresent(
                            statement -> code.flag(
                                    unit,
                                    statement.getKey().start(),
                                    "This code uses Lombok, which does not run here, so what it would write is missing. Staff should look."));
        }
    }

    private boolean forgive(JavaUnit unit, List<Integer> faults) {
        List<Annotation> annotations = annotationsIn(unit.tokens());
        List<Span> badImports = unit.imports().keySet().stream()
                .filter(span -> faults.stream().anyMatch(span::contains))
                .toList();
        // The compiler may blame only the import.
        List<Annotation> unknown = annotations.stream()
                .filter(annotation ->
                        faults.stream().anyMatch(new Span(annotation.span().start(), annotation.nameEnd())::contains)
                                || badImports.stream()
                                        .anyMatch(span -> importAt(unit, span).endsWith("." + annotation.name())))
                .toList();

        boolean changed = false;
        List<String> told = new ArrayList<>();
        for (Annotation annotation : unknown) {
            boolean isNew =
                    code.add(unit, Edit.blank(annotation.span(), unit.source().text()));
            changed |= isNew;
            if (isNew && !told.contains(annotation.name())) {
                told.add(annotation.name());
                code.forgive(
                        unit,
                        annotation.span().start(),
                        "The annotation `@" + annotation.name() + "` is not known in this assignment; it was ignored.");
            }
        }
        for (Span span : badImports) {
            String name = importAt(unit, span);
            if (unknown.stream()
                    .anyMatch(annotation -> name.endsWith(".*") || name.endsWith("." + annotation.name()))) {
                changed |= code.add(unit, Edit.blank(span, unit.source().text()));
            }
        }
        return changed;
    }

    private static String importAt(JavaUnit unit, Span span) {
        return unit.imports().getOrDefault(span, "");
    }

    private static List<Annotation> annotationsIn(List<Token> tokens) {
        List<Annotation> found = new ArrayList<>();
        for (int at = 0; at + 1 < tokens.size(); at++) {
            if (tokens.get(at).is("@") && !tokens.get(at + 1).is("interface")) {
                int afterName = at + 2;
                while (afterName + 1 < tokens.size() && tokens.get(afterName).is(".")) {
                    afterName += 2;
                }
                boolean hasArguments =
                        afterName < tokens.size() && tokens.get(afterName).is("(");
                int end = hasArguments ? Brackets.after(tokens, afterName) : afterName;
                found.add(new Annotation(
                        tokens.subList(at + 1, afterName).stream()
                                .map(Token::text)
                                .collect(Collectors.joining()),
                        tokens.get(afterName - 1).end(),
                        new Span(tokens.get(at).start(), tokens.get(end - 1).end())));
            }
        }
        return found;
    }
}
