"""Turns objects into data. They are read through the built-in types, so no method of a subclass is asked."""

from __future__ import annotations

import sys

from marker_python import wire
from marker_python.probe import faults, left_out, tags

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import Any

_MAX_DEPTH = 1000
_MAX_ITEMS = 1_000_000
_MAX_BYTES = 16 << 20
_MAX_NUMBER_BYTES = 1 << 16
_CALLS_FOR_A_LEVEL = 4
_BIG = bytes([tags.WHOLE, tags.BIG])
_SET_VIEWS = (type({}.keys()), type({}.items()))  # type: ignore[var-annotated]
_SEQUENCE_VIEWS = (range, type({}.values()))  # type: ignore[var-annotated]
_DATES = {
    "datetime": "year month day hour minute second microsecond",
    "date": "year month day",
    "time": "hour minute second microsecond",
    "timedelta": "days seconds microseconds",
}


class _WouldBeUsedUp(Exception):
    pass


def capture_unchanged(value: object) -> bytes | None:
    """None for a value that is too large, or that cannot be read without using it up."""
    try:
        return capture(value, uses_up=False)
    except (_WouldBeUsedUp, faults.TooLarge):
        return None


def capture(value: object, uses_up: bool = True) -> bytes:
    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(limit + _CALLS_FOR_A_LEVEL * _MAX_DEPTH)
    try:
        capturing = _Capture(uses_up)
        capturing.add(value, 0)
        return bytes(capturing.out)
    finally:
        sys.setrecursionlimit(limit)


def _is(kind: type, module: str, name: str) -> bool:
    """A value cannot be of a library's class unless that library is loaded, so none is loaded to find out."""
    base = getattr(sys.modules.get(module), name, None)
    return isinstance(base, type) and base in kind.__mro__


def _signed(number: int) -> bytes:
    length = number.bit_length() // 8 + 1
    if length > _MAX_NUMBER_BYTES:
        raise faults.TooLarge("holds a number of more than 64 kB")
    return wire.blob(number.to_bytes(length, "big", signed=True))


