"""hMETIS: a header ``edges vertices [fmt]``, then the members of one edge a line."""

from collections.abc import Iterator

from verified_hall.formats.source import FormatError, Listing, Source, excerpt, numbered
from verified_hall.hypergraph import Hypergraph, Vertex


def read(source: Source) -> Iterator[Listing]:
    lines = ((number, line.partition("%")[0]) for number, line in source.lines(("%", "#")))
    start, header = next(lines, (1, ""))
    sizes = source.integers(start, header)
    if len(sizes) not in (2, 3) or sizes[2:] not in ((), (0,), (1,), (10,), (11,)):
        cause = "expected the hMETIS header 'edges vertices [0|1|10|11]'"
        raise source.error(start, f"{cause}, found {excerpt(header)}")
    m, n, code = (*sizes, 0)[:3]
    source.check_sizes(start, edges=m, vertices=n)
    edge_weights, vertex_weights = code % 10, n if code >= 10 else 0
    edges, numbers = [], []
    for number, line in lines:
        row = source.integers(number, line)
        numbers.append(number)
        if len(numbers) <= m:
            edges.append(ends := row[edge_weights:])
            source.check_ids(number, ends, n)
        elif vertex_weights and len(row) != 1:
            raise source.error(number, f"expected one vertex weight after the {m} edges")
    what = "lines of edges and vertex weights" if vertex_weights else "edges"
    source.check_count(start, m + vertex_weights, numbers, what)
    if code:
        source.warn(start, "weights are ignored")
    yield numbered(range(1, n + 1), edges, numbers)


def dump(graph: Hypergraph) -> str:
    number = positions(graph, 1)
    lines = [f"{len(graph.edges)} {len(graph.vertices)}"]
    for e, ends in graph.members.items():
        if not ends:
            raise FormatError(f"hMETIS cannot hold the empty edge {excerpt(e)}; write HIF")
        lines.append(" ".join(str(number[v]) for v in ends))
    return "\n".join(lines) + "\n"


def positions(graph: Hypergraph, first: int) -> dict[Vertex, int]:
    """Number the vertices from ``first``, in their order unless they are these numbers already."""
    numbers = range(first, first + len(graph.vertices))
    order = numbers if graph.vertices == set(numbers) else graph.vertices
    return dict(zip(order, numbers, strict=True))
