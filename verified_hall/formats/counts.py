"""Formats whose header counts the vertices and the edges: hMETIS, METIS, DIMACS and PACE."""

from collections import Counter
from collections.abc import Iterator
from itertools import chain

from verified_hall.formats.json_text import integer_rows
from verified_hall.formats.source import Ends, Listing, Source, is_number, numbered
from verified_hall.formats.tables.adjacency import from_arcs, without_reversed

DIMACS = ("edge", "col", "edges", "sp", "max")
PACE = ("hs", "ds", "tw", "td", "vc", "cep", "tww")  # hitting set, then the problems on graphs


def read_hmetis(source: Source) -> Iterator[Listing]:
    """A header ``edges vertices [fmt]``, then the members of one edge a line."""
    rest = ((number, line.partition("%")[0]) for number, line in source.lines(("%", "#")))
    start, header = next(rest, (1, ""))
    sizes = source.integers(start, header)
    if len(sizes) not in (2, 3) or sizes[2:] not in ((), (0,), (1,), (10,), (11,)):
        raise source.expected(start, "the hMETIS header 'edges vertices [0|1|10|11]'", header)
    m, n, code = (*sizes, 0)[:3]
    source.check_sizes(start, edges=m, vertices=n)
    yield _edge_lines(source, start, rest, m, n, code)


def read_metis(source: Source) -> Iterator[Listing]:
    """A header ``vertices edges [fmt [ncon]]``, then the neighbors of vertex 1, 2, ... a line."""
    start, header = next(source.lines(("%", "#")), (1, ""))
    sizes = source.integers(start, header)
    n, m, code, weights = (*sizes, 0, 0, 0, 0)[:4]
    digits = f"{code:03}"
    if not 2 <= len(sizes) <= 4 or len(digits) > 3 or digits.strip("01"):
        raise source.expected(start, "the METIS header 'vertices edges [fmt [ncon]]'", header)
    source.check_sizes(start, vertices=n, edges=m)
    below = enumerate(map(str.strip, source.text.removesuffix("\n").split("\n")[start:]), start + 1)
    lines = [(number, line) for number, line in below if not line.startswith(("%", "#"))]
    if len(filled := [row for row in lines if row[1]]) >= n:
        lines = filled  # otherwise a blank line is an isolated vertex
    while len(lines) > n and not lines[-1][1]:
        lines.pop()
    source.check_count(start, n, [number for number, _ in lines], "METIS vertices")
    has_size, has_vertex_weights, has_edge_weights = (digit == "1" for digit in digits)
    skip = 1 if has_size else 0  # the numbers before the first neighbor
    if has_vertex_weights:
        skip += weights or 1
    arcs: list[Ends] = []
    numbers: list[int] = []
    for v, (number, line) in enumerate(lines, 1):
        values = source.integers(number, line)
        around, edge_weights = values[skip:], values[:0]
        if has_edge_weights:
            around, edge_weights = around[::2], around[1::2]
        source.check_ids(number, around, n)
        source.ignore_weights(start, values[:skip] + edge_weights)
        arcs += [(v, u) for u in around]
        numbers += [number] * len(around)
    if len(arcs) != 2 * m or not without_reversed(arcs)[2]:
        cause = f"in METIS, each of the {m} edges is listed at both its ends, but not here"
        raise source.error(start, f"{cause}; set --format if this is another format")
    yield from_arcs(source, range(1, n + 1), arcs, numbers)


def read_dimacs(source: Source) -> Iterator[Listing]:
    """A header ``p KIND vertices edges``, then ``e u v``, ``a u v``, or in PACE just members."""
    lines, kinds = source.lines(("c", "C", "%", "#")), PACE if source.format == "pace" else DIMACS
    start, header = next(lines, (1, ""))
    if len(fields := header.lower().split()) != 4 or fields[0] != "p" or fields[1] not in kinds:
        raise source.expected(start, f"the header 'p {kinds[0]} vertices edges'", header)
    problem, (n, m) = fields[1], source.integers(start, " ".join(fields[2:]))
    source.check_sizes(start, vertices=n, edges=m)
    if kinds == PACE:
        listing = _edge_lines(source, start, lines, m, n)
        for e, ends in listing.edges.items():
            if problem != "hs" and len(ends) != 2:
                raise source.expected(listing.line_of(e), "an edge 'u v'", ends)
        yield listing
        return
    letter = "a" if problem in ("sp", "max") else "e"
    edges, numbers = [], []
    for number, line in lines:
        kind, *fields = line.lower().split()
        if kind == letter and len(fields) in (2, 3) and all(map(is_number, fields[2:])):
            edges.append(ends := source.integers(number, " ".join(fields[:2])))
            source.check_ids(number, ends, n)
            numbers.append(number)
        elif kind != "n" or len(fields) != 2:
            raise source.expected(number, f"an edge '{letter} u v'", line)
        source.ignore_weights(number, fields[1 if kind == "n" else 2 :])
    # A file that lists both directions may count lines or edges.
    counts_edges = len(edges) == 2 * m and Counter(edges) == Counter(e[::-1] for e in edges)
    source.check_count(start, 2 * m if counts_edges else m, numbers, "edges")
    if letter == "a":
        source.warn(start, "directions are ignored")
    yield numbered(range(1, n + 1), edges, numbers, may_list_twice=True)


def _edge_lines(
    source: Source, header: int, rest: Iterator[tuple[int, str]], m: int, n: int, code: int = 0
) -> Listing:
    """Read the ``rest`` below the header: ``m`` edges on the vertices 1 to ``n``, and weights."""
    edges = [] if code else integer_rows("".join(source.text.split("\n", header)[header:]), " ")
    if len(edges) == m > 0 and min(ids := list(chain.from_iterable(edges))) > 0 and max(ids) <= n:
        source.check_last_line()  # nothing else can be wrong, so no line needs a look
        return numbered(range(1, n + 1), edges, range(header + 1, header + 1 + m))
    lines, edges = dict(rest), []
    if code >= 10:
        _count_lines(source, header, m + n, list(lines), "lines of edges and vertex weights")
    else:
        _count_lines(source, header, m, list(lines), "edges")
    for number, line in lines.items():
        values = source.integers(number, line)
        if len(edges) < m:
            source.ignore_weights(header, values[: code % 10])
            edges.append(values[code % 10 :])
            source.check_ids(number, edges[-1], n)
        elif len(values) == 1:
            source.ignore_weights(header, values)
        else:
            raise source.error(number, f"expected one vertex weight after the {m} edges")
    return numbered(range(1, n + 1), edges, list(lines))


def _count_lines(source: Source, header: int, promised: int, lines: list[int], what: str) -> None:
    """Compare the lines with their count, and blame a blank line that stands for a missing one."""
    if len(lines) < promised:
        below = enumerate(source.text.split("\n")[header:-1], header + 1)
        blank = [number for number, line in below if not line.strip()]
        inner = [number for number in blank if lines and number < lines[-1]]
        if promised - len(lines) in (len(inner), len(blank)):
            cause = f"the header on line {header} announces {promised} {what}, and this blank line"
            raise source.error(blank[0], f"{cause} cannot be one; an empty edge needs HIF")
    source.check_count(header, promised, lines, what)
