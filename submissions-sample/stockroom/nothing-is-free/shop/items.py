from dataclasses import dataclass


@dataclass(frozen=True)
class Item:
    name: str
    pence: int


def price_of(item, count):
    free = 0
    return item.pence * (count - free)
