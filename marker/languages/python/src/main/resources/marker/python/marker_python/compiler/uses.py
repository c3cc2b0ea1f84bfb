"""Resolves the names in a solution's files."""

from __future__ import annotations

import ast
import builtins
import symtable
from dataclasses import dataclass, field

from marker_python import wire
from marker_python.compiler import text
from marker_python.compiler.bindings import FUNCTIONS, Scopes, bound_by

# What rules need to know, and is no name. Each is reported as the use of a symbol.
_RECURSION = "<recursion>"
_GLOBAL = "<global>"

_WITH_METHODS = (list, dict, set, str, tuple, int, float)
_CHANGING = frozenset(
    "append extend insert remove pop popitem clear sort reverse update setdefault add discard popleft".split()
)
_IMPORTING = ("builtins.__import__", "importlib.import_module")


def use(file: str, offset: int, symbol: str, own: bool, written: bool = True) -> bytes:
    flags = wire.flag(True) + wire.flag(written) + wire.flag(own)
    return wire.text(file) + wire.number(offset) + wire.text(symbol) + wire.text("") + flags


def member(file: str, offset: int, owner: str, name: str, parameters: list[str]) -> bytes:
    """Hints bind nobody, so every type is empty."""
    listed = wire.listed([wire.text(parameter) + wire.text("") for parameter in parameters])
    return wire.text(file) + wire.number(offset) + wire.text(owner) + wire.text(name) + listed + wire.text("")


class Module:
    def __init__(self, path: str, source: str) -> None:
        self.path = path
        self.name = path.removesuffix(".py").replace("/", ".")
        self.file = text.Text(source)
        self.tree = text.parsed(source)
        self.scopes = Scopes(source)
        self.nodes = list(self.scopes.walk(self.tree))
        top = symtable.symtable(source, "", "exec").get_symbols()
        self.defined = {symbol.get_name() for symbol in top if symbol.is_assigned()} | self.scopes.declared_global
        # By the function that imports them, or by None. A star stands for itself and its number.
        self.imported: dict[tuple[ast.AST | None, str], str] = {}
        for node, _, around in self.nodes:
            for number, (name, target) in enumerate(self.imports_of(node)):
                key = f"*{len(self.imported)}.{number}" if name == "*" else name
                self.imported[around[-1] if around else None, key] = target

    def imports_of(self, node: ast.AST) -> list[tuple[str, str]]:
        """Each name that the statement binds, with what it stands for."""
        if isinstance(node, ast.Import):
            return [(a.asname, a.name) if a.asname else (a.name.partition(".")[0],) * 2 for a in node.names]
        if not isinstance(node, ast.ImportFrom):
            return []
        above = self.name.split(".")[: -node.level] if node.level else []
        start = [*above, node.module] if node.module else above
        return [(a.asname or a.name, ".".join(start if a.name == "*" else [*start, a.name])) for a in node.names]

    def stars(self) -> list[str]:
        return [target for (_, name), target in self.imported.items() if name.startswith("*")]

    def may_define(self, name: str) -> bool:
        return name in self.defined or (None, name) in self.imported or bool(self.stars())

    def members(self) -> list[bytes]:
        """Every module has a `__name__`, and importing the module uses that."""
        found = [member(self.path, 0, self.name, "__name__", [])]
        bodies = [(self.name, self.tree.body)]
        for owner, body in bodies:
            for node in body:
                if isinstance(node, ast.ClassDef):
                    bodies.append((f"{owner}.{node.name}", node.body))
                elif isinstance(node, (*FUNCTIONS, ast.Assign, ast.AnnAssign)):
                    given = ast.walk(node.args) if isinstance(node, FUNCTIONS) else ()
                    parameters = [each.arg for each in given if isinstance(each, ast.arg)]
                    start = self.file.start(node)
                    found += [member(self.path, start, owner, name, parameters) for name in bound_by(node)]
        return found


@dataclass
class _Call:
    module: Module
    offset: int
    caller: str
    callee: str


