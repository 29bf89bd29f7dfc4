"""Records whose fields have names, whether from a header, from JSON or from a data frame."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from checkers.problems.problem import Definition

VIOLATOR, ARCS = ("violator",), ("tail", "head")

_SYNONYMS = {"node": "vertex", "hyperedge": "edge", "colour": "color"}
_FIRST_END, _SECOND_END = ("source", "from"), ("target", "to")
_ROW_NAMES = ("unnamed: 0", "index", "_row")  # as pandas and R call their column
FREE_LABELS = ("chosen", "label", "value", "color")  # where a problem has no word of its own


@dataclass
class Columns:
    """A table. Each row has one value for each of the names."""

    names: Sequence[str]
    rows: Sequence[Sequence[Any]]


class Layout(NamedTuple):
    columns: tuple[str, ...]
    positions: list[int]


def layouts(problem: Definition) -> list[tuple[str, ...]]:
    """Return the sets of columns that state an answer, the usual one first."""
    keys = [problem.columns[:-1]]
    if problem.labels_pairs:
        keys.append(("edge",))
    found = [(*key, problem.label) for key in keys]
    if problem.label == "tail":
        found.append(ARCS)
    if problem.may_choose:
        found += keys
    if problem.takes_records:
        found.append(VIOLATOR)
    return found


def layout_of(problem: Definition, names: Sequence[str]) -> Layout | None:
    """Return the layout that ``names`` spell, and where each of its columns is.

    >>> from checkers.problems.paper import PROBLEMS
    >>> layout_of(PROBLEMS["edge-coloring"], ["Colour", "from", "to", "note"])
    Layout(columns=('u', 'v', 'color'), positions=[1, 2, 0])
    """
    words = [_word(problem, name) for name in names]
    if problem.may_choose:
        _mark_label(problem, words)
    for columns in layouts(problem):
        if all(words.count(column) == 1 for column in columns):
            return Layout(columns, [words.index(column) for column in columns])
    return None


def _word(problem: Definition, name: str) -> str:
    word = name.strip().lower()
    if word in _FIRST_END:
        return "tail" if problem.label == "tail" else "u"
    if word in _SECOND_END:
        return "head" if problem.label == "tail" else "v"
    return "" if word in _ROW_NAMES else _SYNONYMS.get(word, word)


def _mark_label(problem: Definition, words: list[str]) -> None:
    """The label is in a column with a name such as "value", or else in the only other column."""
    others = [word for word in words if word not in ("", "edge", "key", *problem.columns[:-1])]
    named = [word for word in FREE_LABELS if word in others]
    if named or len(others) == 1:
        words[words.index((named or others)[0])] = problem.label
