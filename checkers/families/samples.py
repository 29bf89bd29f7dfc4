"""Seeded instances that are too large to enumerate."""

from itertools import count
from random import Random

import networkx as nx

from verified_hall.coloring.cluster import Cluster
from verified_hall.hypergraph import Hypergraph


def random_regular_hypergraph(n: int, delta: int, rank: int, seed: int) -> Hypergraph:
    """Return a hypergraph on 0..n-1 with all degrees ``delta``, in linear time.

    Every edge but the last has ``rank`` vertices, or all ``n`` if there are fewer. The edges
    are consecutive pieces of ``delta`` random orders of the vertices, laid end to end.

    >>> graph = random_regular_hypergraph(10, 3, 2, seed=0)
    >>> len(graph.edges), graph.min_degree, graph.rank
    (15, 3, 2)
    """
    random, rank = Random(seed), min(rank, n)
    slots: list[int] = []
    for _ in range(delta):
        order = random.sample(range(n), n)
        begun = set(slots[len(slots) - len(slots) % rank :])
        rest = [v for v in order if v not in begun][: -len(slots) % rank]  # of the edge begun
        taken = set(rest)
        slots += rest + [v for v in order if v not in taken]
    edges = (tuple(sorted(slots[i : i + rank])) for i in range(0, len(slots), rank))
    return Hypergraph(edges, range(n))


def thin_hypergraph(n: int, delta: int, rank: int) -> Hypergraph:
    """Return a hypergraph with all degrees ``delta`` whose edges are intervals of 0..n-1.

    Each of ``delta`` layers cuts the line into intervals of ``rank`` vertices, one step later
    than the layer before. For delta, rank ≥ 2 it is connected, with diameter linear in ``n``.

    >>> list(thin_hypergraph(4, 2, 2).members.values())
    [(0,), (0, 1), (1, 2), (2, 3), (3,)]
    """
    starts = sorted(s for layer in range(delta) for s in range(-(-layer % rank), n, rank))
    return Hypergraph((tuple(range(max(s, 0), min(s + rank, n))) for s in starts), range(n))


def random_three_graph(n: int, seed: int) -> "nx.Graph[int]":
    """Return a (3)-graph on 0..n-1 with few free places for an edge. It may be disconnected."""
    random = Random(seed)
    vertices = random.sample(range(n), n)
    cubic = round(n * random.uniform(0.25, 0.4))  # 2/5 leaves no edge between the others
    heavy, light = vertices[:cubic] * 3, vertices[cubic:] * 2
    random.shuffle(light)
    graph: nx.Graph[int] = nx.empty_graph(n)
    graph.add_edges_from(zip(heavy, light, strict=False))
    spare = light[len(heavy) :]
    graph.add_edges_from((u, v) for u, v in zip(spare[::2], spare[1::2], strict=False) if u != v)
    if n > 1:
        for v in list(nx.isolates(graph)):  # an edge list could not hold them
            if not graph[v]:
                u, w = next(iter(graph.edges), (1 if v == 0 else 0, v))
                graph.remove_edges_from([(u, w)])
                graph.add_edges_from((v, end) for end in (u, w) if end != v)
    return graph


def subdivided_cubic_graph(n: int, seed: int) -> "nx.Graph[int]":
    """Return a random cubic graph on 0..n-1 with a further vertex in the middle of each edge."""
    if n < 4 or n % 2:
        raise ValueError(f"a cubic graph has an even number of vertices, at least 4, not {n}")
    graph: nx.Graph[int] = nx.empty_graph(n)
    for middle, (u, v) in enumerate(sorted(nx.random_regular_graph(3, n, seed).edges), n):
        graph.add_edges_from([(u, middle), (v, middle)])
    return graph


def hard_cluster(seed: int, power: int = 10) -> Cluster:
    """Return a random tree cluster whose degrees, with boundary edges, alternate 2 and 3.

    It contains the ball of radius ``power // 2`` around its center 0 and has depth at most
    ``power``, like a cluster around a member of a maximal independent set of G^power.
    The vertices inside are numbered before the tails.
    """
    if power < 1:
        raise ValueError(f"power must be at least 1, but is {power}")
    random = Random(seed)
    center_degree = random.choice((2, 3))
    growth = random.uniform(-0.2, 1)  # below 0, the bare ball: it has the fewest boundary edges
    depths, edges, heads = [0], [], []
    for v, depth in enumerate(depths):
        degree = 5 - center_degree if depth % 2 else center_degree
        children = degree - 1 if depth else degree
        for _ in range(children):
            if depth < power // 2 or (depth < power and random.random() < growth):
                edges.append((v, len(depths)))
                depths.append(depth + 1)
            else:
                heads.append(v)
    return Cluster(0, tuple(edges), tuple(zip(heads, count(len(depths)))))


def shuffled_circulant(n: int, delta: int, seed: int) -> "nx.Graph[int]":
    """Return a ``delta``-regular graph on an even number of vertices, quickly even if dense."""
    random = Random(seed)
    offsets = random.sample(range(1, n // 2), delta // 2) + [n // 2] * (delta % 2)
    graph: nx.Graph[int] = nx.empty_graph(random.sample(range(n), n))
    graph.add_edges_from(nx.circulant_graph(n, offsets).edges())
    return graph


def lopsided_tree(depth: int) -> Hypergraph:
    """Return a tree with δ = 4 and r = 3, closed off by loops, that is thin along one subtree.

    Vertex 0 is thin, and every edge below a thin vertex has one thin child. Thin vertices branch
    once more at ``depth``, where all others end. From depth 4 on, ball growing stops there, and
    peeling from the rim removes every thin vertex, the root included.
    """
    edges: list[tuple[int, ...]] = []
    layer, size = [(0, True)], 1
    for level in range(depth + 2):
        above, layer = layer, []
        for v, thin in above:
            for _ in range(3 if v else 4):
                if level < depth + thin:
                    edges.append((v, size, size + 1))
                    layer += [(size, thin), (size + 1, False)]
                    size += 2
                else:
                    edges.append((v,))
    return Hypergraph(edges)
