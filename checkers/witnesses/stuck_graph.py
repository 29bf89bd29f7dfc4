"""From a cluster whose colors do not extend to a whole (3)-graph on which algorithm 𝒜 fails."""

from collections.abc import Iterator, Sequence
from itertools import product
from math import prod

import networkx as nx

from checkers.families.records import clustering_record
from checkers.framework.check import Json
from checkers.oracles import validators
from checkers.oracles.brute_force import extends_into_tree
from checkers.oracles.clusterings import clustering
from checkers.oracles.cnf import Formula
from checkers.oracles.hard_clusters import SPLIT_NEEDS, Path
from checkers.oracles.procedure import COLORS
from checkers.oracles.sat import solve
from checkers.witnesses.witness import BOUNDARY, VERTEX, fits, is_edge, true_keys

CENTER = 1  # the other center is 0, so that ties go against the cluster


def read(power: int, threshold: int, f: Formula, model: frozenset[int]) -> Json | None:
    """Shrink the model's boundary as far as possible, and complete its cluster to a graph."""
    leaves = f.named("leaves")
    while True:
        size = len(model.intersection(leaves.values()))
        if size > max(threshold, SPLIT_NEEDS):  # the formula counts no farther
            break
        smaller = solve([*f.clauses(), [-f.var("boundary", size)]]).model
        if not smaller:
            break
        model = smaller
    inner = [e for (e,) in true_keys(f, model, "inner")]
    boundary = [e for (e,) in true_keys(f, model, "leaves")]
    given = [c for e in boundary for c in COLORS if f.var("color", e, c) in model]
    renamed = list(dict.fromkeys(given))  # so that the first color is 1
    first_tail = CENTER + len(inner) + 1
    for graph in completions(inner, boundary, power):
        center_of = {v: CENTER if CENTER <= v < first_tail else 0 for v in graph}
        leaving = [
            {"u": max(graph[v], key=center_of.__getitem__), "v": v, "color": renamed.index(c) + 1}
            for v, c in enumerate(given, first_tail)
        ]
        edges = sorted(map(sorted, graph.edges()))
        witness = {"edges": edges, **clustering_record(center_of), "boundary": leaving}
        if confirm(power, threshold, witness):
            return witness
    return None


def completions(
    inner: Sequence[Path], boundary: Sequence[Path], power: int
) -> Iterator["nx.Graph[int]"]:
    """Yield the (3)-graphs in which an evenly branching tree from 0 ends in a cluster's tails."""
    number: dict[Path, int] = {e: i for i, e in enumerate([(), *inner, *boundary], CENTER)}
    tails = [number[e] for e in boundary]
    for branching in _branchings(len(tails), power):
        graph: nx.Graph[int] = nx.Graph([(number[e[:-1]], number[e]) for e in [*inner, *boundary]])
        layer = tails
        for depth in reversed(range(len(branching))):
            fresh = len(graph) + CENTER if depth else 0
            above = list(range(fresh, fresh + len(layer) // branching[depth]))
            graph.add_edges_from((above[i // branching[depth]], v) for i, v in enumerate(layer))
            layer = above
        if not any(validators.three_graph(graph)):
            yield graph


def _branchings(leaves: int, most_layers: int) -> Iterator[tuple[int, ...]]:
    """Yield the trees with so many leaves, as the number of children in each layer."""
    for below_root in range(most_layers):
        for at_root in 1, 2, 3:
            for deeper in product((1, 2), repeat=below_root):
                if at_root * prod(deeper) == leaves:
                    yield at_root, *deeper


def confirm(power: int, threshold: int, witness: Json) -> bool:
    """Check from the definitions that the clustering and colors are legal and do not extend.

    No cluster may be sure of three chosen edges; then any proper boundary colors are legal.
    """
    clustered = {"centers": [VERTEX], "cluster_of": [(VERTEX, VERTEX)]}
    if not fits(witness, {"edges": [is_edge], "boundary": BOUNDARY, **clustered}):
        return False
    graph: nx.Graph[int] = nx.Graph(witness["edges"])
    center_of = dict(witness["cluster_of"])
    if not center_of or set(center_of) != set(graph):
        return False
    if set(witness["centers"]) != set(center_of.values()):
        return False
    if any(validators.three_graph(graph)) or any(clustering(graph, center_of, power)):
        return False
    records = [(e["u"], e["v"], e["color"]) for e in witness["boundary"]]
    between = nx.Graph([(u, v) for u, v in graph.edges() if center_of[u] != center_of[v]])
    if any(validators.edge_coloring(between, records, 3)):
        return False
    stuck = False
    for i in witness["centers"]:
        tree = graph.subgraph(v for v in center_of if center_of[v] == i)
        colors = {(u, v): c for *e, c in records for u, v in (e, e[::-1]) if u in tree}
        if len(colors) >= max(threshold, SPLIT_NEEDS):
            return False
        if nx.is_tree(tree) and not extends_into_tree(tree, i, colors):
            stuck = True
    return stuck
