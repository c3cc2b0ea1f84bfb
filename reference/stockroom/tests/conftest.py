import pytest

from shop.items import Item
from shop.stock import Stock


@pytest.fixture
def tea():
    return Item("tea", 120)


@pytest.fixture
def stock(tea):
    stock = Stock()
    stock.add(tea, 5)
    return stock
