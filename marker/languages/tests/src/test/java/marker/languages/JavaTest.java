package marker.languages;

import static marker.engine.testing.Schemes.edited;
import static marker.engine.testing.Schemes.marks;
import static marker.engine.testing.Schemes.notes;
import static marker.engine.testing.Schemes.submission;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marker.common.BadInputException;
import marker.engine.AssignmentMarker;
import marker.engine.Marker;
import marker.engine.result.CheckResult;
import marker.engine.result.DefinitionsNote;
import marker.engine.result.Mode;
import marker.engine.result.Result;
import marker.engine.testing.Schemes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reference checks on Java, in several files and packages. */
class JavaTest {
    private static final String SCHEME = """
            language: java 17
            follow-through: true
            parts:
              - file: shop/Till.java
                setup: |
                  import java.time.Month;
                  List<Item> basket = new ArrayList<>(List.of(new Item("tea", 3), new Item("jam", 5)));
                  int days(Month month) { return month.maxLength(); }
                inputs:
                  prices: prices(basket)
                tasks:
                  - title: prices
                    marks: 1
                    checks:
                      - prices(basket)
                      - {for: {items: 'list(combine(string("ab", 2), int(0, 9), Item::new))'}, call: prices(items)}
                  - title: total
                    marks: 1
                    checks:
                      - {call: total(basket), expect: 8}
                      - 'basket.add(new Item("fig", days(Month.MAY))); total(basket)'
                  - title: dearest
                    marks: 1
                    checks:
                      - {call: 'dearest(Map.of("a", 2, "b", 2))', judge: 'Set.of("a", "b").contains(actual.get())'}
                      - dearest(prices)
                  - title: a queue
                    marks: 1
                    checks:
                      - |
                        Line line = new Tail();
                        for (int i = 0; i < 3; i++) { line.join(i); }
                        new int[] {line.length(), Tail.made}
                      - new Tail().length() + Tail.made
                  - title: leaving
                    marks: 1
                    checks: ['Line line = new Tail(); line.join(7); line.leave()']
                other-files: ['*.java']
            """;
    private static final String TILL = """
            package shop;

            import static java.util.stream.Collectors.toMap;
            import java.util.*;
            import shop.stock.Item;

            public class Till {
                static Map<String, Integer> prices(List<Item> items) {
                    return items.stream().collect(toMap(Item::name, Item::price, Till::add));
                }

                private static int add(int a, int b) { return Math.addExact(a, b); }

                static int total(List<Item> items) {
                    int sum = 0;
                    for (int price : prices(items).values()) sum += price;
                    return sum;
                }

                static Optional<String> dearest(Map<String, Integer> prices) {
                    return new TreeSet<>(prices.keySet()).stream().max(Comparator.comparing(prices::get));
                }
            }
            """;
    private static final String ITEM = "package shop.stock;\npublic record Item(String name, int price) {}\n";
    private static final String LINE =
            "package shop;\ninterface Line { void join(int who); int length(); int leave(); }\n";
    private static final String TAIL = """
            package shop;

            class Tail implements Line {
                static int made;
                private final java.util.Deque<Integer> people = new java.util.ArrayDeque<>();
                Tail() { made++; }
                @Override public void join(int who) { people.add(who); }
                @Override public int length() { return people.size(); }
                @Override public int leave() { return people.remove(); }
            }
            """;
    private static final AssignmentMarker MARKER = open("");

    private static String[] files(UnaryOperator<String> change) {
        return new String[] {
            "shop/Till.java",
            change.apply(TILL),
            "shop/stock/Item.java",
            change.apply(ITEM),
            "shop/Line.java",
            change.apply(LINE),
            "shop/Tail.java",
            change.apply(TAIL)
        };
    }

    private static AssignmentMarker open(String top) {
        return open(top + SCHEME, Mode.FINAL);
    }

    private static AssignmentMarker open(String scheme, Mode mode) {
        return Schemes.open(
                Schemes.folder(Stream.concat(Stream.of("assignment.yaml", scheme), Stream.of(files(text -> text)))
                        .toArray(String[]::new)),
                mode);
    }

    private static Result markWith(Marker marker, String piece, String replacement) {
        assertThat(TILL + ITEM + LINE + TAIL).contains(piece);
        return marker.mark(submission(files(text -> text.replace(piece, replacement))));
    }

