import pytest

from shop.items import Item
from shop.stock import OutOfStock


class TestAdding:
    def test_counts_add_up(self, stock, tea):
        stock.add(tea, 1)
        assert stock.count_of(tea) == 6

    def test_an_unknown_item_has_none(self, stock):
        assert stock.count_of(Item("jam", 200)) == 0

    def test_a_count_must_be_positive(self, stock, tea):
        with pytest.raises(ValueError):
            stock.add(tea, 0)


class TestSelling:
    def test_a_sale_gives_its_price_and_lowers_the_count(self, stock, tea):
        assert stock.sell(tea, 2) == 240
        assert stock.count_of(tea) == 3

    def test_too_many_are_refused(self, stock, tea):
        with pytest.raises(OutOfStock):
            stock.sell(tea, 6)
        assert stock.count_of(tea) == 5

    @pytest.mark.hidden
    def test_all_can_be_sold(self, stock, tea):
        stock.sell(tea, 5)
        assert stock.count_of(tea) == 0
