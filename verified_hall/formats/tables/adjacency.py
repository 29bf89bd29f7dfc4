"""Adjacency lists: a vertex and its neighbors a row, and networkx's multi-line form.

networkx's readers split labels such as (0, 1), and merge or double parallel edges.
"""

from collections import Counter, defaultdict, deque
from collections.abc import Iterable, Iterator
from itertools import islice

from verified_hall.formats.labels import labelled
from verified_hall.formats.source import Ends, Listing, Source, numbered
from verified_hall.formats.tables.table import Row, Table, distinct
from verified_hall.hypergraph import Vertex


def is_from_networkx(table: Table) -> bool:
    """It writes the time into the second of three comments, in adjacency lists alone."""
    return any(text.startswith("# GMT ") for _, text in table.comments[:3])


def is_closed(rows: list[Row]) -> bool:
    """Tell whether every label begins exactly one row."""
    heads = {fields[0] for _, fields in rows}
    return len(heads) == len(rows) and all(heads.issuperset(fields) for _, fields in rows)


def is_symmetric(rows: list[Row]) -> bool:
    return without_reversed((fields[0], v) for _, fields in rows for v in fields[1:])[2]


def read_lists(source: Source, table: Table) -> Iterator[Listing]:
    body = table.rows[1:] if table.header else table.rows
    rows = [(number, [fields[0], *filter(None, fields[1:])]) for number, fields in body]
    has_no_edges = len(rows) > 1 and all(fields[1:] == ["0"] for _, fields in rows)
    if table.marked or (has_no_edges and is_from_networkx(table)):
        rows = _gathered(source, rows)
    if is_from_networkx(table) and not is_closed(rows):
        cause = "not every vertex has one row; do labels contain spaces, or is the file cut short?"
        raise source.error(rows[-1][0] if rows else None, cause)
    if not distinct([fields[0] for _, fields in rows]):
        source.warn(None, "read as an adjacency list, although a vertex has two rows")
    labels = labelled(source, rows)
    arcs = [(v, u) for v, *around in labels for u in around]
    lines = [number for number, fields in rows for _ in fields[1:]]
    yield from_arcs(source, [v for v, *_ in labels], arcs, lines)


def without_reversed(arcs: Iterable[Ends]) -> tuple[list[Ends], int, bool]:
    """Pair each "u v" with a later "v u", and drop the later one.

    Return what is kept, the number of pairs, and whether every arc found its reverse.
    """
    kept, twice = [], 0
    unpaired: Counter[Ends] = Counter()
    for u, v in arcs:
        if unpaired.get((v, u)):
            unpaired[v, u] -= 1
            if u != v:
                twice += 1
        else:
            unpaired[u, v] += 1
            kept.append((u, v))
    return kept, twice, all(u == v for u, v in +unpaired)  # a loop may be listed once or twice


def merged_numbers(arcs: Iterable[Ends]) -> Iterator[int]:
    """Yield for each arc the number of its edge among those that `without_reversed` keeps."""
    unpaired: dict[Ends, deque[int]] = defaultdict(deque)
    kept = 0
    for u, v in arcs:
        if unpaired[v, u]:
            yield unpaired[v, u].popleft()
        else:
            kept += 1
            unpaired[u, v].append(kept)
            yield kept


def from_arcs(
    source: Source, vertices: Iterable[Vertex], arcs: list[Ends], lines: list[int]
) -> Listing:
    """If every edge is listed at both its ends, it is one edge."""
    kept, twice, is_mutual = without_reversed(arcs)
    if twice and is_mutual and source.options.get("merge_reversed") is not False:
        line = dict(zip(arcs, lines, strict=True))
        return numbered(vertices, kept, [line[edge] for edge in kept])
    return numbered(vertices, arcs, lines, may_list_twice=bool(twice))


def _gathered(source: Source, rows: list[Row]) -> list[Row]:
    """Join each row "vertex degree" with the rows of its neighbors, which follow it."""
    rest, gathered = iter(rows), []
    for number, fields in rest:
        is_head = len(fields) == 2 and fields[1].isdecimal() and len(fields[1]) < 10
        degree = int(fields[1]) if is_head else 0
        around = [row for _, row in islice(rest, degree) if len(row) == 1]
        if not is_head or len(around) < degree:
            form = "a vertex and its degree, then one neighbor a row"
            raise source.expected(number, form, fields)
        gathered.append((number, [fields[0], *(u for (u,) in around)]))
    return gathered