    @Test
    void aReportGivesTheValueOfAShortInput() {
        assertThat(markWith(MARKER, "int sum = 0;", "int sum = 1;").notes())
                .filteredOn(note -> DefinitionsNote.fileIn(note.message()).isPresent())
                .singleElement()
                .satisfies(note -> assertThat(note.detail())
                        .contains("var prices = prices(basket); // from the reference solution: ", "\"jam\", 5")
                        .containsPattern("solution: .*\"tea\""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            new TreeSet<>(prices.keySet())  | new TreeSet<>(prices.keySet()).descendingSet()  | 1 1 1 1 1 | ~~
            static int total                | private static int total                       | 1 1 1 1 1 | is private
            Till                            | till                                           | 1 1 1 1 1 | is called `till` instead of `Till`
            shop                            | uk.market                                      | 1 1 1 1 1 | in package `uk.market` instead of package `shop`
            import java.util.*;             | import java.util.*; import javafx.Nothing;     | 1 1 1 1 1 | The import on line 4
            public class Till {             | public class Till { static { System.exit(1); } | 1 1 1 1 1 | while the class was loading
            public class Till {             | public class Till { static int n = 1 / 0;      | 1 1 1 1 1 | `n` was left out
            public class Till {             | class Set {} public class Till {               | 1 1 1 1 1 | ~~
            int sum = 0;                    | int sum = 0                                    | 1 0 1 1 1 | `total` was left out because it has a syntax error
            int sum = 0;                    | int\u00A0sum = 0; | 1 1 1 1 1 | holds no-break spaces
            int sum = 0;                    | int sum;                                       | 1 0 1 1 1 | might not have been initialized
            int sum = 0;                    | int sum = 0; if (sum > 0) {                    | 1 0 1 1 1 | `total` was left out
            static int total(List<Item> items) { | static int total(List<Item> items, char marker) { oops(); | 1 0 1 1 1 | `total` was left out
            static int total                | static int totall                              | 1 0 1 1 1 | is the name misspelt?
            static Optional<String> dearest | Optional<String> dearest                       | 1 1 0 1 1 | Expected `static Optional<String> dearest
            @Override public int leave() { return people.remove(); } | ~~                    | 1 1 1 1 0 | `Tail` does not implement `leave`
            public int leave()              | public long leave()                            | 1 1 1 1 0 | `leave` was left out
            Item::price, Till::add          | item -> 0, Till::add                           | 0 1 1 1 1 | ~~
            """)
    void aChangeCostsOnlyWhatDependsOnIt(String piece, String replacement, String marks, String note) {
        Result result = markWith(MARKER, piece, replacement);

        assertThat(marks(result)).as(result.toString()).isEqualTo(marks);
        assertThat(notes(result)).contains(note);
    }

    @Test
    void aMergeConflictCostsOnlyItsMethod() {
        Result result = markWith(
                MARKER,
                "int sum = 0;",
                "\n<<<<<<< HEAD\n        int sum = 0;\n=======\n        int sum = 1;\n>>>>>>> other\n");

        assertThat(marks(result)).isEqualTo("1 0 1 1 1");
        assertThat(notes(result)).contains("`total` was left out because it holds an unresolved merge conflict");
    }

    @Test
    void workInOneFolderAndNoPackageIsMarked() {
        String[] files = files(text -> text.replaceAll("(package|import) shop.*;", ""));
        IntStream.range(0, 4).forEach(i -> files[2 * i] = files[2 * i].replaceFirst(".*/", "handed in/"));

        assertThat(marks(MARKER.mark(submission(files)))).isEqualTo("1 1 1 1 1");
    }

    @Test
    void aFailureIsShownAsJava() {
        Result result = markWith(MARKER, "Till::add", "(a, b) -> a");
        CheckResult check = result.tasks().get(0).checks().get(1);

        assertThat(check.call()).matches("prices\\(List\\.of\\(new Item\\(\"[ab]{2}\", \\d\\).*");
        assertThat(check.expected()).startsWith("Map.of(\"");
        assertThat(notes(result)).contains("List<Item> basket =", "var prices = prices(basket);");
    }

    @Test
    void staticStateDoesNotPassFromCheckToCheck() {
        assertThat(markWith(MARKER, "made++", "made += 1").tasks().get(3).checks())
                .extracting(CheckResult::actual)
                .containsExactly("new int[] {3, 1}", "1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rules: [no-loops]           | 1 0 1 1 1 | `total` was left out because it uses a loop
            rules: [no-streams]         | 0 1 0 1 1 | `prices` was left out because it uses a stream
            rules: [no-mutable-statics] | 1 1 1 0 0 | `made` was left out because it is static and not final
            rules: [no-public-fields]   | 1 1 1 1 1 | ''
            rules: [no-recursion]       | 1 1 1 1 1 | ''
            banned: [java.util.TreeSet] | 1 1 0 1 1 | which this assignment bans
            """)
    @Tag("slow")
    void aRuleCostsTheTasksThatBreakIt(String rule, String marks, String note) {
        Result result = markWith(open(rule + "\n"), "made++", "++made");

        assertThat(marks(result)).as(notes(result)).isEqualTo(marks);
        assertThat(notes(result)).contains(note);
    }

    @Test
    void recursionThroughAHelperAndAPublicFieldAreFound() {
        Marker strict = open("rules: [no-recursion, no-public-fields]\n");

        assertThat(notes(markWith(
                        strict,
                        "return people.size(); }",
                        "return count(); } int count() { return people.isEmpty() ? length() : 1; }")))
                .contains("`length` was left out because it is recursive");
        assertThat(notes(markWith(strict, "static int made;", "public static int made;")))
                .contains("`made` was left out because it is public and not final");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            - dearest(prices)       | - dearest(price)                       | assignment.yaml:26: this does not compile against the reference
            prices: prices(basket)  | prices: new TreeMap<>(prices(basket))  | assignment.yaml:10: an input cannot be sent as a java.util.TreeMap
            - dearest(prices)       | - new Tail()                           | make it a record
            language: java 17       | language: java 99                      | Set JAVA_HOME to JDK 99
            """)
    void aFaultOfTheSchemeIsNamed(String piece, String replacement, String message) {
        assertThatThrownBy(() -> open(edited(SCHEME, piece, replacement), Mode.FINAL))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
