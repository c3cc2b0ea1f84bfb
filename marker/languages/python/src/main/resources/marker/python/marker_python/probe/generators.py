"""The names that a check's `for` sees. Kits rest on what these draw from a seed, on every version of Python."""

from __future__ import annotations

import _random

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable
    from typing import Any

_USUAL_LENGTH = 12
_ATTEMPTS = 200
_GROWING_SHARE = 0.7
_UNCHANGING = (int, float, str, bool, bytes, type(None))


class NothingToDraw(Exception):
    """A generator finds nothing to give."""


class Chance:
    """The source of one case's inputs. Its size runs from just above 0 for the first case to 1 for the last ones."""

    def __init__(self, seed: int, index: int, case_count: int) -> None:
        # Before Python 3.11, the constructor reads its argument in another way.
        self._random = _random.Random(0)
        self._random.seed((seed + index) & 0xFFFFFFFFFFFFFFFF)
        self.size = min(1.0, (index + 1) / (_GROWING_SHARE * case_count))

    def below(self, count: int) -> int:
        return self._random.getrandbits(count.bit_length() + 32) % count

    def fraction(self) -> float:
        return self._random.random()


class Gen:
    def __init__(self, make: Callable[[Chance, float], Any]) -> None:
        self.make = make

    def map(self, function: Callable[[Any], Any]) -> Gen:
        return Gen(lambda chance, size: function(self.make(chance, size)))

    def flat_map(self, function: Callable[[Any], Gen]) -> Gen:
        return Gen(lambda chance, size: lift(function(self.make(chance, size))).make(chance, size))

    flatMap = flat_map

    def filter(self, wanted: Callable[[Any], object]) -> Gen:
        """Later attempts are larger, since what is wanted may not come in small sizes."""

        def make(chance: Chance, size: float) -> Any:
            for attempt in range(_ATTEMPTS):
                candidate = self.make(chance, min(1.0, size + 2 * attempt / _ATTEMPTS))
                if wanted(candidate):
                    return candidate
            raise NothingToDraw

        return Gen(make)


def lift(value: Any) -> Gen:
    return value if isinstance(value, Gen) else Gen(lambda _chance, _size: copied(value))


def copied(value: Any) -> Any:
    """A function that changes its argument must not change what later cases draw."""
    if type(value) in _UNCHANGING:
        return value
    return __import__("copy").deepcopy(value)


def whole(low: int, high: int) -> Gen:
    """The ends come up often, since that is where mistakes are. Otherwise small sizes keep near zero."""

    def make(chance: Chance, size: float) -> int:
        _require(low <= high)
        if chance.below(10) == 0:
            return (low, high)[chance.below(2)]
        centre = min(max(0, low), high)
        reach = max(8, (high - low) * int(size * size * 1000) // 1000)
        start = max(low, centre - reach)
        return start + chance.below(min(high, centre + reach) - start + 1)

    return Gen(make)


def real(low: float, high: float) -> Gen:
    """Rounded to a few digits where the range allows, so that a failing input is easy to read."""

    def make(chance: Chance, _size: float) -> float:
        _require(low <= high)
        if chance.below(10) == 0:
            return float((low, high)[chance.below(2)])
        exact = low + chance.fraction() * (high - low)
        return exact if high - low < 1 else float(max(low, min(high, round(exact, 3))))

    return Gen(make)


def pick(items: Iterable[Any]) -> Gen:
    choices = list(items)

    def make(chance: Chance, _size: float) -> Any:
        _require(bool(choices))
        return copied(choices[chance.below(len(choices))])

    return Gen(make)


def list_of(item: Gen, least: int | None = None, most: int | None = None) -> Gen:
    return Gen(lambda chance, size: [item.make(chance, size) for _ in range(_length(least, most, chance, size))])


def string(alphabet: str, least: int | None = None, most: int | None = None) -> Gen:
    return list_of(pick(alphabet), least, most).map("".join)


def distinct(item: Gen, least: int | None = None, most: int | None = None) -> Gen:
    def make(chance: Chance, size: float) -> list[Any]:
        length = _length(least, most, chance, size)
        items: list[Any] = []
        for _ in range(20 * length):
            if len(items) < length and (candidate := item.make(chance, size)) not in items:
                items.append(candidate)
        _require(len(items) >= (least or 0))
        return items

    return Gen(make)


def dict_of(key: Gen, value: Any, least: int | None = None, most: int | None = None) -> Gen:
    keys = distinct(key, least, most)
    return Gen(lambda chance, size: {each: lift(value).make(chance, size) for each in keys.make(chance, size)})


def tuple_of(*items: Any) -> Gen:
    return Gen(lambda chance, size: tuple(lift(item).make(chance, size) for item in items))


def any_of(*generators: Any) -> Gen:
    return Gen(lambda chance, size: lift(generators[chance.below(len(generators))]).make(chance, size))


def option(item: Gen) -> Gen:
    return Gen(lambda chance, size: None if chance.below(4) == 0 else item.make(chance, size))


def recursive(leaf: Gen, branch: Callable[[Gen], Gen]) -> Gen:
    def up_to(depth: int) -> Gen:
        def make(chance: Chance, size: float) -> Any:
            return (leaf if depth == 0 or chance.below(4) == 0 else branch(up_to(depth - 1))).make(chance, size)

        return Gen(make)

    return Gen(lambda chance, size: up_to(-int(-size * 5 // 1)).make(chance, size))


def _length(least: int | None, most: int | None, chance: Chance, size: float) -> int:
    low, high = (0, _USUAL_LENGTH) if least is None else (least, least if most is None else most)
    _require(0 <= low <= high)
    return low + chance.below(-int(-(high - low) * size // 1) + 1)


def _require(possible: bool) -> None:
    if not possible:
        raise NothingToDraw


def _or_built_in(generator: Callable[..., Gen], built_in: Any, fits: Callable[..., bool]) -> Callable[..., Any]:
    """Its arguments show which of the two a call means."""
    return lambda *given, **named: generator(*given, **named) if fits(*given) else built_in(*given, **named)


def _two_numbers(*given: object) -> bool:
    return len(given) == 2 and all(isinstance(each, (int, float)) for each in given)


def _of_a_generator(*given: object) -> bool:
    return any(isinstance(each, Gen) for each in given)


BY_NAME: dict[str, Callable[..., Any]] = {
    "int": _or_built_in(whole, int, _two_numbers),
    "long": whole,
    "float": _or_built_in(real, float, _two_numbers),
    "double": real,
    "bool": _or_built_in(lambda: pick([False, True]), bool, lambda *given: not given),
    "char": pick,
    "string": string,
    "list": _or_built_in(list_of, list, _of_a_generator),
    "set": _or_built_in(lambda *given: distinct(*given).map(set), set, _of_a_generator),
    "map": _or_built_in(dict_of, map, _of_a_generator),
    "dict": _or_built_in(dict_of, dict, _of_a_generator),
    "tuple": _or_built_in(tuple_of, tuple, _of_a_generator),
    "combine": lambda *given: tuple_of(*given[:-1]).map(lambda parts: given[-1](*parts)),
    "option": option,
    "pick": pick,
    "oneOf": lambda *items: pick(items),
    "one_of": lambda *items: pick(items),
    "anyOf": any_of,
    "any_of": any_of,
    "sample": lambda items, least, most: distinct(pick(items), least, most),
    "recursive": recursive,
}
