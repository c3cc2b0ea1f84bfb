import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Writes the stand-in fixtures of wordle and danube. Run it from the project's root:
 * {@code java tools/GenerateFixtures.java}.
 *
 * <p>The output is the same on every JDK, because the algorithm of {@link Random} is specified. Before changing a seed
 * or a size, read what the checks rely on in docs/bundled-assignments.md.
 */
public final class GenerateFixtures {
    private static final long WORDS_SEED = 1;
    private static final long TITLES_SEED = 2;
    private static final long RATINGS_SEED = 3;

    private static final int WORDS = 13_000;
    private static final int FILMS = 9_700;
    private static final int USERS = 600;
    private static final int RATINGS = 87_000;

    private GenerateFixtures() {}

    public static void main(String[] args) throws IOException {
        Path reference = Path.of("reference");
        if (!Files.isDirectory(reference)) {
            System.err.println("There is no reference/ here. Run this from the project's root.");
            System.exit(2);
        }
        // As in the course's files, only the word list lacks a final newline.
        write(reference.resolve("wordle/fixtures/wordle.txt"), String.join("\n", new Words(WORDS_SEED).sorted()));
        write(reference.resolve("danube/fixtures/movies.csv"), csv("film,title", new Titles(TITLES_SEED).rows()));
        write(
                reference.resolve("danube/fixtures/ratings.csv"),
                csv("user,film,stars", new Ratings(RATINGS_SEED).rows()));
    }

    private static String csv(String header, List<String> rows) {
        return header + "\n" + String.join("\n", rows) + "\n";
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        System.out.println("Wrote " + file);
    }

