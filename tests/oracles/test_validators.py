from fractions import Fraction

import networkx as nx
import pytest

from checkers.oracles import validators as v
from checkers.oracles.clusterings import clustering, short_paths
from verified_hall import Hypergraph

H = Hypergraph(["ab", "ab", "bc"])
PATH, STAR = nx.path_graph(3), nx.star_graph(6)

WRONG = {
    "vertex 'c' is a sink": lambda: v.orientation(H, [(1, "a"), (2, "b"), (3, "b")]),
    "edge 2 is missing": lambda: v.orientation(H, [(1, "a"), (3, "c")]),
    "edge 1 is oriented more than once": lambda: v.orientation(H, [(1, "a"), (1, "b")]),
    "edge 1 does not contain its tail 'c'": lambda: v.orientation(H, [(1, "c")]),
    "edge 9 is not in the input": lambda: v.orientation(H, [(9, "c")]),
    "vertices 'a' and 'b' share edge 1": lambda: v.matching(H, [("a", 1), ("b", 1)], ""),
    "vertex 'a' is matched more than once": lambda: v.matching(H, [("a", 1), ("a", 2)], ""),
    "which does not contain it": lambda: v.matching(H, [("a", 3)], ""),
    "vertex 'c' is unmatched": lambda: v.matching(H, [], "c"),
    "'b', which is outside the Hall graph": lambda: v.hall_graph(H, [("a", 1)]),
    "edge 3 is not as in the input": lambda: v.subgraph(H, Hypergraph({3: "c"}), {"c": 3}),
    "not the matched ones": lambda: v.subgraph(H, H, {}),
    "are no Hall violator": lambda: v.violator(H, "abc"),
    "vertex 'z' is not in the input": lambda: v.violator(H, "z"),
    "vertex 'c' does not see both": lambda: v.weak_splitting(H, [(1, 1), (2, 2), (3, 1)]),
    "3 are used and 2 allowed": lambda: v.weak_splitting(H, [(1, 1), (2, 2), (3, 3)]),
    "share color 1": lambda: v.edge_coloring(PATH, [(0, 1, 1), (2, 1, 1)], 3),
    "2 are used and 1 allowed": lambda: v.edge_coloring(PATH, [(0, 1, 1), (2, 1, 2)], 1),
    "edge (1, 2) is missing": lambda: v.edge_coloring(PATH, [(0, 1, 1)], 3),
    "colored more than once": lambda: v.edge_coloring(PATH, [(0, 1, 1), (1, 0, 2)], 3),
    "edge (0, 2) is not in the input": lambda: v.edge_coloring(PATH, [(0, 2, 1)], 3),
    "vertex 0 has discrepancy 6": lambda: v.degree_splitting(
        STAR, [(*e, 1) for e in STAR.edges], Fraction(1, 4)
    ),
    "vertex 0 has degree 6": lambda: v.three_graph(STAR),
    "joins two vertices of degree 3": lambda: v.three_graph(nx.complete_graph(4)),
    "are within distance 2": lambda: clustering(PATH, {0: 0, 1: 0, 2: 2}, 2),
    "vertex 2 has no center within": lambda: clustering(PATH, {0: 0, 1: 0, 2: 0}, 1),
    "vertex 1 follows no neighbor": lambda: clustering(
        nx.path_graph(4), {0: 0, 1: 3, 2: 3, 3: 3}, 2
    ),
    "[0, 1, 2] are no path": lambda: short_paths(nx.cycle_graph(3)),
    "[0, 1, 2, 3] are no path": lambda: short_paths(nx.path_graph(4)),
}


@pytest.mark.parametrize("message", WRONG)
def test_each_kind_of_violation_is_named(message):
    assert any(message in found for found in WRONG[message]())