class _Capture:
    def __init__(self, uses_up: bool) -> None:
        self.uses_up = uses_up
        self.out = bytearray()
        self.items = 0

    def add(self, value: Any, depth: int) -> None:
        self.items += 1
        if depth >= _MAX_DEPTH:
            raise faults.TooLarge("is nested more than 1,000 deep, or holds itself")
        if self.items >= _MAX_ITEMS:
            raise faults.TooLarge("has more than 1,000,000 items")
        kind = type(value)
        if kind is int:
            self.out += _BIG + _signed(value)
        elif kind is str:
            if len(self.out) + len(value) > _MAX_BYTES:
                raise faults.TooLarge("is larger than 16 MB")
            self.out.append(tags.TEXT)
            self.out += wire.text(value)
        elif kind is list:
            self._all(bytes([tags.SEQUENCE]) + wire.text("list"), value, depth)
        elif kind is bool:
            self.out += bytes([tags.WHOLE, tags.BOOLEAN, 1, value])
        elif kind is float:
            bits = memoryview(bytearray(8))
            bits.cast("d")[0] = value
            self.out += bytes([tags.REAL]) + wire.number(bits.cast("Q")[0]) + b"\0"
        elif value is None:
            self._product(tags.NONE, [], depth, applied=False)
        elif not (self._of_a_library(value, kind, depth) or self._built_in(value, kind, depth)):
            self._other(value, kind, depth)
        if len(self.out) > _MAX_BYTES:
            raise faults.TooLarge("is larger than 16 MB")

    def _built_in(self, value: Any, kind: type, depth: int) -> bool:
        bases = kind.__mro__
        if dict in bases:
            entries = list(dict.items(value))
            self.out += bytes([tags.MAP]) + wire.number(len(entries))
            for key, item in entries:
                self.add(key, depth + 1)
                self.add(item, depth + 1)
        elif tuple in bases:
            self._product(tags.TUPLE, tuple.__iter__(value), depth)
        elif set in bases or frozenset in bases:
            self._all(bytes([tags.SET]), (set if set in bases else frozenset).__iter__(value), depth)
        elif list in bases:
            self.add(list.copy(value), depth)
        elif int in bases:
            self.add(int.__add__(value, 0), depth)
        elif float in bases:
            self.add(float.__mul__(value, 1.0), depth)
        elif str in bases:
            self.add("".join(str.__iter__(value)), depth)
        elif bytes in bases or bytearray in bases or kind is memoryview:
            self._product("bytes", [str(memoryview(value).tobytes(), "latin-1")], depth)
        elif kind is complex and value.imag:
            self._product("complex", [value.real, value.imag], depth)
        elif kind is complex:
            self.add(value.real, depth)
        else:
            return False
        return True

    def _of_a_library(self, value: Any, kind: type, depth: int) -> bool:
        if kind in (dict, tuple, set):
            return False
        if _is(kind, "enum", "Enum"):
            name = f"{kind.__name__}.{value._name_ or value._value_}"
            if int in kind.__mro__ or str in kind.__mro__:
                self._label("enum " + name)
                return self._built_in(value, kind, depth + 1)
            self._product(name, [], depth, applied=False)
        elif tuple in kind.__mro__ and hasattr(kind, "_fields"):
            self._label(" ".join(["namedtuple", kind.__name__, *value._fields]))
            return self._built_in(value, kind, depth + 1)
        elif hasattr(kind, "__dataclass_fields__"):
            fields = [field.name for field in sys.modules["dataclasses"].fields(value) if field.compare]
            self._label(" ".join(["dataclass", *fields]))
            self._product(kind.__name__, [getattr(value, field) for field in fields], depth + 1)
        elif _is(kind, "numpy", "ndarray") or _is(kind, "numpy", "generic"):
            if _is(kind, "numpy", "ndarray"):
                self._label(f"numpy {value.dtype}")
            # A long double has no plain form, and stays what it is.
            plain = value.tolist()
            self.add(float(value) if type(plain) is kind else plain, depth + 1)
        elif _is(kind, "decimal", "Decimal"):
            self._decimal(value, depth)
        elif _is(kind, "fractions", "Fraction"):
            self._fraction(int(value.numerator), int(value.denominator), depth)
        elif _is(kind, "pathlib", "PurePath"):
            self._product("Path", [str(value)], depth)
        elif _is(kind, "collections", "Counter"):
            self._label("Counter")
            return self._built_in(value, kind, depth + 1)
        else:
            name = next((name for name in _DATES if _is(kind, "datetime", name)), "")
            if name:
                offset = [value.utcoffset()] if getattr(value, "tzinfo", None) else []
                self._product(name, [*(getattr(value, field) for field in _DATES[name].split()), *offset], depth)
            return bool(name)
        return True

    def _other(self, value: Any, kind: type, depth: int) -> None:
        if kind is left_out.Value:
            value.use()
        elif hasattr(kind, "__next__") and not self.uses_up:
            raise _WouldBeUsedUp
        elif issubclass(kind, _SET_VIEWS):
            self._all(bytes([tags.SET]), value, depth)
        elif _is(kind, "collections", "deque"):
            self._all(bytes([tags.SEQUENCE]) + wire.text("deque"), value, depth)
        elif issubclass(kind, _SEQUENCE_VIEWS) or hasattr(kind, "__next__") or _is(kind, "array", "array"):
            self._all(bytes([tags.SEQUENCE]) + wire.text("list"), value, depth)
        elif any(_is(kind, "collections", name) for name in ("UserDict", "UserList", "UserString")):
            self.add(value.data, depth + 1)
        elif kind is type(type.__dict__) or _is(kind, "collections", "ChainMap"):
            self.add(dict(value), depth + 1)
        else:
            is_a_function = kind.__name__ in ("function", "method", "builtin_function_or_method")
            self.out += bytes([tags.OPAQUE]) + wire.text("function" if is_a_function else kind.__name__ + " object")

    def _decimal(self, value: Any, depth: int) -> None:
        if not value.is_finite():
            self.add(float(value), depth)
            return
        sign, digits, exponent = value.as_tuple()
        if abs(exponent) > _MAX_NUMBER_BYTES or len(digits) > 2 * _MAX_NUMBER_BYTES:
            raise faults.TooLarge("holds a number of more than 64 kB")
        whole = int(sys.modules["decimal"].Decimal((sign, digits, 0)))
        self.out += bytes([tags.DECIMAL]) + _signed(whole) + wire.number(-exponent)

    def _fraction(self, numerator: int, denominator: int, depth: int) -> None:
        """It equals a whole number or a float only if it is exactly that."""
        exact = max(abs(numerator), denominator) < 1 << 53 and denominator & (denominator - 1) == 0
        if denominator == 1 or exact:
            self._label("Fraction")
            self.add(numerator if denominator == 1 else numerator / denominator, depth + 1)
        else:
            self._product("Fraction", [numerator, denominator], depth)

    def _label(self, label: str) -> None:
        self.items += 1
        self.out += bytes([tags.LABELLED]) + wire.text(label)

    def _product(self, name: str, fields: Iterable[object], depth: int, applied: bool = True) -> None:
        self._all(bytes([tags.PRODUCT]) + wire.text(name) + wire.flag(applied), fields, depth)

    def _all(self, start: bytes, items: Iterable[object], depth: int) -> None:
        """A generator may give one object again and again and change it in between, so each is captured as it comes."""
        self.out += start
        place = len(self.out)
        count = 0
        for item in items:
            self.add(item, depth + 1)
            count += 1
        self.out[place:place] = wire.number(count)
