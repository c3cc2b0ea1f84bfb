/** Something that a library can lend. This file is given: do not change it. */
public interface Item {
    /** The title, by which the library knows the item. */
    String getTitle();

    /** The fine in pence for bringing the item back so many days late. */
    int fine(int daysLate);
}
