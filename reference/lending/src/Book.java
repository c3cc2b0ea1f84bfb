public class Book implements Item {
    private static final int PENCE_A_DAY = 20;
    private static final int LARGEST_FINE = 450;

    private final String title;
    private final String author;

    public Book(String title, String author) {
        if (title.isEmpty()) {
            throw new IllegalArgumentException("A book needs a title");
        }
        this.title = title;
        this.author = author;
    }

    @Override
    public String getTitle() {
        return title;
    }

    @Override
    public int fine(int daysLate) {
        return Math.min(Math.max(daysLate, 0) * PENCE_A_DAY, LARGEST_FINE);
    }

    @Override
    public String toString() {
        return title + " by " + author;
    }
}
