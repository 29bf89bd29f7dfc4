"""Adjacency and incidence matrices in full, with or without labels above and to the left."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import islice, product

from verified_hall.formats.labels import labelled
from verified_hall.formats.source import Ends, Listing, Source, is_number
from verified_hall.formats.tables.adjacency import from_arcs
from verified_hall.formats.tables.heading import names_columns
from verified_hall.formats.tables.table import Table, counts_up, distinct
from verified_hall.hypergraph import Vertex

FORMATS = "--format adjacency-matrix or --format incidence-matrix"
_WORDS = {"": 0.0, "na": 0.0, "nan": 0.0, "false": 0.0, "true": 1.0, "x": 1.0, "-": 0.0}
_BITS = {0, 1, -1}


@dataclass
class _Matrix:
    cells: list[list[float]]
    lines: list[int]
    top: list[str]  # the labels of the columns, if there are any
    left: list[str]

    @property
    def is_square(self) -> bool:
        return len(self.cells) == len(self.cells[0])

    @property
    def is_binary(self) -> bool:
        return all(map(_BITS.issuperset, self.cells))

    @property
    def is_hollow(self) -> bool:
        return self.is_square and not any(row[i] for i, row in enumerate(self.cells))

    @property
    def is_symmetric(self) -> bool:
        return self.cells == list(map(list, zip(*self.cells, strict=True)))

    @property
    def has_two_namings(self) -> bool:
        """Whether rows and columns both have labels, and not just those that a tool makes up."""
        made_up = counts_up([re.sub("^[VX]", "", name) for name in self.top])
        is_left_named = bool(self.left) and not counts_up(self.left)
        return bool(self.left and self.top) and (is_left_named or not made_up)

    def is_likely(self, *, is_framed: bool) -> bool:
        """Numbers are taken for labels only if they count up, or the corner above them is empty."""
        if self.top == self.left and not all(map(is_number, self.top)):
            return True
        if self.is_hollow and (self.is_symmetric or self.top == self.left):
            return True
        numbers = [texts for texts in (self.top, self.left) if texts and all(map(is_number, texts))]
        is_narrow = len(self.cells[0]) == 2 and not self.top  # which only ever gets a warning
        return self.is_binary and (is_framed or is_narrow or all(map(counts_up, numbers)))


@lru_cache(maxsize=1024)
def _value(text: str) -> float | None:
    if is_number(text):
        return float(text.lower().translate(str.maketrans(",d−", ".e-")))
    return _WORDS.get(text.lower())


def _frame(source: Source, table: Table, *, asked: bool, square: bool = False) -> _Matrix | None:
    """Take as few labels off as leave what looks like a matrix, or if ``asked``, any matrix."""
    rows = table.rows
    width = max(len(fields) for _, fields in rows)
    if asked and all(len(fields) == i for i, (_, fields) in enumerate(rows, 1)):
        table.padded = True  # a lower triangle
    if len(rows) * width > 2 * len(source.text):
        return None  # the text has too few cells
    inner = (_value(text) for _, fields in islice(rows, 1, None) for text in fields[1:])
    if not asked and abs(len(rows) - width) > 1 and not all(x in _BITS for x in inner):
        return None
    tops = [False, True] if table.header is None else [table.header]
    lefts = [False, True] if (index := source.options.get("index")) is None else [index]
    if has_corner := not rows[0][1][0] and all(table.column(0)[1:]):
        tops, lefts = tops[-1:], lefts[-1:]
    cuts = (_cut(table, width, top, left) for left, top in product(lefts, tops))
    found = [matrix for matrix in cuts if matrix and (matrix.is_square or not square)]
    is_framed = has_corner or len(rows[0][1]) < width
    likely = (matrix for matrix in found if matrix.is_likely(is_framed=is_framed))
    return next(likely, found[0] if asked and found else None)


def _cut(table: Table, width: int, top: bool, left: bool) -> _Matrix | None:
    """Read ``table`` as a matrix, with or without labels at the ``top`` and to the ``left``."""
    body, first = table.rows[1:] if top else table.rows, table.rows[0][1]
    start = 1 if left else 0  # the first column of entries
    names = (first[1:] if left and len(first) == width else first) if top else []
    heads = [fields[0] for _, fields in body] if left else []
    if not body or width == start or (top and len(names) != width - start):
        return None
    is_corner = not first[0] or (len(names) > 1 and (first == names or not is_number(first[0])))
    if names and heads and not is_corner:
        return None  # a row of data, rather than a corner and labels
    if not all(distinct(texts) and all(texts) for texts in (names, heads)):
        return None
    cells = []
    for _, fields in body:
        row = [x for x in map(_value, fields[start:]) if x is not None]
        if start + len(row) < len(fields) or (len(fields) < width and not table.padded):
            return None
        cells.append(row + [0.0] * (width - len(fields)))
    if names != heads and set(names) == set(heads):
        order = list(map({name: j for j, name in enumerate(names)}.__getitem__, heads))
        cells, names = [[row[j] for j in order] for row in cells], heads
    return _Matrix(cells, [number for number, _ in body], names, heads)


def recognize(source: Source, table: Table) -> str | None:
    """Return the kind of matrix that ``table`` is, or None for a list. Refuse a toss-up."""
    if source.options.get("weights") or not (matrix := _frame(source, table, asked=False)):
        return None
    (line, first), cells = table.rows[0], matrix.cells
    if matrix.has_two_namings and matrix.top == matrix.left:
        return "adjacency-matrix"
    if matrix.top and names_columns(first) and not all(re.match(r"[vV]\d|$", x) for x in first):
        return None
    is_labelled = matrix.has_two_namings and not counts_up(matrix.left)
    is_narrow = len(cells[0]) <= 2 and (not is_labelled or _is_list_of_numbers(table))
    is_bare = bool(matrix.left) and not matrix.top
    if (is_bare and len(cells[0]) == 1) or (is_narrow and len(table.rows) == 1):
        return None
    has_loops = any(len(set(row)) < len(row) for row in cells)
    if is_narrow and not is_bare and matrix.is_binary and has_loops:
        cause = "is this a matrix, or a list of edges and loops on two vertices?"
        raise source.error(line, f"{cause} Pass {FORMATS}, or --format edges")
    if is_narrow or not (matrix.is_binary or matrix.is_symmetric or matrix.top):
        if len(cells[0]) != 2 or len(set(map(tuple, cells))) > 1:
            source.warn(line, f"read as a list; if it is a matrix, pass {FORMATS}")
        return None
    is_like_graph = matrix.is_hollow and matrix.is_symmetric
    n = len(cells[0])
    parts = (replace(matrix, cells=cells[i : i + n]) for i in range(0, len(cells), n))
    if len(cells) > n and all(part.is_hollow and part.is_symmetric for part in parts):
        cause = "another adjacency matrix begins here; give each graph its own file"
        raise source.error(matrix.lines[n], f"{cause}, or pass --format incidence-matrix")
    if not matrix.is_square or (matrix.has_two_namings and not is_like_graph):
        cause = "read as an incidence matrix whose rows are vertices and whose columns are edges"
        source.warn(line, f"{cause}; pass --format incidence-matrix to confirm")
        return "incidence-matrix"
    if matrix.has_two_namings or not is_like_graph:
        cause = "this square matrix can be one of adjacencies or of incidences"
        raise source.error(line, f"{cause}; pass {FORMATS}")
    if all(len(row) - row.count(0) == 2 for row in cells):
        cause = "read as an adjacency matrix, but every column could be an edge"
        source.warn(line, f"{cause}; --format incidence-matrix reads rows against columns")
    return "adjacency-matrix"


def _is_list_of_numbers(table: Table) -> bool:
    """Tell whether each row could be an edge: it holds bare whole numbers, and none twice."""
    are_edges = (distinct(x) and all(map(str.isdecimal, x)) for _, x in table.rows)
    return not table.quoted and all(are_edges)


def read_adjacencies(source: Source, table: Table) -> Iterator[Listing]:
    matrix = _required(source, table, square=True)
    vertices = _labels(source, matrix.left or matrix.top, range(len(matrix.cells)))
    entries = [(i, j) for i, row in enumerate(matrix.cells) for j, x in enumerate(row) if x]
    if set(entries) != {(j, i) for i, j in entries}:
        source.warn(matrix.lines[0], "directions are ignored")
    arcs: list[Ends] = [(vertices[i], vertices[j]) for i, j in entries]
    yield from_arcs(source, vertices, arcs, [matrix.lines[i] for i, _ in entries])


def read_incidences(source: Source, table: Table) -> Iterator[Listing]:
    matrix = _required(source, table, square=False)
    vertices = _labels(source, matrix.left, range(len(matrix.cells)))
    names = _labels(source, matrix.top, range(1, len(matrix.cells[0]) + 1))
    columns = zip(*matrix.cells, strict=True)
    members = (tuple(v for v, x in zip(vertices, cells, strict=True) if x) for cells in columns)
    yield Listing(vertices, dict(zip(names, members, strict=True)), lambda _: matrix.lines[0])


def _labels(source: Source, texts: list[str], default: range) -> tuple[Vertex, ...]:
    return labelled(source, [(0, texts)])[0] if texts else tuple(default)


def _required(source: Source, table: Table, *, square: bool) -> _Matrix:
    if not (matrix := _frame(source, table, asked=True, square=square)):
        width = len(table.rows[-1][1])
        odd = (row for row in table.rows[1:] if len(row[1]) != width or _value(row[1][-1]) is None)
        line, fields = next(odd, table.rows[0])
        shape = "a square matrix" if square else "a matrix"
        form = f"{shape} of numbers, with or without distinct labels"
        raise source.expected(line, form, fields)
    advice = ": an entry of the matrix counts if it is not zero"
    if not (square or (matrix.top and matrix.left)):
        advice += "; pass --index or --header if the first column or row holds labels"
    for line, row in zip(matrix.lines, matrix.cells, strict=True):
        source.ignore_weights(line, filter(None, row), advice)
    return matrix
