package marker.scala.drafting;

/** How widely drafted inputs range. A solution is tried on each in turn, until it answers every input. */
enum Spread {
    WIDE("int(-20, 100)", "string(\"abcAB1 ,\", 0, 12)", 0, 12),
    NOT_NEGATIVE("int(0, 20)", "string(\"abc\", 0, 8)", 0, 8),
    POSITIVE("int(1, 20)", "string(\"abc\", 1, 8)", 1, 8),
    SMALL("int(1, 4)", "string(\"abc\", 5)", 5, 5);

    final String numbers;
    final String texts;
    final String lengths;

    Spread(String numbers, String texts, int shortest, int longest) {
        this.numbers = numbers;
        this.texts = texts;
        this.lengths = shortest + ", " + longest;
    }
}
