"""Runs the methods that the compiler made of a scheme's checks."""

from __future__ import annotations

import builtins

from marker_python import steps, wire
from marker_python.probe import faults, generators, modules, tags
from marker_python.probe.capture import capture
from marker_python.probe.rebuild import rebuild

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from types import CodeType
    from typing import Any

    from marker_python.probe.watching import Watch

_JUDGED = {"expected": "the expected value", "actual": "the actual value"}


class Run:
    """The fields of a request to run some cases."""

    def __init__(self, reader: wire.Reader) -> None:
        self.unit = reader.text()
        self.method = reader.text()
        self.stack_bytes = reader.number()
        self.seed = reader.number()
        self.case_count = reader.number()
        self.cases = [reader.number() for _ in range(reader.number())]
        self.shows_draws = reader.flag()


class _Surroundings(dict):  # type: ignore[type-arg]
    """Where a check looks for the names that it does not define: in the solution, and then among the built-in ones.

    It takes from the solution only the names that the reference has. So a student's own `max` changes no check, and a
    built-in `sum` does not stand in for one that was to be written.
    """

    def __init__(self, files_by_name: dict[str, str]) -> None:
        super().__init__(vars(builtins))
        self[steps.GENERATORS] = generators.BY_NAME
        self._modules = {name: vars(modules.load(path)) for name, path in files_by_name.items()}
        for name in files_by_name:
            self.pop(name, None)

    def __missing__(self, name: str) -> Any:
        module = self._modules[name]
        if name not in module:
            faults.stop(faults.Fault(faults.EXCEPTION, steps.MISSING, f"name '{name}' is not defined"))
        return module[name]


class Cases:
    """One method with all that it needs."""

    def __init__(self, request: Run, method: list[steps.Step], sent: dict[str, bytes], watch: Watch) -> None:
        self._request = request
        self._sent = sent
        self._watch = watch
        self._inputs: list[str] = []
        self._steps: list[tuple[int, str, CodeType]] = []
        surroundings = _Surroundings({name: path for kind, name, path in method if kind == steps.SOLUTION})
        surroundings[steps.CALL] = watch.call
        self._shared: dict[str, Any] = {"__builtins__": surroundings, "__name__": "__main__"}
        for kind, name, source in method:
            if kind == steps.SETUP:
                exec(_compiled(source, "exec"), self._shared)
            elif kind in (steps.INPUT, steps.SENT):
                is_sent = kind == steps.SENT
                self._shared[name] = rebuild(sent[name]) if is_sent else eval(_compiled(source, "eval"), self._shared)
                self._inputs.append(name)
            elif kind != steps.SOLUTION:
                self._steps.append((kind, name, _compiled(source, "exec" if kind == steps.STATEMENTS else "eval")))

    def run(self, value_of: Callable[[object], bytes] = capture) -> None:
        for index in self._request.cases:
            try:
                reply = self._reply_for(index, value_of)
            except generators.NothingToDraw:
                reply = b"\6"
            else:
                self._watch.end_case()
            wire.send(reply)

    def _reply_for(self, index: int, value_of: Callable[[object], bytes]) -> bytes:
        names = self._names_for(index)
        self._watch.begin_case()
        for kind, _, code in self._steps:
            if kind == steps.STATEMENTS:
                exec(code, names)
        kind, manner, code = self._steps[-1]
        if kind == steps.VERDICT:
            return bytes([0, tags.BOOL, bool(eval(code, names))])
        try:
            value = eval(code, names)
            if manner == "void" or (manner == "procedure" and value is None):
                # The marker ignores it, but a text may show that the answer was returned instead of printed.
                return b"\0" + (capture(value) if type(value) in (str, int, float) else tags.UNIT)
            # A generator throws only when it is read.
            return b"\0" + value_of(value)
        except BaseException as thrown:
            answer = self._watch.answer_of(thrown)
            if answer is None:
                raise
            return answer

    def _names_for(self, index: int) -> dict[str, Any]:
        request = self._request
        names = dict(self._shared)
        # Each case gets inputs of its own, since a function may change its argument.
        for name in self._inputs if len(request.cases) > 1 else ():
            names[name] = rebuild(self._sent[name]) if name in self._sent else generators.copied(names[name])
        chance = None
        for kind, name, code in self._steps:
            if kind == steps.DRAW:
                chance = chance or generators.Chance(request.seed, index, request.case_count)
                names[name] = generators.lift(eval(code, names)).make(chance, chance.size)
                if request.shows_draws:
                    wire.send(b"\4" + capture(names[name]))
            elif kind == steps.JUDGED:
                names[name] = rebuild(self._sent[_JUDGED[name]])
        return names


def _compiled(source: str, mode: str) -> CodeType:
    code: CodeType = compile(source or "None", "<check>", mode, dont_inherit=True)
    return code
