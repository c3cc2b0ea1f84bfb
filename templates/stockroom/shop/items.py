from dataclasses import dataclass


@dataclass(frozen=True)
class Item:
    name: str
    pence: int


def price_of(item, count):
    raise NotImplementedError
