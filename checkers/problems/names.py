"""From the ways in which a solution writes a vertex or an edge to the labels of the input."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from functools import cached_property
from typing import Any

from checkers.problems.literals import unprinted
from checkers.problems.problem import Definition, Instance, Refusal
from checkers.problems.values import frozen, plain
from verified_hall.formats.labels import canonical
from verified_hall.formats.source import OtherNames, printable

_BETWEEN_ENDS = re.compile(r"\s*(?:<?-+>|--|[-,;:|_\s])\s*")
_NO_OTHER_NAMES = OtherNames()


class Labels:
    """The vertices or the edges of an input, with the other names that its file gives them.

    ``aliases`` may stand beside our labels. ``rivals`` use our labels for other things, as when
    the file's edge ids count from 0, so a solution has either those or ours.
    """

    def __init__(
        self,
        known: Collection[Any],
        aliases: Mapping[Any, Any] | None = None,
        rivals: Mapping[Any, Any] | None = None,
    ) -> None:
        self.known = known
        self._aliases = _Dictionary(aliases) if aliases else None
        self.rivals = _Dictionary(rivals) if rivals else None
        self.uses_rivals = False
        self.shift = 0  # what is added to every number, to try another way of counting
        self.is_exact = False  # whether only the label itself will do, and not "1" for 1

    def find(self, value: Any) -> Any:
        """Return the label that ``value`` names, or None for a mark for "missing".

        What names nothing is returned as it is, for a validator to report.
        """
        if type(value) is int and value in self.known and not (self.shift or self.uses_rivals):
            return value  # the usual case, which the steps below would take longer to find
        if self.shift and isinstance(number := _number(value), int):
            value = number + self.shift
        if self.rivals and self.uses_rivals and (label := self.rivals.get(value)) is not None:
            return label
        own = self._own(value)
        if self._aliases and own not in self.known:
            label = self._aliases.get(value)
            return own if label is None else label
        return own

    def __contains__(self, value: Any) -> bool:
        if type(value) is tuple and self.are_numbers:
            return False
        if self.find(value) in self.known:
            return True
        return self.rivals is not None and self.rivals.get(value) is not None

    def settle(self, values: Iterable[Any]) -> None:
        """Use the rivals if they explain more of ``values`` than our labels do."""
        if self.rivals and not self.uses_rivals:
            values = list(values)
            ours = [value for value in values if self.find(value) in self.known]
            theirs = [value for value in values if self.rivals.get(value) is not None]
            self.uses_rivals = len(theirs) > len(ours)

    def _own(self, value: Any) -> Any:
        try:
            if value in self.known:
                return value
        except TypeError:
            pass
        if isinstance(value, str) and not self.is_exact:
            return self._spelled(value)
        value = frozen(value)
        try:
            if value is None or self.is_exact or value in self.known:
                return value
        except TypeError:
            return repr(value)
        return self._respelled.get(canonical(str(value)), value)

    def _spelled(self, text: str) -> Any:
        form = _number(text)
        if isinstance(form, int) and form in self.known:
            return form
        if form in self._respelled:
            return self._respelled[form]
        value = unprinted(text)
        return plain(form) if value is text else self._own(value)

    @cached_property
    def _respelled(self) -> dict[str | int, Any]:
        """The labels by their canonical and their printed forms, where these tell them apart."""
        if self._types <= {int}:
            return {}
        meanings: defaultdict[str | int, set[Any]] = defaultdict(set)
        for label in self.known:
            if not isinstance(label, int):
                meanings[canonical(str(label))].add(label)
                meanings[canonical(printable(str(label)))].add(label)
        return {form: labels.pop() for form, labels in meanings.items() if len(labels) == 1}

    @cached_property
    def _types(self) -> set[type]:
        return set(map(type, self.known))

    @property
    def are_numbers(self) -> bool:
        """Whether an integer can stand only for itself."""
        return self._types <= {int} and not (self._aliases or self.rivals or self.shift)

    @cached_property
    def twins(self) -> set[str]:
        """The texts such as "1" that are a label both as a text and as a number."""
        if not self._types >= {int, str}:
            return set()
        return {str(x) for x in self.known if type(x) is int and str(x) in self.known}

    @cached_property
    def span(self) -> tuple[int, int] | None:
        """The least and the largest label, if all are whole numbers or are written as such."""
        numbers: Any = self.known if self._types == {int} else list(map(_number, self.known))
        if set(map(type, numbers)) != {int}:
            return None
        return min(numbers), max(numbers)


class _Dictionary:
    """From names, in any spelling, to labels."""

    def __init__(self, label_of: Mapping[Any, Any]) -> None:
        self._label_of, self._names = label_of, Labels(label_of)

    def get(self, value: Any) -> Any:
        return self._label_of.get(self._names.find(value))


def _number(value: Any) -> Any:
    """Return the whole number that a text spells, and anything else in its canonical form."""
    if not isinstance(value, str):
        return plain(value)
    return int(value) if value.isdecimal() and len(value) < 100 else canonical(value)


def require_no_twin(labels: Labels, text: str) -> None:
    if text in labels.twins:
        raise Refusal(f'the input has {text} and "{text}"; only JSON tells them apart')


def chosen_vertex(vertices: Collection[Any], given: Any) -> Any:
    if (v := Labels(vertices).find(given)) not in vertices:
        raise Refusal(f"--vertex {given!r} is not in the input")
    return v


class Names:
    """The vertices and the edges of one instance, and the keys that a problem takes from them."""

    def __init__(
        self, problem: Definition, instance: Instance, others: OtherNames | None = None
    ) -> None:
        self.problem, self.instance = problem, instance
        self.others = others
        others = others or _NO_OTHER_NAMES
        vertices = dict.fromkeys(instance) if problem.on_graphs else instance.incident
        self.vertices = Labels(vertices, others.vertices, others.rival_vertices)
        if problem.on_graphs:  # an edge has no label of ours but the pair of its ends
            self._ends_of = others.edges | others.rival_edges
            self.edges = Labels(self._ends_of)
        else:
            self.edges = Labels(instance.members, others.edges, others.rival_edges)

    def afresh(self) -> Names:
        return Names(self.problem, self.instance, self.others)

    def __contains__(self, value: Any) -> bool:
        return value in self.vertices or value in self.edges

    @property
    def is_multigraph(self) -> bool:
        return self.problem.on_graphs and self.instance.is_multigraph()

    @property
    def keys(self) -> Labels:
        """What the problem labels, unless those are pairs."""
        return self.vertices if self.problem.labels == "vertices" else self.edges

    def known_key(self, value: Any) -> Any:
        """Return the key of the input that ``value`` names, in one fixed form, or else None."""
        if not self.problem.labels_pairs:
            return self.keys.find(value) if value in self.keys else None
        if (ends := self.ends(value)) is None:
            return None
        u, v = self.vertices.find(ends[0]), self.vertices.find(ends[1])
        if not self.instance.has_edge(u, v):
            return None
        return frozenset((u, v)), frozen(ends[2:])

    def ends(self, value: Any) -> tuple[Any, ...] | None:
        """Return the ends of a graph's edge as they are written, and its key in a multigraph.

        The edge may be a pair, a text such as "(0, 1)" or "0-1", or its name in the input file.
        """
        if type(value) is tuple and len(value) == 2:
            return value
        if hasattr(value, "tolist"):
            value = value.tolist()
        if isinstance(value, list | tuple | set | frozenset):
            sizes = (2, 3) if self.is_multigraph else (2,)
            return tuple(value) if len(value) in sizes else None
        if value in self.vertices:
            return None
        return self.named_edge(value) or self._split(value)

    def named_edge(self, name: Any) -> tuple[Any, ...] | None:
        return self._ends_of.get(self.edges.find(name))

    def _split(self, text: Any) -> tuple[Any, ...] | None:
        if not isinstance(text, str):
            return None
        value = unprinted(text)
        if value is not text:
            return self.ends(value)
        for inner in text, text.strip("()[]{} "):
            for mark in _BETWEEN_ENDS.finditer(inner):
                u, v = inner[: mark.start()], inner[mark.end() :]
                if u in self.vertices and v in self.vertices:
                    return u, v
        parts = _BETWEEN_ENDS.split(text.strip("()[]{} "))
        if len(parts) == 2 and any(part in self.vertices for part in parts):
            return tuple(parts)  # a pair, though with an end that the input lacks
        return None
