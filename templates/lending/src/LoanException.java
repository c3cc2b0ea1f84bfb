/** The library cannot lend an item, or cannot take it back. This file is given: do not change it. */
public class LoanException extends Exception {
    public LoanException(String message) {
        super(message);
    }
}
