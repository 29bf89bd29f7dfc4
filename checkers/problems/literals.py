"""Values as Python prints them. Nothing is ever run: `ast.literal_eval` builds the value."""

import ast
import re
import warnings
from typing import Any

from checkers.problems.problem import Refusal
from verified_hall.formats.source import MAX_NESTING, excerpt

MAX_LENGTH = 2**24  # characters; a syntax tree takes some hundred bytes for each
SHORTENED = "the dots stand for a part that was not printed; write the whole solution"

_STRING = r"""'(?:[^'\\\n]|\\.)*+'|"(?:[^"\\\n]|\\.)*+\""""
_ANGLED = re.compile(rf"({_STRING})|<(?:NA|class '[\w.]+'|function [\w.<>]+ at \w+)>")
_ELEMENT = re.compile(rf"{_STRING}|[^][\s]++|\]")  # of an array that NumPy has printed
_CONSTANTS = {"true": True, "false": False, "True_": True, "False_": False}
_MISSING = ("null", "nan", "NaN", "NA", "NaT", "masked")
# The types that print as their name around a literal, such as np.int64(3) or dict_items([...]).
_WRAPPER = re.compile(
    r"u?int\d+|float\d+|str_|array|frozenset|dict_\w+|odict_\w+|defaultdict|OrderedDict|Counter"
    r"|mappingproxy|deque|\w+View"
)


class NoLiteral(ValueError):
    """The text is not a printed value."""


class _Plain(ast.NodeTransformer):
    """Leave only what `ast.literal_eval` accepts, if the rest has an evident meaning."""

    def visit_Constant(self, node: ast.Constant) -> ast.AST:
        if node.value is Ellipsis:
            raise Refusal(SHORTENED)
        return node

    def visit_Name(self, node: ast.Name) -> ast.AST:
        return self._named(node.id, node)

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        return self._named(node.attr, node)

    def _named(self, name: str, node: ast.AST) -> ast.AST:
        if name in _CONSTANTS or name in _MISSING:
            return ast.Constant(_CONSTANTS.get(name))
        return node

    def visit_Call(self, node: ast.Call) -> ast.AST:
        name = getattr(node.func, "attr", None) or getattr(node.func, "id", "")
        if not _WRAPPER.fullmatch(name):
            return node
        inner: Any = self.visit(node.args[-1]) if node.args else ast.Tuple([], ast.Load())
        if name == "frozenset" and isinstance(inner, ast.Set):
            return ast.Tuple(inner.elts, ast.Load())  # which can be a key, as a frozenset can
        return inner  # type: ignore[no-any-return]

    def visit_Dict(self, node: ast.Dict) -> ast.AST:
        self.generic_visit(node)
        seen = set()
        for key in node.keys:
            value = None if key is None else ast.literal_eval(key)
            if value in seen:
                raise Refusal(f"the key {excerpt(value)} occurs twice in one dictionary")
            seen.add(value)
        return node


def literal(text: str) -> Any:
    """Return the value that prints as ``text``.

    >>> literal("{(np.int64(0), 1): <NA>, (1, 2): array([1, 0])}")
    {(0, 1): None, (1, 2): [1, 0]}
    >>> literal("[[0. 1.] [2. --]]")
    [[0.0, 1.0], [2.0, None]]
    """
    if len(text) > MAX_LENGTH:
        limit = f"the limit of {MAX_LENGTH >> 20} MiB"
        raise Refusal(f"a printed value is above {limit}; write it as JSON or in columns")
    text = _ANGLED.sub(lambda match: match[1] or "None", text.strip())
    bare = re.sub(_STRING, "'", text)
    if bare.startswith("[") and bare.endswith("]") and not re.search(r"[,({]", bare):
        text = f"[{_ELEMENT.sub(_with_comma, text[1:-1])}]"
    elif re.search(r"'\s*'", bare):  # Python would join the two strings
        raise NoLiteral
    _check_nesting(bare)
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text, mode="eval")
        return ast.literal_eval(_Plain().visit(tree))
    except Refusal:
        raise
    except (SyntaxError, ValueError, TypeError, RecursionError, MemoryError):
        raise NoLiteral from None  # the parser reports a full stack as a MemoryError


def _with_comma(element: re.Match[str]) -> str:
    """NumPy prints no commas in an array, and -- for a masked value."""
    return "None," if element[0] == "--" else f"{element[0]},"


def _check_nesting(text: str) -> None:
    depth = 0
    for bracket in re.findall(r"[][(){}]", text):
        depth += 1 if bracket in "([{" else -1
        if depth > MAX_NESTING:
            raise Refusal(f"the nesting is above the limit of {MAX_NESTING} levels")


def unprinted(text: str) -> Any:
    """Return the value of a field such as ``[1, 0]``, ``'a'`` or ``np.int64(3)``, or the text."""
    if not text.endswith((")", "]", "}", "'")):
        return text
    try:
        return literal(text)
    except NoLiteral:
        return text
