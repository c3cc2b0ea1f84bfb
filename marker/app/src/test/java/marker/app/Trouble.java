package marker.app;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Damages a cache, kills a run's processes and loads the host, in an order and at intervals that a seed gives. */
final class Trouble {
    private final Random random;
    private final Path cache;
    private final List<String> done = new ArrayList<>();
    private int repairsLeft;

    Trouble(long seed, Path cache) {
        this.random = new Random(seed);
        this.cache = cache;
    }

    /** Goes on until the run ends. Each damaged file costs the run a repair, so there are few. */
    void during(Process run, int damagedFiles) throws InterruptedException {
        repairsLeft = damagedFiles;
        while (!run.waitFor(100 + random.nextInt(700), TimeUnit.MILLISECONDS)) {
            int choice = random.nextInt(20);
            if (choice < 14) {
                kill(run);
            } else if (choice < 17) {
                load();
            } else if (repairsLeft > 0) {
                damage();
            }
        }
    }

    List<String> done() {
        return done;
    }

    private void kill(Process run) {
        List<ProcessHandle> all = run.descendants().toList();
        // Most of the tree is the sandbox's own, so the innermost processes are chosen more often.
        List<ProcessHandle> victims = random.nextBoolean()
                ? all
                : all.stream()
                        .filter(process -> process.children().findAny().isEmpty())
                        .toList();
        if (!victims.isEmpty()) {
            ProcessHandle victim = victims.get(random.nextInt(victims.size()));
            done.add("killed " + victim.info().command().orElse("a process"));
            if (random.nextInt(4) == 0) {
                victim.destroy();
            } else {
                victim.destroyForcibly();
            }
        }
    }

    private void load() {
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(300 + random.nextInt(1_200));
        done.add("loaded the host");
        for (int i = 0; i < 3 * Runtime.getRuntime().availableProcessors(); i++) {
            new Thread(() -> {
                        while (System.nanoTime() < end) {
                            Thread.onSpinWait();
                        }
                    })
                    .start();
        }
    }

    private void damage() {
        try (Stream<Path> paths = Files.walk(cache)) {
            List<Path> files = paths.filter(Files::isRegularFile).sorted().toList();
            Path file = files.get(random.nextInt(files.size()));
            int way = random.nextInt(3);
            if (way == 0) {
                Files.delete(file);
            } else {
                try (RandomAccessFile content = new RandomAccessFile(file.toFile(), "rw")) {
                    if (way == 1) {
                        content.setLength(random.nextBoolean() ? 0 : content.length() / 2);
                    } else {
                        content.seek(random.nextLong(content.length() + 1) / 2);
                        content.write(new byte[(int) (content.length() / 4)]);
                    }
                }
            }
            repairsLeft--;
            done.add("damaged " + cache.relativize(file) + " in way " + way);
        } catch (IOException | UncheckedIOException replacedMeanwhile) {
            // There will be another chance.
        }
    }
}
