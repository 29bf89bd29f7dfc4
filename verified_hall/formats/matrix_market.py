"""Matrix Market: a symmetric matrix is a graph; otherwise rows are vertices and columns edges."""

import re
from collections import Counter
from collections.abc import Iterator

from verified_hall.formats import sides
from verified_hall.formats.source import Listing, Source, counted, is_number, is_zero, numbered

_BANNER = re.compile(
    r"%%?matrixmarket\s+matrix\s+(coordinate|array)\s+(pattern|real|double|integer|complex)"
    r"\s+(general|symmetric|skew-symmetric|hermitian)"
)
_AS_INCIDENCES = "--format mtx-incidence reads rows against columns"


def read(source: Source) -> Iterator[Listing]:
    adjacency = None if source.asked in (None, "mtx") else source.asked == "mtx-adjacency"
    first, line = next(source.lines(("#",)), (1, ""))
    if not (banner := _BANNER.fullmatch(line.lower())):
        form = "a banner such as '%%MatrixMarket matrix coordinate real general'"
        raise source.expected(first, form, line)
    layout, field, symmetry = banner.groups()
    sparse = layout == "coordinate"
    (start, header), *lines = list(source.lines(("%", "#"))) or [(first, "")]
    sizes = source.integers(start, header)
    names = ("rows", "columns", "entries") if sparse else ("rows", "columns")
    if len(sizes) != len(names):
        raise source.error(start, f"expected the sizes '{' '.join(names)}'")
    n, m = sizes[:2]
    source.check_sizes(start, rows=n, columns=m)
    is_graph = symmetry != "general" if adjacency is None else adjacency
    if (is_graph or symmetry != "general") and n != m:
        raise source.error(start, f"the matrix of a graph is square, but this one is {n} by {m}")
    count, cells = (sizes[2], None) if sparse else _cells(n, m, symmetry)
    source.check_count(start, count, [number for number, _ in lines], "entries")
    entries, numbers = [], []
    indices = 2 if sparse else 0  # the row and the column come before the value
    width = indices + {"pattern": 0, "complex": 2}.get(field, 1)
    for number, line in lines:
        fields = line.split()
        values = fields[indices:]
        if len(fields) != width or not all(map(is_number, values)):
            raise source.expected(number, counted(width, "number"), line)
        entry = next(cells) if cells else source.integers(number, " ".join(fields[:2]))
        if not values or not all(map(is_zero, values)):
            source.check_ids(number, entry[:1], n, "row")
            source.check_ids(number, entry[1:], m, "column")
            source.ignore_weights(number, values, ": an entry counts if it is not zero")
            entries.append(entry)
            numbers.append(number)
    if sparse and (zeros := len(lines) - len(entries)):
        source.warn(None, f"ignored {counted(zeros, 'stored zero')}")
    if is_graph:
        if symmetry == "general" and set(entries) != {entry[::-1] for entry in entries}:
            source.warn(first, "directions are ignored")
        if adjacency is None:
            source.format += f", symmetric and hence a graph; {_AS_INCIDENCES}"
            degrees = Counter(v for entry in entries for v in set(entry))
            if len(entries) > 1 and len(degrees) == n and set(degrees.values()) == {2}:
                cause = "read as an adjacency matrix, but every column could be an edge"
                source.warn(first, f"{cause}; {_AS_INCIDENCES}")
        yield numbered(range(1, n + 1), entries, numbers, may_list_twice=True)
        return
    if n == m and adjacency is None:
        cause = "rows are read as vertices and columns as edges"
        source.warn(first, f"{cause}; for an adjacency matrix pass --format mtx-adjacency")
    if symmetry != "general":
        entries = [entry for i, j in entries for entry in ((i, j), (j, i))]
        numbers = [number for number in numbers for _ in range(2)]
    arcs = numbered((), entries, numbers)
    as_graph = source.for_graph and source.asked == "incidences"
    yield sides.listing(source, range(1, n + 1), range(1, m + 1), arcs, as_graph)


def _cells(n: int, m: int, symmetry: str) -> tuple[int, Iterator[tuple[int, int]]]:
    """Count and list what a dense file stores: by columns, and one triangle if symmetric."""
    if symmetry == "general":
        return n * m, ((i, j) for j in range(1, m + 1) for i in range(1, n + 1))
    if symmetry == "skew-symmetric":  # the diagonal is zero, and is not stored
        return n * (n - 1) // 2, ((i, j) for j in range(1, n + 1) for i in range(j + 1, n + 1))
    return n * (n + 1) // 2, ((i, j) for j in range(1, n + 1) for i in range(j, n + 1))
