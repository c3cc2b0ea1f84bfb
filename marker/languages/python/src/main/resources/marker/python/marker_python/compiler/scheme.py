"""Compiles the file that holds a scheme's code.

The file is made of sections. Each starts with a line `#marker: KIND NAME`, and holds the scheme's text unchanged, so
that no indentation is disturbed and each error has its own place.
"""

from __future__ import annotations

import ast
import builtins
import difflib
import functools
import re
from dataclasses import dataclass

from marker_python import steps, wire
from marker_python.compiler import text, uses
from marker_python.compiler.bindings import Scopes, bound_by
from marker_python.compiler.outline import names_of, problem
from marker_python.probe import generators

_OWNER = "MarkerChecks_"
_HEADING = re.compile(r"^#marker: (\w+) ?(.*)\n?", re.MULTILINE)
_KINDS = {"setup": steps.SETUP, "input": steps.INPUT, "sent": steps.SENT, "draw": steps.DRAW, "judged": steps.JUDGED}
_SHARED = ("setup", "input", "sent")


@dataclass(frozen=True)
class _Code:
    """`needs` has each name that the code takes from outside, with the offset of its first use."""

    statements: str
    value: str
    defines: list[str]
    names: list[str]
    needs: dict[str, int]


@dataclass(frozen=True, eq=False)
class _Section:
    kind: str
    name: str
    offset: int
    source: str


class _GeneratorCalls(ast.NodeTransformer):
    def __init__(self, called: set[ast.AST]) -> None:
        self.called = called

    def visit_Name(self, node: ast.Name) -> ast.AST:
        return ast.parse(f"{steps.GENERATORS}[{node.id!r}]", mode="eval").body if node in self.called else node


@functools.lru_cache(maxsize=4096)
def _compiled(source: str, kind: str, generator_names: frozenset[str]) -> _Code:
    """Every submission has the same checks, so the result is kept."""
    tree = text.parsed(source)
    file = text.Text(source)
    defines = list(dict.fromkeys(name for statement in tree.body for name in bound_by(statement)))
    names = [name for statement in tree.body for name in names_of(statement)]
    nodes = list(Scopes(source).walk(tree))
    free = [node for node, seen, _ in nodes if isinstance(node, ast.Name) and node.id not in seen]
    calls = {node.func for node, _, _ in nodes if isinstance(node, ast.Call)}
    drawing: set[ast.AST] = {n for n in free if n in calls and n.id in generator_names and n.id not in defines}
    updated = {node.target for node, _, _ in nodes if isinstance(node, ast.AugAssign)}
    needs: dict[str, int] = {}
    for node in free:
        if node not in drawing and (isinstance(node.ctx, ast.Load) or node in updated):
            needs.setdefault(node.id, file.start(node))
    tree = _GeneratorCalls(drawing).visit(tree)
    last = tree.body[-1] if tree.body and kind != "setup" else None
    value = tree.body.pop().value if isinstance(last, ast.Expr) else None
    if kind == "value" and isinstance(value, ast.Call):
        value = ast.Call(ast.Name(steps.CALL), [value.func, *value.args], value.keywords)
    return _Code(ast.unparse(tree), ast.unparse(value) if value else "", defines, names, needs)


