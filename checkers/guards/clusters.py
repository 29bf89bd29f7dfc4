"""The guards of ``hard-clusters`` and ``boundary``."""

from collections.abc import Iterator, Mapping
from functools import partial
from random import Random

import networkx as nx

from checkers.families.samples import hard_cluster
from checkers.families.spiders import near_pattern
from checkers.framework.check import Check, Json
from checkers.framework.refutation import Refutation
from checkers.framework.scopes import sampled
from checkers.guards.control import ACCEPTED, REJECTED, controls, each, named, same
from checkers.guards.induction import TURN_KINDS, turn_keys
from checkers.guards.meaning import Assignment, assignment, compare, near
from checkers.guards.twins import Twin, Twins, formula_twins
from checkers.oracles.brute_force import extends_into_tree
from checkers.oracles.cnf import Formula
from checkers.oracles.hard_clusters import (
    CHOOSES,
    SPLIT_NEEDS,
    AlternatingTree,
    Path,
    small_boundary,
    stuck_cluster,
)
from checkers.oracles.procedure import COLORS, TURNS
from checkers.oracles.sat import incremental
from checkers.witnesses.clusters import (
    BALL,
    FEW,
    STUCK,
    boundary_violations,
    read,
    shape_violations,
    stuck_violations,
)
from checkers.witnesses.procedure import CASES


def of_stuck_formulas(check: Refutation, power: int, threshold: int) -> list[Check]:
    return [formula_twins(check, partial(stuck_twins, power, threshold), cost=0.5)]


def of_boundary_formulas(check: Refutation, fewest: Mapping[int, int]) -> list[Check]:
    return [formula_twins(check, partial(boundary_twins, fewest), cost=0.1)]


def of_cluster_encoding(power: int, samples: int) -> list[Check]:
    full_size = sampled(
        f"full-size hard clusters of G^{power}: the formula against the definition of extending",
        [partial(dict, seed=seed) for seed in range(samples)],
        name="encoding",
        role="guard",
        revision=3,
        judge=partial(judge_full_size, power),
        cases=[ACCEPTED, REJECTED],
        cost=0.15,
    )
    return [full_size, *controls("hard-clusters")]


def boundary_twins(fewest: Mapping[int, int], obligation: str) -> Twins:
    """A cluster that lacks part of its ball can have just one boundary edge fewer."""
    power, center_degree = map(int, obligation.split("-"))
    least = fewest[power]

    def one_fewer(f: Formula) -> list[list[int]]:
        within = [x for (e,), x in f.named("leaves").items() if len(e) <= power // 2 + 1]
        return [[f.count(within, least - 1)[least - 1]]]

    violations = partial(boundary_violations, (center_degree,), least)
    return Twins([Twin(BALL, FEW, one_fewer)], violations)


def stuck_twins(power: int, threshold: int, obligation: str) -> Twins:
    """Each case of the procedure is needed, and so is choosing edges at all."""
    violations = partial(stuck_violations, int(obligation.removeprefix("degree-")), threshold)
    twins = [Twin(weakened, STUCK) for weakened in (CHOOSES, *CASES)]
    return Twins(twins, violations, partial(read, power))


def judge_full_size(power: int, given: Json) -> Iterator[str]:
    """With no edges chosen, the formula admits exactly the boundary colors that do not extend."""
    cluster = hard_cluster(given["seed"], power)
    f = stuck_cluster(AlternatingTree(len(cluster.at[cluster.center]), power), SPLIT_NEEDS)
    tree: nx.Graph[int] = nx.Graph(cluster.edges)
    path: dict[int, Path] = {cluster.center: ()}
    order = [cluster.center]
    for u in order:
        for i, v in enumerate([v for e in cluster.at.get(u, ()) for v in e if v not in path]):
            path[v] = (*path[u], i)
            order.append(v)
    solver = incremental(f, without=[CHOOSES])
    leaving = [f.var("leaves", path[v]) for _, v in cluster.boundary]
    for colors in near_pattern(cluster, given["seed"]):
        colored = [f.var("color", path[tail], c) for (_, tail), c in colors.items()]
        stuck = not extends_into_tree(tree, cluster.center, colors)
        yield same("stuck_cluster", solver.solve(leaving + colored), stuck)


def draw(f: Formula, tree: AlternatingTree, random: Random) -> Assignment:
    """A hard tree with three chosen edges. Its colors are proper, and often show the pattern."""
    inner, boundary, waiting = [], [], tree.children(())
    deep, pattern = random.choice([0.6, 0.9]), random.random() < 0.5
    for e in waiting:
        if len(e) == 1 or (len(e) <= tree.power and random.random() < deep):
            inner.append(e)
            waiting += tree.children(e)
        else:
            boundary.append(e)
    order = {e: random.sample(COLORS, 3) for e in [(), *inner]}
    color = {e: order[e[:-1]][e[-1]] for e in boundary}
    if pattern:
        color = {e: 3 if tree.head_degree(e) == 2 else e[-1] + 1 for e in boundary}
    true: set[object] = {("inner", e) for e in inner} | {("leaves", e) for e in boundary}
    for j, e in zip(TURNS, random.sample(boundary * 2, 3), strict=True):
        if random.random() < 0.9:
            true.add(("chosen", j, e))
        true |= turn_keys(j, tree.head_degree(e), color[e], random)
    true |= {("color", e, color.get(e, 1)) for e in tree.edges}
    return assignment(f, ["inner", "leaves", "color", "chosen", *TURN_KINDS], true)


def judge_ball(tree: AlternatingTree) -> str:
    """The ball is the one hard cluster whose boundary edges all start at its radius."""
    inner, leaving = tree.ball()
    number = {e: i for i, e in enumerate([(), *tree.edges])}
    ball = {
        "power": tree.power,
        "edges": [[number[e[:-1]], number[e]] for e in inner],
        "boundary": [{"u": number[e[:-1]], "v": number[e], "color": e[-1] + 1} for e in leaving],
    }
    violations = list(shape_violations((tree.center_degree,), ball))
    depths_of_heads = {len(e) - 1 for e in leaving}
    return same("ball", (violations, depths_of_heads), ([], {tree.power // 2}), **ball)


@named(
    "hard-clusters",
    "the formulas of hard-clusters and boundary against their definitions, on trees of depth ≤ 5",
    each("center degree, power and threshold", [[3, 2, 9], [3, 4, 3], [2, 5, 10]]),
    cases=[ACCEPTED, REJECTED, str(FEW), str(STUCK)],
    method="sampling",
    seed=0,
)
def judge(given: Json) -> Iterator[str]:
    degree, power, threshold = given["center degree, power and threshold"]
    tree = AlternatingTree(degree, power)
    yield judge_ball(tree)
    for f, violations, number in [
        (stuck_cluster(tree, threshold), partial(stuck_violations, degree, threshold), 150),
        (small_boundary(tree, 6), partial(boundary_violations, (degree,), 6), 40),
    ]:
        drawn = (_only_boundary_colors(a) for a in near(partial(draw, f, tree), number))
        yield from compare(f, partial(read, power), violations, [BALL, CHOOSES, *CASES], drawn)


def _only_boundary_colors(drawn: Assignment) -> Assignment:
    """The color of any other edge means nothing, and is left to the solver."""
    return {key: x for key, x in drawn.items() if key[0] != "color" or drawn["leaves", key[1]]}
