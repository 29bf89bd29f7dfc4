"""Key lemma 1. A Hall subgraph is a subgraph in which every vertex can have an edge of its own.

1. ``hall_subgraph`` returns a Hall subgraph, and none has more vertices.
2. If there is a vertex, and at least as many non-empty edges as vertices, it is not empty.
"""

from functools import partial

from checkers import guards
from checkers.families.records import hypergraph_of
from checkers.framework.check import Check, Claim, Json, Settings
from checkers.framework.refutation import Obligation, Refutation
from checkers.framework.scopes import all_hypergraphs, labelled
from checkers.framework.sweep import OUTSIDE, require, valid
from checkers.framework.validity import arithmetic_step
from checkers.oracles import validators
from checkers.oracles.all_hypergraphs import cube, no_hall_subgraph, uncovered
from checkers.oracles.arithmetic import PEELING
from checkers.oracles.brute_force import hall_sets
from checkers.oracles.hall import reaches_beyond
from checkers.witnesses.matrices import is_hypergraph, read
from verified_hall import Hypergraph, hall_subgraph

NOTHING_PEELED = "nothing peeled"
SOME_PEELED = "violators peeled"
ALL_PEELED = "no Hall subgraph"
CASES = (NOTHING_PEELED, SOME_PEELED, ALL_PEELED, OUTSIDE)
SECONDS = {7: 1.0, 8: 12.0, 9: 60.0}  # by n, a guess at the time to solve one formula


def meets_hypothesis(graph: Hypergraph) -> bool:
    non_empty_edges = [ends for ends in graph.members.values() if ends]
    return 0 < len(graph.vertices) <= len(non_empty_edges)


def judge(graph: Hypergraph) -> list[str]:
    # 1: the answer is a Hall subgraph, and no other has a further vertex.
    found = hall_subgraph(graph)
    matching = found.matching
    valid(validators.hall_graph(graph, matching.items()))
    valid(validators.subgraph(graph, found.graph, matching))
    require(not reaches_beyond(graph, matching), "SAT finds another largest Hall subgraph")
    if len(matching) == len(graph.vertices):
        case = NOTHING_PEELED
    elif matching:
        case = SOME_PEELED
    else:
        case = ALL_PEELED
    # 2: with as many edges as vertices, it is not empty.
    if not meets_hypothesis(graph):
        return [case, OUTSIDE]
    require(len(matching) > 0, "there is no non-empty Hall subgraph")
    return [case]


def confirm(witness: Json) -> bool:
    """Does a model of the formula refute line 2, by the definitions?"""
    if not is_hypergraph(witness):
        return False
    graph = hypergraph_of(witness)
    return meets_hypothesis(graph) and not any(hall_sets(graph, graph.vertices))


def obligations(n: int) -> list[Obligation]:
    """Line 2 for n vertices and n edges, as a formula that is satisfiable if it fails.

    From 9 vertices on, that formula is split into cases, or cubes, by the degree of vertex 0. One
    more formula shows that the cubes cover every hypergraph.
    """
    seconds = SECONDS.get(n, 0.1)
    if n < 9:
        return [Obligation(f"{n}", partial(no_hall_subgraph, n, n), read, seconds)]
    degrees = range(1, n + 1)
    cubes = [Obligation(f"{n}-degree-{d}", partial(cube, n, n, d), read, seconds) for d in degrees]
    return [*cubes, Obligation(f"{n}-cover", partial(uncovered, n, n, degrees))]


def checks(settings: Settings) -> list[Check]:
    n, m = settings.vertices(5, 6, 7), settings.edges(6, 7, 7)
    symbolic_n = settings.by_profile(6, 8, 9)
    symbolic = Refutation(
        name="symbolic",
        scope=f"all hypergraphs with ≤ {symbolic_n} vertices and any number of edges",
        obligations=[o for size in range(1, symbolic_n + 1) for o in obligations(size)],
        confirm=confirm,
        reason="there is no non-empty Hall subgraph",
    )
    step = arithmetic_step("surplus", "peeling a violator keeps the surplus and a vertex", PEELING)
    return [
        all_hypergraphs(n, m, settings.nauty, name="sweep", judge=judge, cases=CASES, cost=5e-5),
        labelled(settings, judge),
        symbolic,
        step,
        *guards.of_hall_formulas(symbolic, settings),
        *guards.of_arithmetic(step),
        *guards.controls(
            "hypergraph", "hall-graph", "subgraph", "hall-oracles", *guards.SAT, "smt"
        ),
    ]


CLAIM = Claim(
    "hall-subgraph",
    "Lemma: non-empty Hall subgraphs exist",
    "If 0 < |V| ≤ |E| and no edge is empty, there is a non-empty Hall subgraph.",
    checks,
    strongest="symbolic",
    coq="hall_subgraph",
)