class Scheme:
    def __init__(self, source: str, modules: list[uses.Module]) -> None:
        self.problems: list[bytes] = []
        self.uses: list[bytes] = []
        self.members: list[bytes] = []
        self._modules = {module.path: module for module in modules}
        self._sections = _sections_of(source)
        self._paths = {each.name: each.source.strip() for each in self._sections if each.kind == "solution"}
        self._shared = {each: _names_of(each) for each in self._sections if each.kind in _SHARED}
        self._definers: dict[str, list[_Section]] = {}
        for section, names in self._shared.items():
            for name in names:
                self._definers.setdefault(name, []).append(section)
        self._generators = frozenset(generators.BY_NAME.keys() - self._definers.keys())

    def unit(self) -> bytes:
        methods: dict[str, list[_Section]] = {}
        current: list[_Section] = []
        for section in self._sections:
            if section.kind == "method":
                current = methods.setdefault(section.name, [])
                current.append(section)
            elif section.kind in _SHARED:
                self._resolve(section, set())
                self.members.append(uses.member(steps.CHECKS, section.offset, _OWNER, section.name, []))
            elif section.kind != "solution":
                current.append(section)
        compiled = {name: self._method(sections) for name, sections in methods.items()}
        return wire.listed([wire.text(name) + wire.blob(steps.encoded(method)) for name, method in compiled.items()])

    def _method(self, sections: list[_Section]) -> list[steps.Step]:
        own: list[steps.Step] = []
        local: set[str] = set()
        needed: list[str] = []
        for section in sections[1:]:
            code = self._code(section)
            needed += self._resolve(section, local)
            local.update(code.defines, [section.name])
            if section.kind in _KINDS:
                own.append((_KINDS[section.kind], section.name, code.value))
            else:
                own += [(steps.STATEMENTS, "", code.statements)] if code.statements else []
                manner = section.name if code.value else "void"
                own.append((steps.VERDICT if section.kind == "verdict" else steps.VALUE, manner, code.value))
        return self._shared_for(needed, sections[0].offset) + own

    def _shared_for(self, needed: list[str], offset: int) -> list[steps.Step]:
        """Only what a check needs is run for it, so that a fault in the rest costs it nothing."""
        wanted = [section for section, names in self._shared.items() if not names]
        needed += [name for section in wanted for name in self._code(section).needs]
        for name in needed:
            for section in self._definers.get(name, []):
                if section not in wanted:
                    wanted.append(section)
                    needed += self._code(section).needs
        method: list[steps.Step] = []
        for name in dict.fromkeys(needed):
            if name in self._paths and name not in self._definers:
                self._require(name, offset)
                method.append((steps.SOLUTION, name, self._paths[name]))
        for section in self._in_order(wanted):
            code = self._code(section)
            method.append((_KINDS[section.kind], section.name, code.value or code.statements))
        return method

    def _in_order(self, wanted: list[_Section]) -> list[_Section]:
        """As they are written, except that an input comes before whatever uses it."""
        ordered: list[_Section] = []
        visited = set()

        def place(section: _Section) -> None:
            if section not in visited:
                visited.add(section)
                for name in self._code(section).needs:
                    for other in self._definers.get(name, []):
                        if other.kind != "setup" or section.kind != "setup" or other.offset < section.offset:
                            place(other)
                ordered.append(section)

        for each in sorted(wanted, key=lambda section: section.offset):
            place(each)
        return ordered

    def _require(self, name: str, offset: int) -> None:
        module = self._modules.get(self._paths[name])
        if module is None or not module.may_define(name):
            near = difflib.get_close_matches(
                name, sorted(module.defined - self._paths.keys()) if module else [], 1, 0.75
            )
            advice = f", but `{near[0]}` is; is the name misspelt?" if near else "."
            self.problems.append(
                problem(steps.CHECKS, offset, f"`{name}` is not defined in {self._paths[name]}{advice}")
            )

    def _resolve(self, section: _Section, local: set[str]) -> list[str]:
        """Reports the names that a section takes from outside its method, and gives them."""
        code = self._code(section)
        needs = {name: section.offset + offset for name, offset in code.needs.items() if name not in local}
        for name, offset in needs.items():
            if name in self._definers:
                self.uses.append(uses.use(steps.CHECKS, offset, f"{_OWNER}.{name}", True))
            elif name in self._paths:
                module = self._paths[name].removesuffix(".py").replace("/", ".")
                self.uses.append(uses.use(steps.CHECKS, offset, f"{module}.{name}", True))
            elif name not in code.defines and not hasattr(builtins, name) and not self._has_a_star():
                message = f"`{name}` is not defined. If it is a library's, import it in `setup`."
                self.problems.append(problem(steps.CHECKS, offset, message))
        return list(needs)

    def _has_a_star(self) -> bool:
        return any(section.kind == "setup" and section.source.rstrip().endswith("*") for section in self._shared)

    def _code(self, section: _Section) -> _Code:
        # The solution's own `sample` or `string` means more to a check than a generator does.
        names = self._generators if section.kind == "draw" else self._generators.difference(self._paths)
        is_drawing = section.kind in ("draw", "setup")
        try:
            code = _compiled(section.source, section.kind, names if is_drawing else frozenset())
            if section.kind in ("draw", "input") and (code.statements or not code.value):
                raise SyntaxError("this must be one expression")
        except text.FAILURES as failure:
            error = text.as_syntax_error(failure)
            offset = section.offset + text.Text(section.source).offset_of(error)
            self.problems.append(problem(steps.CHECKS, offset, text.words_for(error)))
            return _Code("", "", [], [], {})
        return code


def _names_of(shared: _Section) -> list[str]:
    return _compiled(shared.source, "setup", frozenset()).names if shared.kind == "setup" else [shared.name]


@functools.lru_cache(maxsize=16)
def _sections_of(source: str) -> list[_Section]:
    headings = list(_HEADING.finditer(source))
    ends = [heading.start() for heading in headings[1:]] + [len(source)]
    sections = []
    offset = counted = 0
    for heading, end in zip(headings, ends):
        body = source[heading.end() : end].rstrip("\n")
        # A heading with nothing under it ends its item, and so the line break is not part of the item.
        start = heading.end() if body else heading.start()
        offset += text.width(source[counted:start])
        counted = start
        sections.append(_Section(heading[1], heading[2], offset, body))
    return sections
