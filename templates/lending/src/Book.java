public class Book implements Item {
    public Book(String title, String author) {
        throw new UnsupportedOperationException("not written yet");
    }

    @Override
    public String getTitle() {
        throw new UnsupportedOperationException("not written yet");
    }

    @Override
    public int fine(int daysLate) {
        throw new UnsupportedOperationException("not written yet");
    }
}
