public class Book implements Item {
    private String title;
    private String author;

    public Book(String title, String author) {
        if (title.equals("")) {
            throw new IllegalArgumentException();
        }
        this.title = title;
        this.author = author;
    }

    public String getTitle() {
        return title;
    }

    public int fine(int daysLate) {
        if (daysLate <= 0) {
            return 0;
        }
        int fine = daysLate * 20;
        if (fine > 450) {
            fine = 450;
        }
        return fine;
    }

    public String toString() {
        return title + " by " + author;
    }
}
