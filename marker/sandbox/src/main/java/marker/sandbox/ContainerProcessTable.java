package marker.sandbox;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A container's processes. Its /proc may be in a virtual machine, so its first process reads that for us. */
final class ContainerProcessTable implements ProcessTable {
    /**
     * For each line of file patterns, prints each file on a line, and then a dot. It starts no process, so it works in
     * a container that has used them all.
     */
    static final String SAMPLER = """
            exec 2>/dev/null
            while read -r files; do
              for file in $files; do
                text=
                while IFS= read -r line; do text="$text$line "; done <"$file"
                printf '%s\\n' "$text"
              done
              echo .
            done""";

    private static final long SAMPLER_ID = 1;

    /** Shorter numbers first, which puts parents ahead of their children. */
    private static final String EVERY_PROCESS = IntStream.rangeClosed(1, 7)
            .mapToObj(digits -> "/proc/" + "[0-9]".repeat(digits) + "/stat")
            .collect(joining(" "));

    private final OutputStream questions;
    private final BufferedReader answers;
    private List<Long> ids = List.of();

    ContainerProcessTable(Attachment sampler) {
        this.questions = sampler.input();
        this.answers = new BufferedReader(new InputStreamReader(sampler.output(), ISO_8859_1));
    }

    @Override
    public List<Stat> sample() {
        List<Stat> all = stats(Stream.of(EVERY_PROCESS));
        ids = all.stream().map(Stat::id).filter(id -> id != SAMPLER_ID).toList();
        // The sampler's own time is not the code's, but that of the orphans that it has buried is.
        return all.stream()
                .map(each ->
                        each.id() == SAMPLER_ID ? new Stat(SAMPLER_ID, "", false, 0, each.childrenMillis(), 0) : each)
                .toList();
    }

    @Override
    public List<Stat> threads() {
        return stats(ids.stream().map(id -> "/proc/" + id + "/task/*/stat"));
    }

    @Override
    public List<Stat> threadsAgain(List<Stat> earlier) {
        return stats(earlier.stream().map(thread -> "/proc/" + thread.id() + "/task/" + thread.id() + "/stat"));
    }

    @Override
    public long privateBytes() {
        return read(ids.stream().map(id -> "/proc/" + id + "/status")).stream()
                .mapToLong(Stat::privateBytes)
                .sum();
    }

    @Override
    public long scratchFiles(int most) {
        return 0;
    }

    boolean answers() {
        return !stats(Stream.of("/proc/" + SAMPLER_ID + "/stat")).isEmpty();
    }

    private List<Stat> stats(Stream<String> files) {
        return read(files).stream().flatMap(text -> Stat.parse(text).stream()).toList();
    }

    /** Nothing once the container has ended, which the program's own streams then report. */
    private List<String> read(Stream<String> files) {
        String question = files.collect(joining(" "));
        List<String> texts = new ArrayList<>();
        if (question.isEmpty()) {
            return texts;
        }
        try {
            questions.write((question + "\n").getBytes(ISO_8859_1));
            for (String line = nextLine(); !line.equals("."); line = nextLine()) {
                texts.add(line);
            }
            return texts;
        } catch (IOException hasEnded) {
            return List.of();
        }
    }

    /** Not {@code readLine}, which would also stop at a carriage return in a thread's name. */
    private String nextLine() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = answers.read(); next != '\n'; next = answers.read()) {
            if (next < 0) {
                throw new IOException("the container has ended");
            }
            line.append((char) next);
        }
        return line.toString();
    }
}
