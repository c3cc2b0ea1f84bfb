package marker.engine.result;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** How a person marks one task. With no items, they type the mark. */
public record Rubric(List<Item> items) {
    /**
     * A level or a deduction.
     *
     * @param id what hand marks remember it by
     * @param criterion the levels of one criterion exclude each other; empty for a deduction, or where there is one criterion
     * @param marks what a level earns, or a deduction costs
     */
    public record Item(String id, String criterion, String title, BigDecimal marks, boolean deduction) {
        public Item worth(BigDecimal value) {
            return new Item(id, criterion, title, value, deduction);
        }

        /** Such as "Structure: Clear". */
        public String fullTitle() {
            return criterion.isEmpty() ? title : criterion + ": " + title;
        }
    }

    public Rubric {
        items = List.copyOf(items);
    }

    public Optional<Item> item(String id) {
        return items.stream().filter(item -> item.id().equals(id)).findFirst();
    }

    /** Those that have levels, in order. */
    public List<String> criteria() {
        return items.stream()
                .filter(item -> !item.deduction())
                .map(Item::criterion)
                .distinct()
                .toList();
    }
}
