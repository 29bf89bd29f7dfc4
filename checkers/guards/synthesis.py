"""The guards of the formulas about all algorithms: their views, their meaning and their twins."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import fields
from functools import partial
from itertools import combinations, product
from typing import Any
from zlib import crc32

import networkx as nx

from checkers.framework.check import Check, Json
from checkers.framework.refutation import Refutation
from checkers.guards.control import controls, each, named, same
from checkers.guards.twins import Twin, Twins, formula_twins
from checkers.oracles.sat import satisfiable
from checkers.synthesis.encoding import Encoding
from checkers.synthesis.patterns import Condition
from checkers.synthesis.views import Views
from checkers.witnesses import algorithms
from verified_hall import Hypergraph
from verified_hall.local import Node
from verified_hall.local.knowledge import starting_nodes

Nodes = dict[int, Node]  # of one instance, by id
TOLD = [field.name for field in fields(Node) if not field.name.startswith("_")]
TOLD += ["attributes", "edge_attributes"]


def of_algorithm_formulas(check: Refutation, questions: Mapping[str, Json]) -> list[Check]:
    """With one round more an algorithm must be found, so the bound is exact for these ids."""

    def twins(name: str) -> Twins:
        slower = questions[name] | {"rounds": questions[name]["rounds"] + 1}
        twin = Twin(algorithms.FAST, algorithms.SOLVES, build=partial(algorithms.Asked, slower))
        return Twins([twin], algorithms.violations)

    return [formula_twins(check, twins, cost=0.3), *controls("same-view", "all-tables")]


def same_view(one: Nodes, other: Nodes, rounds: int, v: int) -> bool:
    """The definition in Model.v, with all that a `Node` tells as its input."""
    if any(getattr(one[v], name) != getattr(other[v], name) for name in TOLD):
        return False
    return rounds == 0 or all(same_view(one, other, rounds - 1, u) for u in one[v].neighbors)


def _nodes(instance: Any, inputs: Any = None) -> Nodes:
    return {node.id: node for node in starting_nodes(instance, inputs).values()}


def _look_alikes() -> Iterator[Nodes]:
    """Yield paths from 0 that differ in one thing each, for all that a node can be told."""
    path = [(0, 1), (1, 2), (2, 3), (3, 4), (4, 9)]
    yield _nodes(nx.Graph(path))
    for v in range(4):
        yield _nodes(nx.Graph(path), {v: "input"})
        yield _nodes(nx.relabel_nodes(nx.Graph(path), {v + 1: 8}))
    marked, weighted = nx.Graph(path), nx.Graph(path)
    marked.nodes[1]["mark"] = weighted.edges[1, 2]["weight"] = 1
    yield from map(_nodes, [marked, weighted, nx.DiGraph(path)])
    yield from (_nodes(nx.DiGraph([*path, arc])) for arc in [(1, 0), (2, 1)])
    yield _nodes(nx.Graph([*path, (9, 8)]))  # n
    yield _nodes(nx.Graph([*path, (9, 3)]))  # Δ
    yield _nodes(nx.Graph([*path[:-1], (4, 10)]))  # the bound on the ids
    yield _nodes(nx.union(nx.path_graph(5), nx.empty_graph([9])))  # δ
    for members in (2, 4), (2, 4, 6):  # r
        yield _nodes(Hypergraph({1: (0, 2), 3: members, 9: (6,)}))
    yield _nodes(Hypergraph({0: (1,), 2: (1, 3), 9: (4, 6)}))  # the sides


@named(
    "same-view",
    "which nodes share a view of radius ≤ 3, on instances that differ in one thing that they know",
    each("rounds", range(4)),
)
def judge_views(given: Json) -> Iterator[str]:
    instances, views = list(_look_alikes()), Views(given["rounds"])
    for nodes in instances:
        views.add(nodes.values())
    yield same("of distinct instances", len(views.instances), len(instances))
    for i, j in combinations(range(len(instances)), 2):
        for v in instances[i].keys() & instances[j].keys():
            shared = views.instances[i][v] == views.instances[j][v]
            defined = same_view(instances[i], instances[j], given["rounds"], v)
            yield same("of views", shared, defined, instances=[i, j], node=v)


@named(
    "all-tables",
    "the formula for all algorithms against all tables, for 30 random problems on short paths",
    each("seed", range(30)),
    method="sampling",
)
def judge_tables(given: Json) -> list[str]:
    """The paths share two views, and there is no round. So a view is an id with its neighbors."""
    paths = [_nodes(nx.path_graph(ids)) for ids in [(0, 1, 2, 3), (0, 1, 3, 2), (1, 0, 2, 3)]]
    happy, views = partial(_by_chance, given["seed"]), Views(0)

    def conditions(node: Node) -> list[tuple[list[int], Condition]]:
        return [([node.id, *node.neighbors], partial(happy, node))]

    for nodes in paths:
        views.add(nodes.values())
    encoding = Encoding(views, _outputs, conditions)
    for view_of in views.instances:
        encoding.add_instance(view_of)

    # A table is a solution for each path, such that equal views have equal outputs.
    solutions: list[list[set[Any]]] = []
    for nodes in paths:
        solutions.append([])
        for chosen in product(*map(_outputs, nodes.values())):
            out = dict(zip(nodes, chosen, strict=True))
            if all(happy(node, out) for node in nodes.values()):
                solutions[-1].append({((v, *nodes[v].neighbors), out[v]) for v in nodes})
    tables = (set().union(*parts) for parts in product(*solutions))
    exists = any(len(dict(table)) == len(table) for table in tables)
    return [same("of tables", satisfiable(encoding.formula()), exists)]


def _outputs(node: Node) -> Sequence[int]:
    return range(3 if node.id == 0 else 2)


def _by_chance(seed: int, node: Node, out: Mapping[int, int]) -> bool:
    """Be happy or not at random, and at times decide before all outputs are read."""
    read = [seed, node.id, *node.neighbors]
    for v in node.id, *node.neighbors:
        read.append(out[v])
        chance = crc32(repr(read).encode()) % 100
        if chance % 4 == 0:
            break
    return chance < 58
