"""The families that several claims sweep."""

import operator
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from typing import Any

import networkx as nx

from checkers.families.bounded import regular_hypergraphs
from checkers.families.family import Family, listed
from checkers.families.graphs import graphs
from checkers.families.hypergraphs import hypergraphs
from checkers.families.ids import under_large_ids
from checkers.families.lazy import Lazy
from checkers.families.samples import random_regular_hypergraph, thin_hypergraph
from checkers.families.three_graphs import three_graphs
from checkers.families.tight import disguised, tight_hypergraphs
from checkers.framework.check import Check, Json, Settings
from checkers.framework.sweep import Sweep
from verified_hall import Hypergraph

Judge = Callable[[Any], Iterable[str]]
# For each (δ, r), the most vertices in the three profiles.
Sizes = Mapping[tuple[int, int], tuple[int, int, int]]
SURPLUS: Sizes = {(3, 2): (8, 10, 11), (4, 3): (5, 6, 6)}

DEGENERATE: list[Callable[[], "nx.Graph[int]"]] = [
    *(partial(nx.empty_graph, n) for n in (0, 1, 3)),
    partial(nx.path_graph, 2),
    lambda: nx.disjoint_union(nx.cycle_graph(5), nx.empty_graph(2)),
]


def all_hypergraphs(
    n: int,
    m: int,
    nauty: bool,
    *,
    rank: int | None = None,
    cost: float = 1e-4,
    note: str = "",
    **check: Any,
) -> Sweep:
    """Judge all hypergraphs with at most n vertices and m edges, one of each isomorphism class."""
    n, m = operator.index(n), operator.index(m)
    of_rank = ""
    if rank:
        rank = operator.index(rank)
        of_rank = f" of rank ≤ {rank}"
    scope = f"all hypergraphs{of_rank} with ≤ {n} vertices and ≤ {m} edges{note}"

    def family(index: int) -> Family[Hypergraph]:
        more_vertices, edges = divmod(index, m + 1)
        return hypergraphs(1 + more_vertices, edges, nauty, rank)

    return Sweep(scope=scope, families=Lazy(n * (m + 1), family), cost=cost, **check)


def small_hypergraphs(settings: Settings, judge: Judge, cases: Sequence[str]) -> Sweep:
    n, m = settings.vertices(5, 6, 6), settings.edges(6, 6, 6)
    return all_hypergraphs(n, m, settings.nauty, name="sweep", judge=judge, cases=cases)


def with_surplus(settings: Settings, judge: Judge, cases: Sequence[str]) -> list[Sweep]:
    """Sweeps for a claim about δ > r. That is rare among small hypergraphs, less so at rank 2."""
    n, m = min(settings.vertices(4, 5, 5), 8), settings.edges(8, 10, 10)
    sizes = settings.by_profile([12, 30], [12, 30, 60], [12, 30, 60, 100])
    regular = [
        shape
        for n_large in sizes
        for delta, rank in [(3, 2), (4, 3), (5, 2), (8, 4)]
        for shape in shapes(n_large, delta, rank)
    ]
    return [
        small_hypergraphs(settings, judge, ()),
        all_hypergraphs(
            n, m, settings.nauty, rank=2, name="rank-2", judge=judge, cases=cases, cost=3e-4
        ),
        sampled(
            f"random regular and long thin hypergraphs with ≤ {sizes[-1]} vertices",
            regular,
            judge=judge,
            cost=0.1,
        ),
    ]


def regular(settings: Settings, sizes: Sizes, note: str = "", **check: Any) -> Sweep:
    """Judge the connected hypergraphs whose degrees are all δ, so that none is wasted."""
    most = {shape: settings.few_vertices(*bounds) for shape, bounds in sizes.items()}
    each = sorted((n, *shape) for shape, bound in most.items() for n in range(1, bound + 1))
    shown = ", ".join(f"({delta}, {rank}, {n})" for (delta, rank), n in most.items())
    return Sweep(
        name="regular",
        scope="all connected hypergraphs with all degrees δ, rank ≤ r and ≤ n vertices, "
        f"for (δ, r, n) = {shown}{note}",
        families=Lazy(len(each), lambda i: regular_hypergraphs(*each[i], settings.nauty)),
        **check,
    )


