"""Round counts and radii, worked out from their definitions."""

from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import cache
from itertools import combinations, count
from typing import Any

import networkx as nx

from verified_hall.hypergraph import Vertex


def paper_radius(n: int, delta: int, rank: int) -> int:
    """Return the least R ≥ 1 with ((δ-1)/(r-1))^R ≥ n."""
    return next(h for h in count(1) if rank <= 1 or Fraction(delta - 1, rank - 1) ** h >= n)


def hall_rounds(
    edges: Iterable[Iterable[Vertex]], radius: int, id_of: Callable[[Vertex], Any] = lambda v: v
) -> int:
    """Count the rounds in which the vertices of these edges choose from Hall graphs.

    A vertex looks at the balls of the vertices in its own ball. A hop is two rounds on the
    incidence graph, the edges at the rim are one round farther, and telling the chosen edge takes
    another. Where the ball of the highest id covers a component, its depth replaces the radius.
    """
    graph: nx.Graph[Any] = nx.Graph()
    for ends in map(list, edges):
        graph.add_nodes_from(ends)
        graph.add_edges_from(combinations(ends, 2))
    depths = [
        max(nx.single_source_shortest_path_length(graph, max(part, key=id_of), radius).values())
        for part in nx.connected_components(graph)
    ]
    return 2 * (max(depths) + max(depths)) + 1 + 1 if depths else 0


@cache
def linial_steps(id_bound: int, degree: int) -> tuple[int, int]:
    """Return the rounds of Linial's reduction, and the number of colors that it leaves.

    A round turns colors that are polynomials of degree d over GF(q), q > d·degree, into q² colors.
    The first always runs, and the others while they help.
    """

    def reduced(colors: int) -> int:
        primes = (q for q in count(2) if all(q % p for p in range(2, min(q, 1000))))
        degrees = range(colors.bit_length() + 1)
        fit = (q for q in primes for d in degrees if q > d * degree and q ** (d + 1) >= colors)
        return next(fit) ** 2

    rounds, colors = 1, reduced(id_bound)
    while reduced(colors) < colors:
        rounds, colors = rounds + 1, reduced(colors)
    return rounds, colors


def cole_vishkin_rounds(colors: int) -> int:
    """A round takes k-bit colors to 2k colors. From six on, each color above three takes two."""
    if colors <= 6:
        return 2 * max(0, colors - 3)
    return 1 + cole_vishkin_rounds(2 * next(k for k in count() if 2**k >= colors))


def power_degree(power: int) -> int:
    """Bound the degree of G^power for a (3)-graph G, layer by layer.

    A layer is largest in a tree whose degrees alternate, around a root of degree 3 or 2.
    """
    total, layers, children = 0, [3, 2], [1, 2]
    for _ in range(power):
        total += max(layers)
        layers = [size * branches for size, branches in zip(layers, children, strict=True)]
        children.reverse()
    return total
