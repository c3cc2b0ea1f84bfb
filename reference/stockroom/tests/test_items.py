import pytest

from shop.items import price_of


@pytest.mark.parametrize("count, pence", [(0, 0), (1, 120), (2, 240), (3, 240)])
def test_every_third_item_is_free(tea, count, pence):
    assert price_of(tea, count) == pence


@pytest.mark.hidden
def test_a_large_order(tea):
    assert price_of(tea, 11) == 960