    /** Lists choices; one that is given twice is drawn twice as often. */
    private static List<String> choices(String separatedBySpaces) {
        return List.of(separatedBySpaces.split(" "));
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Pronounceable five-letter words. */
    private static final class Words {
        private static final List<String> VOWEL = choices("a a a a e e e e e i i o o o u");
        private static final List<String> DIPHTHONG = choices("ai au ea ee ie oa oi ou");
        private static final List<String> ONSET = choices("b b c d d f g h h j k l l m m n p p r r s s s t t v w y z");
        private static final List<String> DOUBLE_ONSET = choices("bl br cl cr dr fl fr gl gr pl qu sk sn st sw th tr");
        private static final List<String> MIDDLE = choices("f f l l l l m m r r r r s s t t v v w z");
        private static final List<String> DOUBLE_MIDDLE = choices("ff lb ll lm lp lv mb mm mp nd nn rl rm rv sk st zz");
        private static final List<String> CODA = choices("d d f k l l m n n p r r s s s s s t t x");
        private static final List<String> ENDING = choices("a e e e i o y y");
        private static final List<List<List<String>>> SHAPES = List.of(
                List.of(ONSET, VOWEL, MIDDLE, VOWEL, CODA),
                List.of(ONSET, VOWEL, DOUBLE_MIDDLE, ENDING),
                List.of(DOUBLE_ONSET, VOWEL, MIDDLE, ENDING),
                List.of(DOUBLE_ONSET, DIPHTHONG, CODA),
                List.of(VOWEL, DOUBLE_MIDDLE, VOWEL, CODA));

        private final Random random;

        Words(long seed) {
            random = new Random(seed);
        }

        SortedSet<String> sorted() {
            SortedSet<String> words = new TreeSet<>();
            while (words.size() < WORDS) {
                words.add(next());
            }
            return words;
        }

        String next() {
            StringBuilder word = new StringBuilder();
            for (List<String> sounds : pick(random, SHAPES)) {
                word.append(pick(random, sounds));
            }
            return word.toString();
        }
    }

    /** Invented titles without commas; a few have an accent or a trailing space. */
    private static final class Titles {
        private static final List<String> ADJECTIVES = choices("Amber Bitter Broken Crooked Distant Empty Final"
                + " Frozen Gentle Hidden Hollow Iron Little Lonely Narrow Painted Quiet Restless Second Velvet");
        private static final List<String> NOUNS = choices("Bridge Carnival Compass Engine Ferry Garden Harbour"
                + " Lantern Letter Mirror Orchard Promise River Signal Staircase Summer Tower Voyage Wager Winter");
        private static final List<String> LINKS = choices("of of at beyond near under");
        private static final int FIRST_YEAR = 1930;
        private static final int YEARS = 90;
        private static final int ACCENT_EVERY = 61;
        private static final int TRAILING_SPACE_EVERY = 800;

        private final Random random;
        private final Words places;

        Titles(long seed) {
            random = new Random(seed);
            places = new Words(random.nextLong());
        }

        List<String> rows() {
            List<String> rows = new ArrayList<>();
            for (int film = 1; film <= FILMS; film++) {
                rows.add(film + "," + title(film));
            }
            return rows;
        }

        private String title(int film) {
            String noun = film % ACCENT_EVERY == 0 ? "Caf\u00e9" : pick(random, NOUNS);
            String name = String.join(" ", "The", pick(random, ADJECTIVES), noun, pick(random, LINKS), place());
            int year = FIRST_YEAR + random.nextInt(YEARS);
            return name + " (" + year + ")" + (film % TRAILING_SPACE_EVERY == 0 ? " " : "");
        }

        private String place() {
            String word = places.next();
            return Character.toUpperCase(word.charAt(0)) + word.substring(1);
        }
    }

    /** Ratings in which a few films and a few users account for much of the whole. Nobody rates a film twice. */
    private static final class Ratings {
        private static final List<Integer> STARS = List.of(1, 2, 3, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 4, 5, 5);
        private static final int UNLIKED_FILM = 4;
        private static final int MOST_STARS_WITHOUT_LIKING = 3;
        private static final List<Placing> PLACINGS = List.of(
                new Placing(1, 10), new Placing(912, 40), new Placing(2, 120), new Placing(UNLIKED_FILM, 400));

        /** A film that the checks name, and its index in the order of popularity. */
        private record Placing(int film, int index) {}

        private final Random random;

        Ratings(long seed) {
            random = new Random(seed);
        }

        List<String> rows() {
            List<Integer> films = filmsByPopularity();
            List<Integer> users = shuffled(USERS);
            Skew popularity = new Skew(FILMS, 20);
            Skew activity = new Skew(USERS, 25);
            SortedSet<Viewing> viewings = new TreeSet<>();
            while (viewings.size() < RATINGS) {
                viewings.add(new Viewing(users.get(activity.draw(random)), films.get(popularity.draw(random))));
            }
            List<String> rows = new ArrayList<>();
            for (Viewing viewing : viewings) {
                rows.add(viewing.user() + "," + viewing.film() + "," + stars(viewing.film()));
            }
            return rows;
        }

        private int stars(int film) {
            int stars = pick(random, STARS);
            return film == UNLIKED_FILM ? Math.min(stars, MOST_STARS_WITHOUT_LIKING) : stars;
        }

        private List<Integer> filmsByPopularity() {
            List<Integer> films = shuffled(FILMS);
            films.removeAll(PLACINGS.stream().map(Placing::film).toList());
            PLACINGS.forEach(placing -> films.add(placing.index(), placing.film()));
            return films;
        }

        private List<Integer> shuffled(int count) {
            List<Integer> ids = new ArrayList<>();
            for (int id = 1; id <= count; id++) {
                ids.add(random.nextInt(id), id);
            }
            return ids;
        }
    }

    private record Viewing(int user, int film) implements Comparable<Viewing> {
        @Override
        public int compareTo(Viewing other) {
            return user == other.user ? Integer.compare(film, other.film) : Integer.compare(user, other.user);
        }
    }

    /** Draws indices below a size, each with a chance proportional to 1 / (index + offset). */
    private static final class Skew {
        private static final int SCALE = 10_000_000;

        private final int[] runningTotals;

        Skew(int size, int offset) {
            runningTotals =
                    IntStream.range(0, size).map(i -> SCALE / (i + offset)).toArray();
            Arrays.parallelPrefix(runningTotals, Integer::sum);
        }

        int draw(Random random) {
            int ticket = 1 + random.nextInt(runningTotals[runningTotals.length - 1]);
            int found = Arrays.binarySearch(runningTotals, ticket);
            return found >= 0 ? found : -found - 1;
        }
    }
}
