import java.util.ArrayList;
import java.util.List;

public class Library {
    private final List<Item> items = new ArrayList<>();
    private final List<Item> onLoan = new ArrayList<>();

    public void add(Item item) {
        items.add(item);
    }

    public List<String> available() {
        List<String> titles = new ArrayList<>();
        for (Item item : items) {
            if (!onLoan.contains(item)) {
                titles.add(item.getTitle());
            }
        }
        return titles;
    }

    public void lend(String title) throws LoanException {
        Item item = find(title);
        if (onLoan.contains(item)) {
            throw new LoanException(title + " is already on loan");
        }
        onLoan.add(item);
    }

    public int giveBack(String title, int daysLate) throws LoanException {
        Item item = find(title);
        if (!onLoan.remove(item)) {
            throw new LoanException(title + " is not on loan");
        }
        return item.fine(daysLate);
    }

    private Item find(String title) throws LoanException {
        for (Item item : items) {
            if (item.getTitle().equals(title)) {
                return item;
            }
        }
        throw new LoanException("There is no " + title);
    }
}