def tight(judge: Judge, name: str = "tight", note: str = "", **check: Any) -> Sweep:
    """Judge hypergraphs that are built to make the bounds on the radius tight."""
    scope = f"towers, cages, thin and disconnected hypergraphs with ≤ 100 vertices{note}"
    return sampled(scope, tight_hypergraphs(), name, judge=judge, cost=0.02, **check)


def labelled(settings: Settings, judge: Judge) -> Sweep:
    """Judge the smallest hypergraphs again, under other names and in another order."""
    return all_hypergraphs(
        settings.few_vertices(4, 4, 4),
        min(settings.edges(4, 5, 6), settings.by_profile(4, 5, 6)),
        settings.nauty,
        name="labels",
        note=", shuffled, under strings and with an empty edge",
        judge=lambda graph: judge(disguised(graph)),
        cost=5e-4,
    )


def shapes(n: int, delta: int, rank: int) -> list[Callable[[], Hypergraph]]:
    """Return the functions that build a random regular hypergraph and a long thin one."""
    return [
        lambda: random_regular_hypergraph(n, delta, rank, seed=0),
        lambda: thin_hypergraph(n, delta, rank),
    ]


def all_graphs(
    settings: Settings, n: int, name: str = "sweep", note: str = "", **check: Any
) -> Sweep:
    families = [graphs(size, settings.nauty) for size in range(1, n + 1)]
    scope = f"all graphs with ≤ {n} vertices{note}"
    return Sweep(name=name, scope=scope, families=families, **check)


def all_three_graphs(settings: Settings, note: str, **check: Any) -> Sweep:
    n = settings.vertices(12, 16, 16)
    # geng cannot prune to (3)-graphs, which makes it the slower generator beyond 12 vertices.
    families = [three_graphs(size, settings.nauty and size <= 12) for size in range(1, n + 1)]
    scope = f"all connected (3)-graphs with ≤ {n} vertices{note}"
    return Sweep(name="sweep", scope=scope, families=families, **check)


def unusual_graphs(judge: Judge, build: Callable[[], "nx.Graph[int]"], note: str = "") -> Sweep:
    """Judge each graph twice, first without some of its edges. All edges already have a color."""

    def twice(graph: "nx.Graph[int]") -> list[str]:
        nx.set_edge_attributes(graph, 1, "color")
        later = list(graph.edges())[::5]
        graph.remove_edges_from(later)
        _run_to_the_end(judge, graph)
        graph.add_edges_from(later, color=1)
        _run_to_the_end(judge, graph)
        return []  # the cases that these few graphs reach are not counted

    return sampled(
        f"degenerate graphs, ids of up to 200 bits, and graphs that were colored before{note}",
        [*DEGENERATE, *under_large_ids(build, zeros=180)],
        name="unusual",
        judge=twice,
        cost=0.02,
    )


def _run_to_the_end(judge: Judge, instance: Any) -> None:
    """A judge may be a generator, which does its work only while its cases are read."""
    for _case in judge(instance):
        pass


def sampled(
    scope: str, builders: Sequence[Callable[[], Any]], name: str = "samples", **check: Any
) -> Sweep:
    """Judge chosen instances, which are built only when their turn comes."""
    family = listed("chosen", builders, max(1, min(len(builders), 4))).map(operator.call)
    return Sweep(name=name, method="sampling", scope=scope, families=[family], seed=0, **check)


def if_published(settings: Settings, *checks: Check) -> list[Check]:
    """Return these checks, of a statement as printed, only if that is what the run asks for."""
    return list(checks) if settings.as_published else []


def parameters(values: Iterable[Json]) -> list[Family[Json]]:
    """Return instances that are dictionaries of parameters, as the families of a sweep."""
    return [listed("parameters", list(values))]
