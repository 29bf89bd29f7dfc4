"""The formulas of ``hard-clusters`` and ``boundary``, read as a cluster around vertex 0."""

from collections.abc import Iterator, Mapping
from functools import partial

import networkx as nx

from checkers.framework.check import Json
from checkers.oracles.brute_force import extends_into_tree
from checkers.oracles.cnf import Formula
from checkers.oracles.hard_clusters import CHOOSES, Path
from checkers.oracles.procedure import COLORS, TURNS
from checkers.witnesses import procedure
from checkers.witnesses.witness import BOUNDARY, Failure, fits, is_edge, refutes

HARD = "the cluster is a tree whose degrees alternate between 2 and 3, within the depth"
BALL = "the cluster contains its ball"
PROPER = "the boundary colors are proper"
CHOSEN = "chosen edges are different boundary edges, colored by the procedure"
FEW, STUCK = Failure("too few edges leave"), Failure("the colors do not extend")


def read(power: int, f: Formula, model: frozenset[int]) -> Json:
    """Number each vertex by the edge that leads to it."""
    paths: list[Path] = [e for (e,) in f.named("inner")]
    number = {e: i for i, e in enumerate([(), *paths])}

    def edges(kind: str, *turn: int) -> list[Path]:
        return [e for e in number if f.variables.get((kind, *turn, e)) in model]

    def boundary_edge(e: Path) -> Json:
        colors = [c for c in COLORS if f.var("color", e, c) in model]
        color = colors[0] if len(colors) == 1 else None
        return {"u": number[e[:-1]], "v": number[e], "color": color}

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


def tree_and_colors(witness: Json) -> tuple["nx.Graph[int]", dict[tuple[int, int], int]]:
    tree: nx.Graph[int] = nx.empty_graph([0])
    tree.add_edges_from(witness["edges"])
    return tree, {(e["u"], e["v"]): e["color"] for e in witness["boundary"]}


def shape_violations(center_degrees: tuple[int, ...], witness: Json) -> Iterator[str]:
    tree, colors = tree_and_colors(witness)
    power = witness["power"]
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
    if any(depth[u] < power // 2 for u in heads):
        yield BALL
    at_heads = {(u, c) for (u, _), c in colors.items() if c in COLORS}
    if len(at_heads) < len(colors):
        yield PROPER


def boundary_violations(
    center_degrees: tuple[int, ...], least: int, witness: Json
) -> Iterator[str]:
    yield from shape_violations(center_degrees, witness)
    if len(witness["boundary"]) < least:
        yield FEW


def stuck_violations(center_degree: int, threshold: int, witness: Json) -> Iterator[str]:
    broken = list(shape_violations((center_degree,), witness))
    yield from broken
    if set(broken) - {BALL}:
        return
    tree, colors = tree_and_colors(witness)
    turns = witness["turns"]
    head = {v: u for u, v in colors}
    tails = [v for turn in turns for v in turn["tails"]]
    if len(set(tails) & head.keys()) < len(tails):
        yield CHOSEN
    for turn, v in [(t, v) for t in turns for v in t["tails"] if v in head]:
        beside = [c for (u, other), c in colors.items() if u == head[v] and other != v]
        degree = len(tree[head[v]]) + len(beside) + 1
        if degree != turn["head_degree"] or turn["gets"] != [colors[head[v], v]]:
            yield CHOSEN
        elif degree == 3 and turn["blocked"] not in ([], beside[:1]):
            yield CHOSEN  # its tail has degree 2 at most, so only its sibling can block it
    expanding = len(colors) >= max(threshold, 9)
    if expanding and not all(turn["tails"] for turn in turns):
        yield CHOOSES
    yield from procedure.turn_violations(turns)
    if not extends_into_tree(tree, 0, colors):
        yield STUCK


def confirm_boundary(fewest: Mapping[int, int], witness: Json) -> bool:
    """``fewest`` is what the check states for each power."""
    shape = {"power": set(fewest), "centers": ({0},), "edges": [is_edge], "boundary": BOUNDARY}
    if not fits(witness, shape):
        return False
    return refutes(partial(boundary_violations, (2, 3), fewest[witness["power"]]), witness)
