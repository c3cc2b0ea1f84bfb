/** Something that a library can lend. This file is given: do not change it. */
public interface Item {
    /** The title, by which the library knows the item. */
    String getTitle();
}
