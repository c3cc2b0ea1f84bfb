package marker.course.similarity;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import marker.course.student.StudentId;

/** The sample solutions to one exercise in one language. */
record Solutions(String exercise, String language) {
    /** With the template, as from a student who wrote nothing. */
    List<ComparedCode> all() throws IOException {
        List<ComparedCode> works = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder())) {
            for (Path file : files.sorted().toList()) {
                works.add(get(file.getFileName().toString().replace("." + language, "")));
            }
        }
        return works;
    }

    List<ComparedCode> independent() throws IOException {
        return all().stream()
                .filter(work -> !isCopy(work) && !work.name().equals("template"))
                .toList();
    }

    Map<String, String> template() throws IOException {
        return get("template").files();
    }

    ComparedCode get(String name) throws IOException {
        return work(name, text(name));
    }

    String text(String name) throws IOException {
        return Files.readString(folder().resolve(name + "." + language));
    }

    ComparedCode work(String name, String text) {
        return new ComparedCode(List.of(new StudentId(name)), Map.of("Work." + language, text));
    }

    static boolean isCopy(ComparedCode work) {
        return work.name().contains(".");
    }

    static boolean isCopied(Pair pair) {
        return originOf(pair.left()).equals(originOf(pair.right()));
    }

    private static String originOf(ComparedCode work) {
        return work.name().replaceFirst("\\..*", "");
    }

    private Path folder() {
        return Path.of("src/test/resources/similarity", exercise, language);
    }
}
