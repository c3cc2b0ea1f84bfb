package marker.app;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import marker.common.Folders;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One marker marks a whole class through a real `marker review`. The smallest class is the baseline. */
@Command(name = "tools/review-benchmark", mixinStandardHelpOptions = true, showDefaultValues = true)
final class ReviewBenchmark implements Callable<Integer> {
    private static final double MOST_TIMES_THE_BASELINE = 2;
    private static final double MOST_MILLIS = 200;
    private static final int FUNCTIONS = 40;
    private static final int DISTINCT_SOLUTIONS = 25;
    private static final Pattern STATE = Pattern.compile("base&#?\\w+;:(\\d+),&#?\\w+;work&#?\\w+;:&#?\\w+;(\\w+)");
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();

    @Option(names = "--students", split = ",", description = "The size of each class.")
    private List<Integer> sizes = List.of(50, 2000);

    @Option(
            names = "--scripts",
            description =
                    "How many times a script is opened and saved. The last quarter is timed, so that each server is as warm.")
    private int visits = 2000;

    private record Times(double open, double slowOpen, double save, double slowSave) {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new ReviewBenchmark()).execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        // Beside the build and not in the temporary folder, which may be in memory and make every fsync free.
        Path folder =
                Files.createTempDirectory(Files.createDirectories(Cli.ROOT.resolve("target")), "review-benchmark-");
        try {
            List<Times> all = new ArrayList<>();
            for (int size : sizes) {
                Times times = measure(Files.createDirectories(folder.resolve("class-of-" + size)), size);
                all.add(times);
                System.out.printf(
                        Locale.ROOT,
                        "%5d students: open %.1f ms (99%%: %.1f), save %.1f ms (99%%: %.1f)%n",
                        size,
                        times.open(),
                        times.slowOpen(),
                        times.save(),
                        times.slowSave());
            }
            boolean met = all.stream()
                    .allMatch(times -> times.open()
                                    <= MOST_TIMES_THE_BASELINE * all.get(0).open()
                            && times.save()
                                    <= MOST_TIMES_THE_BASELINE * all.get(0).save()
                            && Math.max(times.slowOpen(), times.slowSave()) < MOST_MILLIS);
            System.out.println(met ? "Every target is met." : "A target is MISSED.");
            return met ? 0 : 1;
        } finally {
            Folders.discard(folder);
        }
    }

    private Times measure(Path folder, int size) throws Exception {
        Path reports = markClass(folder, size);
        String token =
                Cli.marker("staff", reports, "--marker", "marker-a").out().strip();
        String lecturer =
                Cli.marker("staff", reports, "--lecturer", "lecturer-a").out().strip();
        List<Double> opens = new ArrayList<>();
        List<Double> saves = new ArrayList<>();
        try (ReviewProcess review = new ReviewProcess(reports, 0)) {
            URI pages = review.link().resolve("/staff/marking/sums/");
            send(pages.resolve("sharing"), lecturer, "do=share&marker=marker-a");
            send(pages.resolve("sharing"), lecturer, "do=settings&anonymous=on");
            URI next = pages.resolve("next");
            for (int visit = 0; visit < visits; visit++) {
                long start = System.nanoTime();
                HttpResponse<String> page = send(next, token, null);
                opens.add((System.nanoTime() - start) / 1e6);
                send(pages.resolve("progress"), token, null);
                MatchResult state =
                        STATE.matcher(page.body()).results().findFirst().orElseThrow();
                // The last script of a small class is left a draft, so that there is always a next one.
                boolean finish = visit < size - 1;
                String marking = """
                        {"base": %s, "work": "%s", "tasks": {"design": {"chosen": ["Fair"], "mark": "", "comment": "Visit %d."}},
                         "comments": [], "comment": "", "finish": %b, "reason": ""}""".formatted(state.group(1), state.group(2), visit, finish);
                start = System.nanoTime();
                send(page.uri(), token, marking);
                saves.add((System.nanoTime() - start) / 1e6);
                next = pages.resolve("next?" + page.uri().getQuery());
            }
        }
        return new Times(quantile(opens, 0.5), quantile(opens, 0.99), quantile(saves, 0.5), quantile(saves, 0.99));
    }

    private static Path markClass(Path folder, int size) throws IOException {
        String functions = IntStream.range(0, FUNCTIONS)
                .mapToObj(i -> "def add_" + i + "(n):\n    # Adds a number.\n    return n + " + i + "\n\n\n")
                .collect(joining());
        write(folder.resolve("sums/sums.py"), functions);
        write(folder.resolve("sums/assignment.yaml"), """
                language: python 3
                parts:
                  - file: sums.py
                    tasks:
                      - {title: first, marks: 4, checks: [add_0(2), add_1(2), add_2(2)]}
                      - {title: second, marks: 4, checks: [add_3(2), add_4(2), add_5(2)]}
                      - {title: Design, id: design, marks: 4, manual: true, rubric: {Clear: 4, Fair: 2, Magic numbers: -1}}
                """);
        for (int i = 0; i < size; i++) {
            write(
                    folder.resolve("class/k" + (2_400_000 + i) + "/sums.py"),
                    functions.replace("n + " + i % DISTINCT_SOLUTIONS + "\n", "n\n"));
        }
        Cli run =
                Cli.marker("mark", folder.resolve("sums"), folder.resolve("class"), "--out", folder.resolve("reports"));
        if (run.exit() != 0) {
            throw new IllegalStateException(run.err());
        }
        return folder.resolve("reports");
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    private static HttpResponse<String> send(URI address, String token, String body) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(address).header("Authorization", "Bearer " + token);
        HttpResponse<String> reply = HTTP.send(
                (body == null ? request : request.POST(HttpRequest.BodyPublishers.ofString(body))).build(),
                HttpResponse.BodyHandlers.ofString());
        if (reply.statusCode() != 200) {
            throw new IllegalStateException(address + ": " + reply.body());
        }
        return reply;
    }

    private static double quantile(List<Double> all, double share) {
        List<Double> timed = all.stream().skip(all.size() * 3L / 4).sorted().toList();
        return timed.get((int) (share * (timed.size() - 1)));
    }
}
