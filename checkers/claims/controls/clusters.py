"""The formulas of ``hard-clusters`` and ``boundary``, read as a cluster around vertex 0."""

from collections.abc import Iterator
from functools import partial
from random import Random

import networkx as nx

from checkers.claims.controls import procedure
from checkers.claims.controls.procedure import CASES, COLORS, TURNS
from checkers.claims.kinds.check import Json
from checkers.claims.kinds.control import ACCEPTED, REJECTED, control
from checkers.claims.kinds.meaning import Assignment, Failure, assignment, compare, near
from checkers.claims.kinds.twins import Twin, Twins
from checkers.families.family import listed
from checkers.oracles.brute_force import extends_into_tree
from checkers.oracles.cnf import Formula
from checkers.oracles.hard_clusters import (
    CHOOSES,
    AlternatingTree,
    Path,
    small_boundary,
    stuck_cluster,
)

HARD = "the cluster is a tree whose degrees alternate between 2 and 3, within the depth"
BALL = "the cluster contains its ball"
PROPER = "the boundary colors are proper"
CHOSEN = "chosen edges are different boundary edges, colored by the procedure"
FEW, STUCK = Failure("too few edges leave"), Failure("the colors do not extend")


def read(power: int, f: Formula, model: frozenset[int]) -> Json:
    """Number each vertex by the edge that leads to it."""
    number = {e: i for i, (e,) in enumerate([((),), *f.named("inner")])}

    def edges(kind: str, *turn: int) -> list[Path]:
        return [e for e in number if f.variables.get((kind, *turn, e)) in model]

    def boundary_edge(e: Path) -> Json:
        colors = [c for c in COLORS if f.var("color", e, c) in model]
        return {
            "u": number[e[:-1]],
            "v": number[e],
            "color": colors[0] if len(colors) == 1 else None,
        }

    witness = {
        "power": power,
        "centers": [0],
        "edges": [[number[e[:-1]], number[e]] for e in edges("inner")],
        "boundary": [boundary_edge(e) for e in edges("leaves")],
    }
    if f.named("chosen"):
        turns = zip(TURNS, procedure.read_turns(f, model), strict=True)
        witness["turns"] = [
            t | {"tails": [number[e] for e in edges("chosen", j)]} for j, t in turns
        ]
    return witness


def _parts(witness: Json) -> tuple["nx.Graph[int]", dict[tuple[int, int], int]]:
    tree: nx.Graph[int] = nx.empty_graph([0])
    tree.add_edges_from(witness["edges"])
    return tree, {(e["u"], e["v"]): e["color"] for e in witness["boundary"]}


def shape_violations(center_degrees: tuple[int, ...], witness: Json) -> Iterator[str]:
    (tree, colors), power = _parts(witness), witness["power"]
    depth = nx.shortest_path_length(tree, 0)
    heads = [u for u, _ in colors]
    degree = {v: len(tree[v]) + heads.count(v) for v in tree}
    if (
        not (len(depth) == len(tree) == len(witness["edges"]) + 1)
        or not all(u in tree and v not in tree for u, v in colors)
        or degree[0] not in center_degrees
        or any({degree[u], degree[v]} != {2, 3} for u, v in tree.edges())
        or max(depth.values()) > power
    ):
        yield HARD
        return
    yield from [BALL] * any(depth[u] < power // 2 for u in heads)
    at_heads = {(u, c) for (u, _), c in colors.items() if c in COLORS}
    yield from [PROPER] * (len(at_heads) < len(colors))


def boundary_violations(
    center_degrees: tuple[int, ...], least: int, witness: Json
) -> Iterator[str]:
    yield from shape_violations(center_degrees, witness)
    yield from [FEW] * (len(witness["boundary"]) < least)


def stuck_violations(center_degree: int, threshold: int, witness: Json) -> Iterator[str]:
    yield from (broken := list(shape_violations((center_degree,), witness)))
    if set(broken) - {BALL}:
        return
    (tree, colors), turns = _parts(witness), witness["turns"]
    head = {v: u for u, v in colors}
    tails = [v for turn in turns for v in turn["tails"]]
    yield from [CHOSEN] * (len(set(tails) & head.keys()) < len(tails))
    for turn, v in [(t, v) for t in turns for v in t["tails"] if v in head]:
        beside = [c for (u, other), c in colors.items() if u == head[v] and other != v]
        degree = len(tree[head[v]]) + len(beside) + 1
        if degree != turn["head_degree"] or turn["gets"] != [colors[head[v], v]]:
            yield CHOSEN
        elif degree == 3 and turn["blocked"] not in ([], beside[:1]):
            yield CHOSEN  # its tail has degree 2 at most, so only its sibling can block it
    expanding = len(colors) >= max(threshold, 9)
    yield from [CHOOSES] * (expanding and not all(turn["tails"] for turn in turns))
    yield from procedure.turn_violations(turns)
    yield from [STUCK] * (not extends_into_tree(tree, 0, colors))


def boundary_twins(power: int, center_degree: int, least: int) -> Twins:
    """A cluster that lacks part of its ball can have just one boundary edge fewer."""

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
        true |= {("chosen", j, e)} if random.random() < 0.9 else set()
        true |= procedure.turn_keys(j, tree.head_degree(e), color[e], random)
    true |= {("color", e, color.get(e, 1)) for e in tree.edges}
    return assignment(f, ["inner", "leaves", "color", "chosen", *procedure.KINDS], true)


def judge(given: Json) -> Iterator[str]:
    degree, power, threshold = given["center_degree"], given["power"], given["threshold"]
    tree = AlternatingTree(degree, power)
    for f, violations, number in [
        (stuck_cluster(tree, threshold), partial(stuck_violations, degree, threshold), 200),
        (small_boundary(tree, 6), partial(boundary_violations, (degree,), 6), 40),
    ]:
        drawn = (_only_boundary_colors(a) for a in near(partial(draw, f, tree), number))
        yield from compare(f, partial(read, power), violations, [BALL, CHOOSES, *CASES], drawn)


def _only_boundary_colors(drawn: Assignment) -> Assignment:
    """The color of any other edge means nothing, and is left to the solver."""
    return {key: x for key, x in drawn.items() if key[0] != "color" or drawn["leaves", key[1]]}


ENCODING = control(
    "hard-clusters",
    "the formulas of hard-clusters and boundary against their definitions, on trees of depth ≤ 5",
    [
        listed(
            "shapes",
            [
                {"center_degree": degree, "power": power, "threshold": threshold}
                for degree, power, threshold in [(3, 2, 9), (3, 4, 3), (2, 5, 10)]
            ],
        )
    ],
    judge,
    seconds=0.8,
    cases=[ACCEPTED, REJECTED, str(FEW), str(STUCK)],
    method="sampling",
    seed=0,
)
