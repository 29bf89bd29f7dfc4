"""ReduceDegree and the extraction, held against their pseudocode."""

from collections import Counter
from collections.abc import Iterator, Mapping

import networkx as nx

from checkers.families.ids import numbering
from checkers.framework.colorings import Graph
from checkers.framework.sweep import require
from checkers.oracles.validators import max_degree
from checkers.regression import recount
from checkers.regression.hall_graphs import require_rounds
from verified_hall import extract_three_graph, reduce_degree
from verified_hall.local import Network
from verified_hall.local.network import Link, link


def require_cases(found: Counter[str], due: Mapping[str, int]) -> None:
    require(+found == +Counter(due), f"the cases are {dict(+found)}, not {dict(due)}")


def judge_extraction(graph: Graph) -> Iterator[str]:
    """Δ may be any bound on the degrees. The (3)-graph is two reductions less M'."""
    ids, network = numbering(graph, "own"), Network.of(graph, numbering(graph, "own"))
    for given in None, max(3, max_degree(graph)), max(3, max_degree(graph) + 1):
        delta = given or max(3, max_degree(graph))
        run = extract_three_graph(graph, given, ids=ids)
        first = reduce_degree(graph, delta, ids=ids)
        second = reduce_degree(nx.difference(graph, first.output), delta - 1, ids=ids)
        both = nx.compose(first.output, second.output)
        returned = recount.matching_of_degree(both, network, 3)[0]
        require(_links(run.output) == _links(both) - returned, "it is not M_1 ∪ M_2 - M'")
        maximal = recount.matching_of_degree(graph, network, delta)[0]
        missed = {v for v in graph if len(graph[v]) == delta}.difference(*maximal)
        saturating = _links(first.output) - maximal
        exact = maximal <= _links(first.output) and len(saturating) == len(missed)
        require(exact and nx.is_matching(graph, saturating), "it is not M_Δ ∪ M_B", delta=delta)
        require_cases(first.cases, {"edge of M_Δ": len(maximal), "edge of M_B": len(missed)})
        require_cases(run.cases - first.cases - second.cases, {"edge of M'": len(returned)})
        require_rounds(run.rounds, recount.extraction(network, delta))
        yield from run.cases.elements()


def _links(graph: "nx.Graph[int]") -> set[Link]:
    return {link(u, v) for u, v in graph.edges()}
