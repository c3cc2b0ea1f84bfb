"""What stands in the place of the definitions that the marker has left out. Edited files call it as `_marker_`."""

from __future__ import annotations

import builtins
import os
import sys

from marker_python.probe import faults

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any, NoReturn

_EXIT_CODE = 125
_USES = (
    "call getitem setitem delitem iter next reversed len contains bool int float complex index str format hash "
    "eq ne lt le gt ge neg pos abs invert round enter exit mro_entries instancecheck fspath setattr"
)
_OPERATORS = "add sub mul matmul truediv floordiv mod divmod pow and or xor lshift rshift"


def install() -> None:
    vars(builtins)["_marker_"] = sys.modules[__name__]


def install_in_a_program(record: str) -> None:
    """A program that runs in a process of its own says in that file what it has reached."""

    def stop(fault: faults.Fault) -> NoReturn:
        try:
            sys.stdout.flush()
            with open(record, "w") as file:
                file.write(fault.type_name)
        finally:
            os._exit(_EXIT_CODE)

    faults.stop = stop
    install()


class Value:
    """Any use of it reports its definition's number, or else the fault that kept its name from being set."""

    _fault: faults.Fault

    def __init__(self, cause: int | faults.Fault) -> None:
        vars(self)["_fault"] = faults.Fault(faults.WITHHELD, str(cause)) if isinstance(cause, int) else cause

    def __getattr__(self, name: str) -> NoReturn:
        # Libraries look for such names on whatever they find in a class or a module.
        if name.startswith("_"):
            raise AttributeError(name)
        self.use()

    def use(self, *_arguments: object, **_keywords: object) -> NoReturn:
        fault = self._fault
        faults.stop(faults.Fault(fault.kind, fault.type_name, fault.message, fault.trace or faults.here()))


for _name in [*_USES.split(), *(side + operator for operator in _OPERATORS.split() for side in ("", "r"))]:
    setattr(Value, f"__{_name}__", Value.use)


def function(number: int) -> Callable[..., NoReturn]:
    def stand_in(*_arguments: object, **_keywords: object) -> NoReturn:
        Value(number).use()

    return stand_in


def values(number: int, names: str, imports: tuple[str, ...] = ()) -> list[object]:
    """The values of the names that a statement would have set. A name that has a value keeps it.

    The imports are those of the statement, one by one, so that one bad name does not take the others with it.
    """
    caller = sys._getframe(1)
    for statement in imports:
        try:
            exec(statement, caller.f_globals, caller.f_locals)
        except Exception:
            continue
    return [caller.f_locals.get(name, Value(number)) for name in names.split()]


def lent(name: str, source: str, others: str) -> object:
    """A function of the reference. The `others` are the names that it must take from the student's module."""
    theirs = sys._getframe(1).f_globals

    class Builtins(dict):  # type: ignore[type-arg]
        def __missing__(self, missing: str) -> Any:
            return theirs[missing]

    usual = Builtins({word: value for word, value in vars(builtins).items() if word not in others.split()})
    own = {"__builtins__": usual, "__name__": theirs["__name__"], "__package__": theirs["__package__"]}
    exec(compile(source, "<reference>", "exec", dont_inherit=True), own)
    return own[name]
