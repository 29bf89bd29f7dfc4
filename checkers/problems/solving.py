"""Choosing and running an algorithm, and validating what it returns."""

from dataclasses import replace

import verified_hall as hall
from checkers.problems.catalog import require_meaningful
from checkers.problems.judging import violations
from checkers.problems.names import chosen_vertex
from checkers.problems.problem import Answer, Definition, Instance, Refusal, Settings
from verified_hall import Hypergraph, HypothesisError, Run, Violator
from verified_hall.progress import report

METHODS = ("auto", "local", "central", "randomized", "halving")
_OFFERED = {
    "central": ("hso", "matching", "sinkless-orientation", "hall-graph"),
    "randomized": ("hso", "matching", "sinkless-orientation"),
    "halving": ("edge-coloring",),
}


class InvalidOutput(RuntimeError):
    """The validator rejected the output of one of our own algorithms."""


def require_method(problem: Definition, method: str, settings: Settings) -> None:
    """Refuse what would fail on every input."""
    require_meaningful(problem, settings)
    if problem.name not in _OFFERED.get(method, (problem.name,)):
        offered = ", ".join(_OFFERED[method])
        raise Refusal(f"{problem.name} has no {method} algorithm here; these have one: {offered}")
    if problem.name == "hall-graph" and settings.vertex is None:
        raise Refusal("hall-graph needs --vertex")
    if method == "randomized" and settings.excuse_low_degree:
        raise Refusal("--excuse-low-degree does not go with --method randomized")
    if method == "halving" and settings.epsilon:
        raise Refusal("--epsilon does not go with --method halving, which uses ⌊3Δ/2⌋ colors")


def solve(
    problem: Definition, graph: Instance, settings: Settings, method: str = "auto", seed: int = 0
) -> Answer:
    """Return a validated answer. ``auto`` is local where the hypothesis holds, else central."""
    require_method(problem, method, settings)
    report("solving", 0, 0)
    try:
        if method == "central":
            answer = _central(problem, graph, settings)
        elif method == "randomized":
            orient = problem.label == "tail"
            run = (hall.randomized_hso if orient else hall.randomized_matching)(graph, seed)
            answer = _answer(problem, run, method)
        elif method == "halving":
            answer = _answer(problem, hall.halving_edge_coloring(graph), method)
        else:
            answer = _local(problem, graph, settings)
    except HypothesisError as error:
        if problem.name not in _OFFERED["central"]:
            raise Refusal(f"{error}; {problem.name} has no central fallback") from None
        if method != "auto":
            raise Refusal(f"{error}; --method central solves any instance") from None
        answer = replace(_central(problem, graph, settings), reason=str(error))
    report("validating", 0, 0)
    for fault in violations(problem, graph, answer, settings):
        raise InvalidOutput(f"the {answer.method} algorithm's output is invalid: {fault}")
    if isinstance(graph, Hypergraph) or not (graph.is_multigraph() or graph.graph.get("merged")):
        return answer
    return replace(answer, solved_on="multigraph" if graph.is_multigraph() else "merged graph")


def _local(problem: Definition, graph: Instance, settings: Settings) -> Answer:
    run: Run[Instance]
    match problem.name:
        case "hso" | "sinkless-orientation":
            run = hall.hso(graph, excuse=settings.excuse_low_degree)
        case "matching":
            run = hall.saturating_matching(graph)
        case "hall-graph":
            v = chosen_vertex(graph.vertices, settings.vertex or "")
            found = hall.local_hall_graph(graph, v)
            radius = hall.hall_radius(len(graph.vertices), graph.min_degree, graph.rank)
            run = Run(found.matching, hall.Rounds({"gathering the ball": 2 * radius + 1}))
        case "weak-splitting":
            try:
                run = hall.weak_splitting(graph)
            except HypothesisError as error:
                parity = _answer(problem, hall.parity_splitting(graph), "parity")
                return replace(parity, reason=str(error))
        case "degree-splitting":
            run = hall.degree_splitting(graph, settings.gamma)
        case "three-coloring":
            run = hall.three_coloring(graph)
        case _ if settings.epsilon:
            run = hall.fast_edge_coloring(graph, settings.epsilon)
        case _:
            run = hall.edge_coloring(graph)
    return _answer(problem, run, "local")


def _answer(problem: Definition, run: Run[Instance], method: str) -> Answer:
    output = run.output
    records = list(output.edges(data="color") if problem.labels_pairs else output.items())
    return Answer("solved", records, None, method, run.rounds.phases)


def _central(problem: Definition, graph: Hypergraph, settings: Settings) -> Answer:
    if problem.name == "hall-graph":
        v = chosen_vertex(graph.vertices, settings.vertex or "")
        largest = hall.hall_subgraph(graph).matching
        peeled = tuple(u for u in graph.vertices if u not in largest)
        result = largest if v in largest else Violator(peeled)
    elif excused := settings.excused(graph):
        result = hall.saturate(graph.trimmed(v for v in graph.vertices if v not in excused))
    else:
        result = hall.saturate(graph)
    if isinstance(result, Violator):
        return Answer("infeasible", [], list(result.vertices), "central")
    pairs = hall.orient(graph, result) if problem.label == "tail" else result
    return Answer("solved", list(pairs.items()), None, "central")
