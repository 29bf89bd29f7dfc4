"""The guards of ``every-flip``, and of the validator of the classes C_k."""

from collections.abc import Iterator

import networkx as nx

from checkers.families.multigraphs import multigraphs
from checkers.framework.check import Check
from checkers.framework.refutation import Refutation
from checkers.guards.control import agrees, named
from checkers.guards.twins import Twin, Twins, formula_twins
from checkers.oracles.all_flips import ACCEPTING, INDEPENDENT, MATCHING, PROPOSING
from checkers.oracles.classes import outside_class
from checkers.oracles.cnf import Formula
from checkers.witnesses.flips import OUTSIDE_CLASS, violations


def of_flip_formulas(check: Refutation) -> list[Check]:
    """Each hypothesis is needed. For k = 1 there is room to fail in each of the two ways alone."""

    def one_conflict_stays(f: Formula) -> list[list[int]]:
        parallel = [x for (_, *e, j), x in f.named("edge").items() if e == [0, 1] and j]
        return [[-x] for x in [*parallel, *f.named("flip").values()]]

    def a_degree_grows(f: Formula) -> list[list[int]]:
        return [[-x] for (_, *e, _), x in f.named("edge").items() if e == [0, 1]]

    needed = [Twin(h, OUTSIDE_CLASS) for h in (INDEPENDENT, MATCHING, PROPOSING, ACCEPTING)]
    ways = [
        Twin(PROPOSING, OUTSIDE_CLASS, one_conflict_stays),
        Twin(MATCHING, OUTSIDE_CLASS, a_degree_grows),
    ]

    def twins(obligation: str) -> Twins:
        return Twins(needed + ways if obligation == "k-1" else needed, violations)

    return [formula_twins(check, twins)]


@named(
    "class",
    "the validator of the classes C_k, on multigraphs with 4 vertices and ≤ 7 edges",
    [multigraphs(4, m) for m in range(8)],
)
def judge_class(graph: "nx.MultiGraph[int]") -> Iterator[str]:
    ends = [sorted(graph.degree[v] for v in e) for e in graph.edges()]
    for k in range(5):
        legal = all(low <= k and high <= k + 1 for low, high in ends)
        yield agrees("outside_class", outside_class(list(graph.edges()), k), legal, k=k)
