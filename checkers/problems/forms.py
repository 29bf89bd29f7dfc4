"""The forms that a solution may have as a Python value, and what each of them states."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence, Set
from dataclasses import dataclass, replace
from itertools import chain
from typing import Any, TypeAlias

from checkers.problems import frames
from checkers.problems.columns import ARCS, FREE_LABELS, VIOLATOR, Columns, layout_of
from checkers.problems.names import Names
from checkers.problems.problem import Unreadable
from checkers.problems.values import as_flag, color_in, is_collection, plain, unboxed
from verified_hall.formats.source import excerpt
from verified_hall.hall import HallGraph
from verified_hall.hypergraph import is_networkx
from verified_hall.matching import Violator

Entry: TypeAlias = tuple[Any, Any]  # a key and its label, both as they are written

CHOSEN = object()  # the label of a key that stands alone


@dataclass
class Statement:
    """What a solution says, in its own words.

    The kind is "labels", with entries; "arcs", with pairs (tail, head); "violator", with vertices;
    "none", for the claim that there is no solution; or "refused".
    """

    kind: str
    items: Sequence[Any] = ()
    is_rearranged: bool = False  # whether it was written as a table, or as classes


class Forms:
    """Finds the statement in a value.

    The rows of a table (``is_table``) are records in the order of the problem's columns, so no
    other reading is tried for them. ``warn`` is told of whatever is ignored.
    """

    def __init__(self, names: Names, is_table: bool, warn: Callable[[str], object]) -> None:
        self._names, self._problem = names, names.problem
        self._is_table, self._warn = is_table, warn

    def statement(self, value: Any) -> Statement:
        if isinstance(value, HallGraph):
            value = value.matching
        if value is None:
            return Statement("none")
        if isinstance(value, Violator):
            return Statement("violator", value.vertices)
        if isinstance(value, Mapping) and not isinstance(value, Set):  # graph.edges is both
            return self._of_mapping(value)
        if isinstance(value, Columns):
            return self._of_columns(value)
        if is_networkx(value):
            return self._of_graph(value)
        if hasattr(value, "to_dict") and hasattr(value, "index"):
            return self._of_pandas(value)
        if isinstance(value, str) and self._problem.may_choose:
            if all(letter in self._names.keys.known for letter in value):
                value = list(value)
        elif hasattr(value, "tolist"):
            value = value.tolist()
        if isinstance(value, str | bytes) or not isinstance(value, Iterable):
            raise Unreadable(f"{excerpt(value)} neither chooses nor labels {self._problem.labels}")
        return self._of_items(value if isinstance(value, list) else list(value))

    def _of_graph(self, graph: Any) -> Statement:
        """A subgraph, a graph whose parts have the attribute "color", or an orientation."""
        problem = self._problem
        if problem.label == "tail":
            if not graph.is_directed():
                raise Unreadable("an undirected graph is no orientation")
            return Statement("arcs", list(graph.edges()))
        if problem.label == "edge":
            return Statement("labels", list(graph.edges()))
        entries = []
        for key, attributes in (graph.edges if problem.labels_pairs else graph.nodes).items():
            label = color_in(attributes)
            if problem.label == "label" and problem.labels_pairs and graph.is_directed():
                label = key[0]  # an arc is labeled with its tail
            elif problem.label == "chosen" or (problem.may_choose and label is None):
                label = CHOSEN
            if problem.labels_pairs and not self._names.is_multigraph:
                key = key[:2]
            entries.append((key, label))
        return Statement("labels", entries)

    def _of_pandas(self, value: Any) -> Statement:
        """A data frame is a table. A series maps its index to labels, or lists those chosen."""
        if not hasattr(value, "columns"):
            items = value.tolist()
            if self._problem.may_choose and self._are_distinct_keys(items):
                return self._of_items(items)
            return self._of_entries(list(value.items()))
        if table := frames.table_of_frame(self._problem, value):
            return self._of_columns(table)
        as_table = Forms(self._names, True, self._warn)
        rows = list(value.itertuples(index=False, name=None))
        return replace(as_table.statement(rows), is_rearranged=True)

    def _of_mapping(self, mapping: Mapping[Any, Any]) -> Statement:
        if is_document(mapping) and next(iter(mapping)) not in self._names:
            return replace(self._of_document(mapping), is_rearranged=True)
        if table := frames.table_of_mapping(self._names, mapping):
            return self._of_columns(table)
        if self._may_have_classes and all(map(is_collection, mapping.values())):
            has_keys = all(self._names.known_key(key) is not None for key in mapping)
            if self._are_classes(mapping.values(), could_be_records=has_keys):
                return self._of_classes(mapping.items())
        return self._of_entries(list(mapping.items()))

    def _of_entries(self, entries: list[Entry]) -> Statement:
        problem, names = self._problem, self._names
        if entries and not any(_may_be_key(names, key) for key, _ in entries):
            raise Unreadable(f"its keys, such as {excerpt(entries[0][0])}, are not in the input")
        if problem.shape == "rank 2" and all(self._lists_vertices(x) for _, x in entries):
            pairs = [(key, v) for key, listed in entries for v in listed]
            return self._oriented(pairs, usually_arcs=True)  # each vertex lists its heads
        if problem.label in ("tail", "edge", "chosen"):  # where a list is no label
            entries = [(key, unboxed(label)) for key, label in entries]
        if problem.labels_pairs:
            at_edges = [x for entry in entries for x in self._at_edges(*entry)]
            is_nested = any(isinstance(x, Mapping) and v in names.vertices for v, x in entries)
            return Statement("labels", at_edges, is_rearranged=is_nested)
        return self._oriented(entries, usually_arcs=False)

    def _lists_vertices(self, value: Any) -> bool:
        return is_collection(value) and value not in self._names.vertices

    def _at_edges(self, key: Any, label: Any) -> list[Entry]:
        """An item of a mapping labels an edge, or the edges at a vertex, or names a partner."""
        if key not in self._names.vertices and (ends := self._names.ends(key)) is not None:
            return [(ends, label)]
        if isinstance(label, Mapping):
            return [((key, neighbor), inner) for neighbor, inner in label.items()]
        if not self._problem.may_choose or isinstance(label, bool):
            raise Unreadable(f"it names {excerpt(key)}, which is none of the edges", (key,))
        return [((key, label), CHOSEN)]

    def _of_document(self, document: Mapping[Any, Any]) -> Statement:
        status = document.get("status", "solved")
        if status == "refused":
            return Statement("refused")
        key = "violator" if status == "infeasible" else "solution"
        if status not in ("solved", "infeasible") or key not in document:
            cause = 'expected "solved" with a "solution", or "infeasible" with a "violator"'
            raise Unreadable(cause)
        inner = document[key]
        if key == "violator" and isinstance(inner, list):
            return Statement("violator", inner)
        if key == "violator" or not (is_collection(inner) or isinstance(inner, Mapping)):
            raise Unreadable(f'"{key}" must be a list', (key,))
        try:
            return self.statement(inner)
        except Unreadable as error:
            raise Unreadable(str(error), (key, *error.place)) from None

    def _of_columns(self, table: Columns) -> Statement:
        return replace(self._in_columns(table), is_rearranged=True)

    def _in_columns(self, table: Columns) -> Statement:
        problem, rows = self._problem, table.rows
        layout = layout_of(problem, table.names)
        assert layout is not None, "the maker of the table has checked its names"
        for position, name in enumerate(table.names):
            if position not in layout.positions:
                self._warn(f"the column {excerpt(name) if name else 'of row names'} is ignored")
        last = table.names[layout.positions[-1]]
        if layout.columns[-1] == "chosen" and last.strip().lower() not in FREE_LABELS:
            self._warn(f"the column {excerpt(last)} is taken to say what is chosen")
        if layout.positions != list(range(len(table.names))):
            rows = [tuple(row[position] for position in layout.positions) for row in rows]
        if layout.columns == VIOLATOR:
            return Statement("violator", [v for (v,) in rows])
        if layout.columns == ARCS:
            return Statement("arcs", rows)
        if layout.columns[-1] != problem.label:
            rows = [(*row, CHOSEN) for row in rows]
        if not problem.labels_pairs:
            return Statement("labels", rows)
        if layout.columns[0] == "u":
            return Statement("labels", [((u, v), label) for u, v, label in rows])
        entries = []
        for index, (name, label) in enumerate(rows):
            if (ends := self._names.named_edge(name) or self._names.ends(name)) is None:
                cause = f"the input has no edge named {excerpt(name)}; give the ends u and v"
                raise Unreadable(cause, (index,))
            entries.append((ends, label))
        return Statement("labels", entries)

    def _of_items(self, items: list[Any]) -> Statement:
        """Records, keys that are chosen, or classes of keys that share a color."""
        if frames.are_objects(items):
            return self._of_columns(frames.table_of_objects(self._problem, items))
        if self._problem.label == "chosen":
            self._refuse_flags(items)
        entries: list[Any] = list(map(self._entry, items))
        are_records = all(entries)
        may_be_classes = self._may_have_classes and all(map(is_collection, items))
        if may_be_classes and self._are_classes(items, could_be_records=are_records):
            return self._of_classes(enumerate(items))
        if not are_records:
            index = entries.index(None)
            columns = ", ".join(self._problem.columns)
            cause = f"expected the columns {columns}, found {excerpt(items[index])}"
            if self._problem.may_choose and not is_collection(items[index]):
                cause = f"it names {excerpt(items[index])}, which is none of the edges"
            raise Unreadable(cause, (index,))
        return self._oriented(entries, usually_arcs=bool(items) and isinstance(items[0], tuple))

    def _entry(self, item: Any) -> Entry | None:
        """Return the key and the label of one record, or None if it has no such shape."""
        problem = self._problem
        if problem.labels_pairs:
            return self._entry_of_pair(item)
        if problem.may_choose and (not is_collection(item) or item in self._names.keys):
            return item, CHOSEN
        if not is_collection(item) or isinstance(item, Set):
            return None
        if len(item) == 2:
            key, label = item
            return key, label
        if len(item) == 1 and (
            problem.label == "chosen" or (problem.may_choose and self._is_table)
        ):
            return item[0], CHOSEN
        return None

    def _entry_of_pair(self, item: Any) -> Entry | None:
        names, may_choose = self._names, self._problem.may_choose
        if not is_collection(item) or isinstance(item, Set):
            ends = names.ends(item)
            return (ends, CHOSEN) if ends and may_choose else None
        fields = tuple(item)
        if len(fields) in (1, 2) and fields[0] not in names.vertices:
            ends = names.ends(fields[0])
            if ends is not None and len(fields) == 2:
                return ends, fields[1]
            if ends is not None and may_choose and self._is_table:
                return ends, CHOSEN
        if len(fields) == 2 and may_choose:
            return fields, CHOSEN
        if len(fields) == 3:
            if may_choose and names.is_multigraph and not isinstance(fields[2], Mapping):
                return fields, CHOSEN  # networkx writes an edge of a multigraph as (u, v, key)
            return fields[:2], fields[2]
        if len(fields) == 4 and names.is_multigraph:
            return fields[:3], fields[3]
        return None

    def _refuse_flags(self, items: list[Any]) -> None:
        """A list such as [1, 0, 1] means a flag for each key, in an order that we cannot know."""
        values = [unboxed(item) for item in items]
        if any(as_flag(value) is None for value in values):
            return
        has_both = len(set(map(as_flag, values))) == 2
        has_one_for_each = len(values) == len(self._names.instance) > 2 and has_both
        if has_one_for_each or any(isinstance(value, bool) for value in values):
            raise Unreadable("a list of flags does not say what is chosen; list those, or map them")

    @property
    def _may_have_classes(self) -> bool:
        return self._problem.label in ("color", "label") and not self._is_table

    def _are_classes(self, groups: Iterable[Any], could_be_records: bool) -> bool:
        """Tell [[0, 2], [1, 3]], two color classes, from [[0, 1], [1, 2]], two colored vertices.

        Where both would fit, they are classes only if no key occurs twice. That never happens in
        the records of a whole coloring, as these hold twice as many values as there are keys.
        """
        members = chain.from_iterable(groups)
        if not could_be_records:
            return any(self._names.known_key(member) is not None for member in members)
        return self._problem.label == "color" and self._are_distinct_keys(members)

    def _of_classes(self, classes: Iterable[tuple[Any, Iterable[Any]]]) -> Statement:
        entries = []
        for color, keys in classes:
            known = [key for key in map(self._names.known_key, keys) if key is not None]
            if len(set(known)) < len(known) and not self._problem.labels_pairs:
                raise Unreadable(f"{excerpt(keys)} is no color class, as it repeats a member")
            entries += [(key, color) for key in keys]
        return Statement("labels", entries, is_rearranged=True)

    def _are_distinct_keys(self, values: Iterable[Any]) -> bool:
        seen = set()
        for value in values:
            key = None if isinstance(value, bool) else self._names.known_key(value)
            if key is None or key in seen:
                return False
            seen.add(key)
        return bool(seen)

    def _oriented(self, pairs: list[Entry], usually_arcs: bool) -> Statement:
        """In an orientation, a pair is (edge, tail), (tail, head), or (ends of the edge, tail)."""
        names = self._names
        if self._problem.label != "tail" or not pairs:
            return Statement("labels", pairs)
        if not any(key in names.edges for key, _ in pairs):
            if all(is_collection(key) and len(key) == 2 for key, _ in pairs):
                return Statement("arcs", [self._arc(ends, tail) for ends, tail in pairs])
            if all(key in names.vertices for key, _ in pairs):
                return Statement("arcs", pairs)
        if self._is_table or self._problem.shape != "rank 2":
            return Statement("labels", pairs)
        members = names.instance.members
        edges = set(map(frozenset, members.values()))
        fit_arcs = all(frozenset(map(names.vertices.find, pair)) in edges for pair in pairs)
        fit_tails = all(
            names.vertices.find(tail) in members.get(names.edges.find(e), ()) for e, tail in pairs
        )
        are_arcs = usually_arcs if fit_arcs == fit_tails else fit_arcs
        return Statement("arcs" if are_arcs else "labels", pairs)

    def _arc(self, ends: Iterable[Any], tail: Any) -> Entry:
        u, v = ends
        found = self._names.vertices.find
        if found(tail) == found(u):
            return u, v
        if found(tail) == found(v):
            return v, u
        return tail, tuple(ends)  # which no edge matches


def is_document(mapping: Mapping[Any, Any]) -> bool:
    """Tell the JSON that `solve` prints. A table of pandas may also have a "schema"."""
    if "data" in mapping and isinstance(mapping.get("schema"), Mapping):
        return False
    return any(key in mapping for key in ("solution", "status", "violator", "schema"))


def _may_be_key(names: Names, key: Any) -> bool:
    """A word that names nothing shows a mapping of other things, and not a wrong solution."""
    if not isinstance(key, str) or key.isdecimal() or plain(key) is None or "," in key:
        return True
    if names.problem.labels_pairs:
        return key in names.vertices or names.ends(key) is not None
    return key in names if names.problem.label in ("edge", "tail") else key in names.keys
