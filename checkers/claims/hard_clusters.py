"""The checks of cluster extension that cover all hard clusters at once."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from itertools import product

from checkers.claims import stuck_graph
from checkers.claims.kinds.check import Json
from checkers.claims.kinds.refutation import Obligation, Refutation
from checkers.claims.kinds.sweep import Sweep, require
from checkers.claims.scopes import parameters
from checkers.oracles import closure
from checkers.oracles.cnf import Formula
from checkers.oracles.hard_clusters import (
    CHOOSES,
    SPLIT_NEEDS,
    AlternatingTree,
    Path,
    stuck_cluster,
)
from checkers.oracles.procedure import COLORS, execution, procedure
from checkers.oracles.sat import satisfiable, solve
from verified_hall.coloring.boundary import CASES, chosen_color, procedure_case
from verified_hall.coloring.cluster import Cluster, Link

CENTER_DEGREES = (2, 3)


def formula(center_degree: int, power: int, threshold: int) -> Formula:
    return stuck_cluster(AlternatingTree(center_degree, power), threshold)


def search(name: str, power: int, threshold: int) -> Refutation:
    read = partial(stuck_graph.read, power, threshold)
    return Refutation(
        name=name,
        scope=f"all hard clusters of G^{power}, threshold {threshold}, any choices",
        obligations=[
            Obligation(f"degree-{d}", partial(formula, d, power, threshold), read, seconds=1.0)
            for d in CENTER_DEGREES
        ],
        confirm=partial(stuck_graph.confirm, power, threshold),
        reason="a hard cluster has too few boundary edges to choose three, and gets stuck",
    )


def formula_oracle(cluster: Cluster, power: int) -> Callable[[Mapping[Link, int]], bool]:
    """Return the test whether the formula, with no edges chosen, takes colors not to extend."""
    f = formula(len(cluster.at[cluster.center]), power, SPLIT_NEEDS)
    path: dict[int, Path] = {cluster.center: ()}
    order = [cluster.center]
    for u in order:
        for i, v in enumerate([v for e in cluster.at.get(u, ()) for v in e if v not in path]):
            path[v] = (*path[u], i)
            order.append(v)
    clauses = f.clauses(without=[CHOOSES]) + [
        [f.var("leaves", path[v])] for _, v in cluster.boundary
    ]

    def admits(boundary: Mapping[Link, int]) -> bool:
        given = [[f.var("color", path[tail], c)] for (_, tail), c in boundary.items()]
        return solve(clauses + given).model is not None

    return admits


def judge_procedure(given: Json) -> list[str]:
    degrees, blocked = given["head_degrees"], given["blocked"]
    colors: list[int] = []
    for taken in blocked:
        colors.append(chosen_color(degrees, colors, [c for c in COLORS if c != taken]))
    procedure(f := Formula())
    run = [[x] for x in execution(f, degrees, blocked, colors)]
    require(solve(f.clauses() + run).model, f"the formula does not admit {colors}", colors=colors)
    return [procedure_case(degrees)]


PROCEDURE = Sweep(
    name="procedure",
    scope="every input of the coloring procedure: the function against its model in the formulas",
    families=parameters(
        {"head_degrees": list(degrees), "blocked": list(blocked)}
        for degrees in product((2, 3), repeat=3)
        for blocked in product((None, *COLORS), repeat=3)
    ),
    judge=judge_procedure,
    cases=CASES,
    cost=1e-3,
)


def any_depth() -> Refutation:
    steps = {
        "base": closure.base_escapes,
        "step": closure.step_escapes,
        "boundary": closure.no_boundary_below,
        "center": closure.stuck_without_pattern,
    }
    return Refutation(
        name="any-depth",
        method="fixpoint",
        scope="hard trees of any depth that choose three edges, by an inductive closure",
        all_sizes=True,
        obligations=[
            *(Obligation(f"{name}-{d}", partial(steps[name], d)) for name in steps for d in (2, 3)),
            Obligation("procedure", closure.pattern_despite_procedure),
        ],
    )


@cache
def least_boundary(power: int) -> int:
    return min(AlternatingTree(d, power).least_boundary() for d in CENTER_DEGREES)


def works(power: int, threshold: int) -> bool:
    """Is every hard cluster sure of three chosen edges?"""
    return max(threshold, SPLIT_NEEDS) <= least_boundary(power)


def judge_repair(given: Json) -> list[str]:
    power, threshold = given["power"], given["threshold"]
    stuck = any(satisfiable(formula(d, power, threshold)) for d in CENTER_DEGREES)
    require(stuck != works(power, threshold), "the formula and the boundary count disagree")
    return ["pair fails" if stuck else "pair works"]


def repairs(powers: Sequence[int]) -> Sweep:
    """Try the thresholds on both sides of each power's guaranteed number of boundary edges."""
    pairs = [(p, least_boundary(p) + extra) for p in powers for extra in (0, 1)]
    findings: Json = {
        f"G^{p}": f"at least {least_boundary(p)} edges leave a hard cluster; "
        + (f"thresholds up to {least_boundary(p)} work" if works(p, 9) else "no threshold works")
        for p in powers
    }
    if enough := [p for p in powers if works(p, 9)]:
        findings["smallest repair"] = f"G^{enough[0]}, with the printed threshold 9"
    return Sweep(
        name="repairs",
        method="sat",
        scope=f"powers {powers[0]}..{powers[-1]}, thresholds on both sides of the limit",
        families=parameters(({"power": p, "threshold": t} for p, t in pairs), len(pairs)),
        judge=judge_repair,
        cases=["pair works", "pair fails"],
        findings=findings,
        cost=1.0,
    )
