import java.util.List;

public class Library {
    public void add(Item item) {
        throw new UnsupportedOperationException("not written yet");
    }

    public List<String> available() {
        throw new UnsupportedOperationException("not written yet");
    }

    public void lend(String title) throws LoanException {
        throw new UnsupportedOperationException("not written yet");
    }

    public int giveBack(String title, int daysLate) throws LoanException {
        throw new UnsupportedOperationException("not written yet");
    }
}
