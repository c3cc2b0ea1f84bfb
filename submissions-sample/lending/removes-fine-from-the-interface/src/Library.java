import java.util.*;

public class Library {
    private HashMap<String, Item> shelf = new HashMap<>();
    private HashMap<String, Item> out = new HashMap<>();

    public void add(Item item) {
        shelf.put(item.getTitle(), item);
    }

    public List<String> available() {
        return new ArrayList<>(shelf.keySet());
    }

    public void lend(String title) throws LoanException {
        if (!shelf.containsKey(title)) {
            throw new LoanException("not on the shelf");
        }
        out.put(title, shelf.remove(title));
    }

    public int giveBack(String title, int daysLate) throws LoanException {
        if (!out.containsKey(title)) {
            throw new LoanException("not out");
        }
        Item item = out.remove(title);
        shelf.put(title, item);
        return daysLate * 20;
    }
}
