"""Turns data back into objects, for a scheme's inputs and judges."""

from __future__ import annotations

from marker_python import wire
from marker_python.probe import modules, tags

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def rebuild(data: bytes) -> Any:
    return _value(wire.Reader(data))


def _value(reader: wire.Reader, as_a_key: bool = False, label: str = "") -> Any:
    tag = reader.tag()
    if tag == tags.WHOLE:
        kind, number = reader.tag(), _signed(reader)
        return bool(number) if kind == tags.BOOLEAN and number in (0, 1) else number
    if tag == tags.REAL:
        bits = memoryview(bytearray(8))
        bits.cast("q")[0] = reader.number()
        reader.flag()
        return bits.cast("d")[0]
    if tag == tags.DECIMAL:
        decimal = __import__("decimal").Decimal
        return decimal((*decimal(_signed(reader)).as_tuple()[:2], -reader.number()))
    if tag == tags.BOOL:
        return reader.flag()
    if tag == tags.TEXT:
        return reader.text()
    if tag == tags.SEQUENCE:
        is_a_deque, items = reader.text() == "deque", _values(reader, as_a_key)
        return __import__("collections").deque(items) if is_a_deque else tuple(items) if as_a_key else items
    if tag == tags.SET:
        return (frozenset if as_a_key else set)(_values(reader, True))
    if tag == tags.MAP:
        return {_value(reader, True): _value(reader) for _ in range(reader.number())}
    if tag == tags.PRODUCT:
        return _product(reader.text(), reader.flag(), _values(reader, as_a_key), label.split())
    if tag == tags.LABELLED:
        label = reader.text()
        return _labelled(label.split(), _value(reader, as_a_key, label))
    raise TypeError("the value is not data")


def _values(reader: wire.Reader, as_keys: bool) -> list[Any]:
    return [_value(reader, as_keys) for _ in range(reader.number())]


def _signed(reader: wire.Reader) -> int:
    return int.from_bytes(reader.blob(), "big", signed=True)


def _product(name: str, applied: bool, fields: list[Any], label: list[str]) -> Any:
    if name == tags.TUPLE:
        return tuple(fields)
    if name == tags.NONE:
        return None
    if not applied:
        return _member(name)
    if label[:1] == ["dataclass"]:
        return _dataclass(name, dict(zip(label[1:], fields)))
    if name == "bytes":
        return fields[0].encode("latin-1")
    if name in ("datetime", "time") and not isinstance(fields[-1], int):
        fields[-1] = __import__("datetime").timezone(fields[-1])
    if name in ("datetime", "date", "time", "timedelta"):
        return getattr(__import__("datetime"), name)(*fields)
    library = {"complex": "builtins", "Fraction": "fractions", "Path": "pathlib"}.get(name)
    if library is None:
        raise TypeError(f"there is no class {name}")
    return getattr(__import__(library), name)(*fields)


def _labelled(label: list[str], value: Any) -> Any:
    if label[0] == "enum":
        return _member(label[1], value)
    if label[0] == "namedtuple":
        own = _own_class(label[1], "_fields")
        return (own or __import__("collections").namedtuple(label[1], label[2:], rename=True))._make(value)
    if label[0] == "numpy":
        return __import__("numpy").array(value, dtype=label[1])
    if label[0] == "Fraction":
        return __import__("fractions").Fraction(value)
    return __import__("collections").Counter(value) if label[0] == "Counter" else value


def _dataclass(name: str, fields: dict[str, Any]) -> Any:
    """No method of the class runs. A judge that does not have the class gets one with the same fields."""
    own = _own_class(name, "__dataclass_fields__")
    if own is None:
        if (name, *fields) not in _made:
            _made[(name, *fields)] = __import__("dataclasses").make_dataclass(name, list(fields), unsafe_hash=True)
        own = _made[(name, *fields)]
    instance = object.__new__(own)
    for field, value in fields.items():
        object.__setattr__(instance, field, value)
    return instance


_made: dict[tuple[str, ...], type] = {}


def _member(name: str, otherwise: object = None) -> Any:
    enumeration, _, member = name.partition(".")
    own = _own_class(enumeration, "__members__")
    if own is None or member not in own.__members__:
        return name if otherwise is None else otherwise
    return own[member]


def _own_class(name: str, sign: str) -> Any:
    classes = (vars(module).get(name) for module in modules.all_loaded())
    return next((found for found in classes if isinstance(found, type) and hasattr(found, sign)), None)
