"""The statements and constructs of one file, as a `Syntax` message."""

from __future__ import annotations

import ast
import re

from marker_python import wire
from marker_python.compiler import recovery, text
from marker_python.compiler.bindings import FUNCTIONS, bound_by

_IMPORT, _CLASS, _DEF, _VAL, _EXPRESSION = 1, 3, 7, 8, 10
_RETURN, _WHILE, _CONDITION, _ARGUMENTS, _FOR, _COMPREHENSION = 1, 2, 3, 4, 5, 8
_CONSTRUCTS = {
    ast.Return: _RETURN,
    ast.While: _WHILE,
    ast.For: _FOR,
    ast.AsyncFor: _FOR,
    ast.ListComp: _COMPREHENSION,
    ast.SetComp: _COMPREHENSION,
    ast.DictComp: _COMPREHENSION,
    ast.GeneratorExp: _COMPREHENSION,
}
_ASSIGNMENT = re.compile(r"\s*([^\W\d]\w*)\s*(:[^=]*)?=(?!=)")


def problem(file: str, offset: int, message: str) -> bytes:
    return wire.text(file) + wire.number(offset) + wire.text(message)


def syntax(source: str) -> bytes:
    """Each problem lies in one of the statements. There are none only if the whole file is unreadable."""
    file = text.Text(source)
    damage: list[recovery.Damage] = []
    try:
        tree = text.parsed(source)
    except text.FAILURES as failure:
        found = recovery.recovered(file.lines)
        if found is None:
            error = text.as_syntax_error(failure)
            return wire.listed([problem("", file.offset_of(error), text.words_for(error))]) + wire.listed([]) * 2
        tree, damage = found
    outline = _Outline(file, damage)
    statements = outline.statements(tree.body)
    return wire.listed(outline.problems) + statements + wire.listed(_constructs(tree, file))


def _span(span: tuple[int, int]) -> bytes:
    return wire.number(span[0]) + wire.number(span[1])


class _Outline:
    def __init__(self, file: text.Text, damage: list[recovery.Damage]) -> None:
        self.file = file
        self.damage = {each.first + 1: each for each in damage}
        self.problems: list[bytes] = []

    def statements(self, body: list[ast.stmt]) -> bytes:
        return wire.listed([self._statement(node) for node in body])

    def _statement(self, node: ast.stmt) -> bytes:
        if isinstance(node, ast.Pass) and node.lineno in self.damage:
            return self._damaged(self.damage[node.lineno])
        members = self.statements(node.body if isinstance(node, ast.ClassDef) else [])
        span = self.file.span(node)[0], self._end(node)
        return bytes([_kind_of(node)]) + wire.texts(bound_by(node)) + _span(span) + members

    def _end(self, node: ast.stmt) -> int:
        if isinstance(node, ast.ClassDef):
            return self._end(node.body[-1])
        if isinstance(node, ast.Pass) and node.lineno in self.damage:
            last = self.damage[node.lineno].last
            return self.file.offset(last, len(self.file.lines[last - 1]))
        return self.file.end(node)

    def _damaged(self, damage: recovery.Damage) -> bytes:
        lines = self.file.lines[damage.first : damage.last]
        start = self.file.offset(damage.first + 1, len(lines[0]) - len(lines[0].lstrip(" \t")))
        end = self.file.offset(damage.last, len(lines[-1]))
        offset = max(start, min(end - 1, self.file.offset_of(damage.error)))
        self.problems.append(problem("", offset, text.words_for(damage.error)))
        keyword, name = recovery.definition_in(lines)
        kind = {"def": _DEF, "class": _CLASS}.get(keyword, _EXPRESSION)
        if assignment := not keyword and _ASSIGNMENT.match(lines[0]):
            kind, name = _VAL, assignment[1]
        names = [name] if name.isidentifier() else []
        return bytes([kind if names else _EXPRESSION]) + wire.texts(names) + _span((start, end)) + wire.listed([])


def names_of(statement: ast.stmt) -> list[str]:
    """What a definition or an import defines. Any other statement may do more than set its names, so it has none."""
    return [] if _kind_of(statement) == _EXPRESSION else bound_by(statement)


def _kind_of(node: ast.stmt) -> int:
    if isinstance(node, (ast.Import, ast.ImportFrom)):
        return _IMPORT
    if isinstance(node, FUNCTIONS):
        return _DEF
    if isinstance(node, ast.ClassDef):
        return _CLASS
    return _VAL if isinstance(node, (ast.Assign, ast.AnnAssign)) and bound_by(node) else _EXPRESSION


def _constructs(tree: ast.Module, file: text.Text) -> list[bytes]:
    found: list[tuple[int, list[tuple[int, int]]]] = []
    in_strings: set[ast.AST] = set()
    for node in ast.walk(tree):
        if isinstance(node, ast.JoinedStr):
            # Before Python 3.12, the places inside a formatted string can be wrong.
            in_strings.update(ast.walk(node))
            found += [(_COMPREHENSION, [file.span(node)]) for each in ast.walk(node) if type(each) in _CONSTRUCTS]
        if node in in_strings:
            continue
        if type(node) in _CONSTRUCTS:
            found.append((_CONSTRUCTS[type(node)], [file.span(node)]))
        if isinstance(node, (ast.If, ast.IfExp)):
            found.append((_CONDITION, [file.span(node.test)]))
        elif isinstance(node, ast.comprehension):
            found += [(_CONDITION, [file.span(test)]) for test in node.ifs]
        elif isinstance(node, ast.Call) and len(node.args) > 1:
            found.append((_ARGUMENTS, [file.span(each) for each in node.args]))
        elif isinstance(node, ast.Tuple) and len(node.elts) > 1 and isinstance(node.ctx, ast.Load):
            found.append((_ARGUMENTS, [file.span(each) for each in node.elts]))
    found.sort(key=lambda construct: construct[1])
    return [bytes([kind]) + wire.listed([_span(span) for span in spans]) for kind, spans in found]
