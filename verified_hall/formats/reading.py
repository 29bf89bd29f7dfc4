"""From a file to hypergraphs or to simple graphs."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, Unpack

from verified_hall.formats import names, sides
from verified_hall.formats.detect import listings
from verified_hall.formats.source import Listing, Options, OtherNames, Source, counted, excerpt
from verified_hall.formats.tables.adjacency import merged_numbers, without_reversed
from verified_hall.formats.text import load
from verified_hall.hypergraph import Edge, Hypergraph

if TYPE_CHECKING:
    import networkx as nx

# A "multigraph" is a plain graph unless edges repeat. A "marked graph" is for `solve`, and has
# the attribute "merged" if they did.
Shape: TypeAlias = Literal["hypergraph", "rank 2", "graph", "marked graph", "multigraph"]

_NOTHING = "there is no graph or hypergraph in it"
_IF_A_LIST = "; pass --weights to ignore all but two, or --format adjlist if they are neighbors"


def read_hypergraphs(
    path: str | os.PathLike[str], format: str | None = None, **options: Unpack[Options]
) -> Iterator[Hypergraph]:
    """Yield the hypergraphs in a file, or on standard input for ``-``.

    A graph is a hypergraph of rank 2: its edges are numbered from 1 in file order, parallel
    edges are kept, and a loop is an edge with one member. A graph that lists every edge in
    both directions has each edge once. Bad input raises `FormatError`.
    """
    return read("hypergraph", path, format, **options)


def read_graphs(
    path: str | os.PathLike[str], format: str | None = None, **options: Unpack[Options]
) -> Iterator[nx.Graph[Any]]:
    """Yield the simple graphs in a file, or on standard input for ``-``.

    Repeated edges are merged and loops dropped, with a `FormatWarning` that counts them.
    A hypergraph of rank 2 is a graph. Bad input raises `FormatError`.
    """
    return read("graph", path, format, **options)


def read(
    shape: Shape,
    path: str | os.PathLike[str],
    format: str | None = None,
    *,
    on_names: Callable[[OtherNames], object] | None = None,
    **options: Unpack[Options],
) -> Iterator[Any]:
    """Yield the instances in a file, in the shape that a problem needs.

    ``on_names`` is called once for each instance, just before it is yielded.
    """
    source = load(path, options)
    source.asked, source.for_graph = format, shape != "hypergraph"
    if not source.text.strip():
        raise source.error(None, _NOTHING)
    is_first, listed, is_any_kept = True, 0, False
    for listing in listings(source):
        if source.for_graph:
            _check_rank(source, listing)
        sides.doubt(source, listing)
        if is_first and (report := options.get("on_format")):
            report(source.format)
        is_first = False
        if shape in ("hypergraph", "rank 2"):
            hypergraph = _hypergraph(source, listing)
            if on_names:
                on_names(names.in_hypergraph(listing, _new_numbers(listing, hypergraph)))
            yield hypergraph
            continue
        listed += len(listing.edges)
        is_any_kept = is_any_kept or any(len(set(ends)) == 2 for ends in listing.edges.values())
        graph = _graph(source, listing, shape)
        if on_names:
            on_names(names.in_graph(listing))
        yield graph
    if is_first:
        raise source.error(None, _NOTHING)
    if listed and not is_any_kept:
        cause = f"no edge is left, as none of the {listed} in it has two different vertices"
        raise source.error(None, f"{cause}; does the file need --delimiter or --format?")


def _check_rank(source: Source, listing: Listing) -> None:
    for e, ends in listing.edges.items():
        if len(set(ends)) > 2:
            cause = f"a graph is needed, but edge {excerpt(e)} has {len(set(ends))} vertices"
            if source.format.endswith("hyperedges") and not source.asked:
                cause += _IF_A_LIST
            raise source.error(listing.line_of(e), cause)


def _new_numbers(listing: Listing, hypergraph: Hypergraph) -> dict[Edge, Edge] | None:
    """Follow named edges to their numbers, if "u v" and "v u" have been merged."""
    if not any(listing.edge_names) or len(hypergraph.edges) == len(listing.edges):
        return None
    return dict(zip(listing.edges, merged_numbers(listing.edges.values()), strict=True))


def _graph(source: Source, listing: Listing, shape: Shape) -> nx.Graph[Any]:
    import networkx as nx

    listed = listing.edges.values()
    if shape == "multigraph" and source.options.get("merge_reversed"):
        listed = dict(_hypergraph(source, listing).members).values()
    edges = [tuple(dict.fromkeys(ends)) for ends in listed]
    pairs = [(ends[0], ends[1]) for ends in edges if len(ends) == 2]
    graph: nx.Graph[Any] = nx.empty_graph([*listing.vertices, *(v for x in edges for v in x)])
    graph.add_edges_from(pairs)
    if shape == "multigraph" and graph.number_of_edges() < len(pairs):
        graph = nx.empty_graph(list(graph), nx.MultiGraph)
        graph.add_edges_from(pairs)
    sizes = Counter(map(len, edges))
    changes = {
        ("merged", "repeated edge"): len(pairs) - graph.number_of_edges(),
        ("dropped", "loop"): sizes[1],
        ("dropped", "empty edge"): sizes[0],
    }
    done = " and ".join(f"{verb} {counted(k, noun)}" for (verb, noun), k in changes.items() if k)
    if shape == "marked graph" and changes["merged", "repeated edge"]:
        graph.graph["merged"] = True
        done += "; --multigraph colors parallel edges apart"
    if done:
        source.warn(None, done)
    return graph


def _hypergraph(source: Source, listing: Listing) -> Hypergraph:
    merge = source.options.get("merge_reversed")
    if not listing.may_list_twice or merge is False:
        if isinstance(listing.vertices, range):
            return Hypergraph._on_numbers(listing.edges, listing.vertices)
        return Hypergraph(listing.edges, listing.vertices)
    kept, twice, is_symmetric = without_reversed(listing.edges.values())
    if merge is None and twice:
        merge = is_symmetric
        cause = f"{counted(twice, 'edge')} listed in both directions: "
        if merge:
            source.warn(None, f"{cause}each is read once; --keep-reversed reads parallel edges")
        else:
            source.warn(None, f"{cause}read as parallel edges; --merge-reversed reads each once")
    return Hypergraph(kept if merge else listing.edges, listing.vertices)