@dataclass
class Resolver:
    modules: list[Module]
    uses: list[bytes] = field(default_factory=list)
    _calls: list[_Call] = field(default_factory=list)
    _methods: dict[str, list[str]] = field(default_factory=dict)
    _attributes: set[str] = field(default_factory=set)

    def resolve(self) -> list[bytes]:
        for module in self.modules:
            for node, _, around in module.nodes:
                if isinstance(node, FUNCTIONS) and around and isinstance(around[-1], ast.ClassDef):
                    self._methods.setdefault(node.name, []).append(_full_name(module, (*around, node)))
                elif isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store):
                    self._attributes.add(node.attr)
        for module in self.modules:
            for node, seen, around in module.nodes:
                self._visit(module, node, seen, around)
        self._report_recursion()
        return self.uses

    def own(self, dotted: str, hops: int = 0) -> str | None:
        """The full name of what an import names, if one of the files defines it."""
        parts = dotted.split(".")
        for length in range(len(parts), 0, -1):
            ending = "." + ".".join(parts[:length])
            for module in self.modules:
                if ("." + module.name).removesuffix(".__init__").endswith(ending):
                    rest = parts[length:]
                    passed_on = module.imported.get((None, rest[0])) if rest else None
                    if passed_on and passed_on != dotted and hops < len(self.modules):
                        return self.own(".".join([passed_on, *rest[1:]]), hops + 1)
                    return ".".join([module.name, *(rest or ["__name__"])])
        return None

    def _visit(self, module: Module, node: ast.AST, seen: frozenset[str], around: tuple[ast.AST, ...]) -> None:
        if isinstance(node, ast.Import):
            for alias in node.names:
                self._report(module, node, alias.name)
        elif isinstance(node, ast.ImportFrom):
            for _, target in module.imports_of(node):
                self._report(module, node, target)
                self._report(module, node, target.rpartition(".")[0] or target)
        elif isinstance(node, ast.Global) and around:
            self._remark(module, node, _GLOBAL)
        elif isinstance(node, (ast.Name, ast.Attribute)) and isinstance(node.ctx, ast.Load):
            for target in self._targets(module, node, seen, around):
                self._report(module, node, target)
        elif isinstance(node, (ast.Subscript, ast.Attribute)) and not isinstance(node.ctx, ast.Load):
            self._note_change(module, node, seen, around)
        elif isinstance(node, ast.Call):
            self._note_call(module, node, seen, around)

    def _targets(self, module: Module, node: ast.AST, seen: frozenset[str], around: tuple[ast.AST, ...]) -> list[str]:
        """All that it may stand for. The type of a value is not known, so a method is known by its name alone."""
        if isinstance(node, ast.Name):
            return self._targets_of_name(module, node.id, seen, around)
        if not isinstance(node, ast.Attribute):
            return []
        dotted = [node.attr]
        start = node.value
        while isinstance(start, ast.Attribute):
            dotted.insert(0, start.attr)
            start = start.value
        if isinstance(start, ast.Name):
            for base in self._targets_of_name(module, start.id, seen, around):
                own = self.own(base)
                if own is None or own.endswith(".__name__"):
                    return [".".join([base, *dotted])]
        kinds = [f"builtins.{kind.__name__}.{node.attr}" for kind in _WITH_METHODS if hasattr(kind, node.attr)]
        if node.attr in self._methods or node.attr in self._attributes:
            return self._methods.get(node.attr, [])
        return kinds or [f"object.{node.attr}"]

    def _targets_of_name(
        self, module: Module, name: str, seen: frozenset[str], around: tuple[ast.AST, ...]
    ) -> list[str]:
        if name in seen:
            return [module.imported[scope, name] for scope in around if (scope, name) in module.imported]
        imported = [module.imported[None, name]] if (None, name) in module.imported else []
        if imported or name in module.defined:
            return imported + [f"{module.name}.{name}"] * (name in module.defined)
        return [f"builtins.{name}"] if hasattr(builtins, name) else [f"{star}.{name}" for star in module.stars()]

    def _report(self, module: Module, node: ast.AST, target: str) -> None:
        own = self.own(target)
        offset = module.file.start(node)
        self.uses.append(use(module.path, offset, own or target, own is not None))
        # A ban names a library by its first word, and must reach `fmean` as it reaches `statistics.fmean`.
        if own is None and "." in target and not target.startswith(("builtins.", "object.")):
            self.uses.append(use(module.path, offset, target.partition(".")[0], False))

    def _remark(self, module: Module, node: ast.AST, what: str) -> None:
        self.uses.append(use(module.path, module.file.start(node), what, own=False, written=False))

    def _note_change(self, module: Module, node: ast.AST, seen: frozenset[str], around: tuple[ast.AST, ...]) -> None:
        start = node
        while isinstance(start, (ast.Attribute, ast.Subscript)):
            start = start.value
        is_in_a_function = any(not isinstance(each, ast.ClassDef) for each in around)
        if is_in_a_function and isinstance(start, ast.Name) and start.id not in seen and start.id in module.defined:
            self._remark(module, node, _GLOBAL)

    def _note_call(self, module: Module, call: ast.Call, seen: frozenset[str], around: tuple[ast.AST, ...]) -> None:
        called = call.func
        targets = self._targets(module, called, seen, around)
        first = call.args[0] if call.args else None
        if any(target in _IMPORTING for target in targets) and isinstance(first, ast.Constant):
            self._report(module, call, str(first.value))
        if isinstance(called, ast.Attribute) and called.attr in _CHANGING:
            self._note_change(module, called, seen, around)
        functions = tuple(each for each in around if not isinstance(each, ast.Lambda))
        callees = [self.own(target) or "" for target in targets]
        if isinstance(called, ast.Name) and called.id in seen:
            callees = [f"{_full_name(module, functions[:n])}.{called.id}" for n in range(1, len(functions) + 1)]
        elif isinstance(called, ast.Attribute) and called.attr in self._methods and not _is_surely_own(called):
            # `self.items.pop()` inside `pop` is nearly always a call of the library.
            callees = []
        self._calls += [_Call(module, module.file.start(call), _full_name(module, functions), c) for c in callees if c]

    def _report_recursion(self) -> None:
        callees: dict[str, set[str]] = {}
        for call in self._calls:
            callees.setdefault(call.caller, set()).add(call.callee)
        for call in self._calls:
            reached = [call.callee]
            for name in reached:
                reached += [callee for callee in callees.get(name, ()) if callee not in reached]
            if call.caller in reached:
                self.uses.append(use(call.module.path, call.offset, _RECURSION, own=False, written=False))


def _is_surely_own(method: ast.Attribute) -> bool:
    owner = method.value
    if isinstance(owner, ast.Name) and owner.id in ("self", "cls"):
        return True
    is_inherited = isinstance(owner, ast.Call) and isinstance(owner.func, ast.Name) and owner.func.id == "super"
    return not is_inherited and not any(hasattr(kind, method.attr) for kind in _WITH_METHODS)


def _full_name(module: Module, around: tuple[ast.AST, ...]) -> str:
    return ".".join([module.name, *(getattr(each, "name", "<lambda>") for each in around)])
