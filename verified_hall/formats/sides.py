"""Files with two sides: the left are vertices, and the right are their edges.

A problem on graphs takes the bipartite graph itself.
"""

from collections.abc import Collection, Mapping
from dataclasses import replace

from verified_hall.formats.labels import canonical
from verified_hall.formats.source import Ends, Listing, Source, excerpt
from verified_hall.hypergraph import Edge, Vertex


def listing(
    source: Source, left: Collection[Vertex], right: Collection[Edge], arcs: Listing, as_graph: bool
) -> Listing:
    """Each of ``arcs`` goes from left to right. The sides may use the same labels."""
    if not as_graph:
        members: dict[Edge, list[Vertex]] = {e: [] for e in right}
        for v, e in arcs.edges.values():
            members[e].append(v)
        line = {e: arcs.line_of(i) for i, (_, e) in arcs.edges.items()}
        return Listing(left, {e: tuple(ends) for e, ends in members.items()}, line.get)
    name, taken = {e: e for e in right}, set(map(str, left))
    if not taken.isdisjoint(map(str, right)):
        if all(isinstance(x, int) for x in (*left, *right)):
            shift = max(left) + 1 - min(right)
            name, new = {e: shift + e for e in right}, f"{shift} + i"
        else:
            primes = "'" * (1 + max(text.count("'") for text in taken))
            name, new = {e: f"{e}{primes}" for e in right}, f"i{primes}"
        source.warn(None, f"the graph is bipartite: right vertex i is called {new}")
    edges: dict[Edge, Ends] = {i: (v, name[e]) for i, (v, e) in arcs.edges.items()}
    return replace(arcs, vertices=[*left, *name.values()], edges=edges, may_list_twice=False)


def by_type(
    graph: Listing, side: Mapping[Vertex, object], types: Mapping[Vertex, object]
) -> Mapping[Vertex, object]:
    """Return ``types`` if they are sides as igraph declares them, and otherwise ``side``.

    Types are sides if no others are declared, there are two, and every edge joins the two.
    """
    if None in types.values() or len(set(_marks(side).values())) > 1:
        return side
    mark = _marks(types)
    if len(set(mark.values())) != 2:
        return side
    if all(len(ends) == 2 and mark[ends[0]] != mark[ends[1]] for ends in graph.edges.values()):
        return types
    return side


def _marks(side: Mapping[Vertex, object]) -> dict[Vertex, str | int]:
    return {v: canonical(str(value).strip().lower()) for v, value in side.items()}


def declared(source: Source, graph: Listing, side: Mapping[Vertex, object]) -> Listing:
    """Read ``graph`` by the ``side`` of each vertex, which is None where the file gives none.

    The left side is 0, as in networkx, or else 1, or that of the first vertex. Where the file
    declares no sides and the user asks for them, edges go from left to right, as in a list.
    """
    if source.for_graph or source.asked == "edges":
        return graph
    mark = _marks(side)
    marks = dict.fromkeys(mark.values())
    if len(marks) > 1:
        first = next(x for x in (0, "false", "none", 1, *marks) if x in marks)
        right = {v: None for v in mark if mark[v] != first}
    elif source.asked == "incidences":
        right = dict.fromkeys(v for ends in graph.edges.values() for v in ends[1:])
    else:
        return graph
    for e, ends in graph.edges.items():
        if sorted(v in right for v in ends) != [False, True]:
            cause = f"the edge {excerpt(ends)} does not join two sides"
            raise source.error(graph.line_of(e), f"{cause}; --format edges reads it as a graph")
        graph.edges[e] = ends[::-1] if ends[0] in right else ends
    source.format = f"{source.format.partition(', its')[0]}, its two sides as vertices and edges"
    left = dict.fromkeys(v for v in graph.vertices if v not in right)
    hypergraph = listing(source, left, right, graph, as_graph=False)
    for naming in graph.vertex_names:
        hypergraph.vertex_names.append({v: name for v, name in naming.items() if v in left})
        hypergraph.edge_names.append({e: name for e, name in naming.items() if e in right})
    return hypergraph


def doubt(source: Source, graph: Listing) -> None:
    """An edge list whose columns share no label may have two sides, and cannot declare them."""
    is_guessed = source.format in ("edges", "json, edges") and source.asked in (None, "json")
    pairs = graph.edges.values() if is_guessed and not source.for_graph else ()
    if len(pairs) > 1 and {u for u, _ in pairs}.isdisjoint(v for _, v in pairs):
        source.warn(
            graph.line_of(1),
            "read as the edges of a graph, but the two columns share no label; pass --format "
            "incidences if each row holds a vertex and one of its edges (the header 'edge,vertex' "
            "gives the other order), or --format edges to confirm",
        )
