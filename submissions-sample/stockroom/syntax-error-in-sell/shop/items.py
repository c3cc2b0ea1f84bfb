from dataclasses import dataclass


@dataclass(frozen=True)
class Item:
    name: str
    pence: int


def price_of(item, count):
    free = count // 3
    return item.pence * (count - free)
