"""The guards of ``fixed-point``: its twin, and the controls of what it is computed with."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, combinations_with_replacement, product

from checkers.framework.check import Check, Json
from checkers.framework.scopes import parameters
from checkers.framework.sweep import Sweep, require
from checkers.guards.control import controls, named, same
from checkers.oracles import validators
from checkers.oracles.cnf import Formula
from checkers.oracles.labeled_hso import INCOMING, OUTGOING, hso_problem, with_outgoing
from checkers.oracles.round_elimination import (
    Configuration,
    Problem,
    half_step,
    is_trivial,
    same_up_to_names,
)
from checkers.oracles.sat import satisfiable
from verified_hall import Hypergraph

BECOMES_TRIVIAL = "trivial after one half-step"
LABELS = "A", "B"


def of_round_elimination() -> list[Check]:
    twin = Sweep(
        name="fixed-point-twins",
        role="guard",
        scope="vertices that take one edge each and may share it, for 2 ≤ δ, r ≤ 5: no fixed point",
        families=parameters({"delta": d, "r": r} for d, r in product(range(2, 6), repeat=2)),
        judge=judge_twin,
        cases=[BECOMES_TRIVIAL],
        cost=1e-3,
    )
    return [twin, *controls("half-step", "labeled-hso")]


def judge_twin(given: Json) -> list[str]:
    """Let every vertex take exactly one edge, and let any number of vertices share an edge.

    The edges cannot tell in zero rounds who takes them. A vertex can just take its first edge.
    """
    delta, rank = given["delta"], given["r"]
    shared = Problem(rank, with_outgoing(rank, range(rank + 1)), delta, with_outgoing(delta, [1]))
    require(not is_trivial(shared), "the twin counts as trivial from the start")
    once = half_step(shared)
    require(is_trivial(once), "the twin does not become trivial")
    require(not same_up_to_names(half_step(once), shared), "the twin passes for a fixed point")
    return [BECOMES_TRIVIAL]


def has_algorithm(problem: Problem, rounds: int) -> bool:
    """Ask SAT for an algorithm of 0 or 1 rounds: a table from views to outputs.

    In one round, an active node learns at which of its own ports each neighbor has their edge.
    ("outputs", view, labels): on this view, the node gives its ports these labels, in order.
    ("receives", port, label): this label can appear at that port of a passive node.
    """
    f = Formula()
    passive_ports = range(problem.passive_degree)
    labelings = product(problem.labels, repeat=problem.active_degree)
    allowed = [labels for labels in labelings if tuple(sorted(labels)) in problem.active]
    for far_ports in product(passive_ports, repeat=problem.active_degree):
        view = far_ports if rounds == 1 else ()
        outputs = {labels: f.var("outputs", view, labels) for labels in allowed}
        f.constraint("every view has an allowed output")(*outputs.values())
        for labels, output in outputs.items():
            for port, label in zip(far_ports, labels, strict=True):
                f.constraint("outputs are received")(-output, f.var("receives", port, label))
    for labels in product(problem.labels, repeat=problem.passive_degree):
        if tuple(sorted(labels)) not in problem.passive:
            received = [f.var("receives", port, label) for port, label in enumerate(labels)]
            f.constraint("passive nodes allow all that they can receive")(*(-x for x in received))
    return satisfiable(f)


def all_constraints(degree: int) -> Iterator[frozenset[Configuration]]:
    """Yield every set of configurations with the labels A and B."""
    configurations = list(combinations_with_replacement(LABELS, degree))
    for size in range(len(configurations) + 1):
        yield from map(frozenset, combinations(configurations, size))


def swapped(allowed: frozenset[Configuration]) -> frozenset[Configuration]:
    """Exchange the labels A and B."""
    return frozenset(("A",) * labels.count("B") + ("B",) * labels.count("A") for labels in allowed)


@named(
    "half-step",
    "round elimination against a search for algorithms of 0 and 1 rounds, on all problems with two "
    "labels and the degrees (2, 2), (2, 3) or (3, 2)",
    parameters({"degrees": degrees} for degrees in ([2, 2], [2, 3], [3, 2])),
    seconds=0.5,
)
def judge_half_step(given: Json) -> Iterator[str]:
    active_degree, passive_degree = given["degrees"]
    for active, passive in product(all_constraints(active_degree), all_constraints(passive_degree)):
        problem = Problem(active_degree, active, passive_degree, passive)
        shown = {"active": sorted(active), "passive": sorted(passive)}
        yield same("is_trivial", is_trivial(problem), has_algorithm(problem, 0), **shown)
        yield same("half_step", is_trivial(half_step(problem)), has_algorithm(problem, 1), **shown)
        mirror = Problem(active_degree, swapped(active), passive_degree, swapped(passive))
        for other in mirror, replace(problem, active=mirror.active):
            answer = same_up_to_names(problem, other)
            yield same("same_up_to_names", answer, other in (problem, mirror), **shown)


@named(
    "labeled-hso",
    "HSO as a labeling against its validator, on r vertices with δ parallel edges, for δ, r ≤ 3",
    parameters({"delta": d, "r": r} for d, r in product(range(1, 4), repeat=2)),
    seconds=0.05,
)
def judge_labeled_hso(given: Json) -> Iterator[str]:
    """Try every labeling of the incidences."""
    graph = Hypergraph([range(given["r"])] * given["delta"])
    problem = hso_problem(given["delta"], given["r"])
    incidences = list(product(graph.edges, graph.vertices))
    for labels in product((INCOMING, OUTGOING), repeat=len(incidences)):
        label = dict(zip(incidences, labels, strict=True))
        at_edges = {tuple(sorted(label[e, v] for v in graph.vertices)) for e in graph.edges}
        at_vertices = {tuple(sorted(label[e, v] for e in graph.edges)) for v in graph.vertices}
        allowed = at_edges <= problem.active and at_vertices <= problem.passive
        tails = [incidence for incidence in incidences if label[incidence] == OUTGOING]
        is_hso = not any(validators.orientation(graph, tails))
        yield same("hso_problem", allowed, is_hso, tails=tails)
