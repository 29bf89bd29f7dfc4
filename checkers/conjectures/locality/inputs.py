"""The inputs on which a user's algorithm is audited: our long thin ones, or the user's own."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from random import Random
from typing import Any, TypeAlias

import networkx as nx

from checkers.conjectures.node_outputs import is_by_nodes
from checkers.conjectures.result import SearchError
from checkers.families.ids import numbering
from checkers.families.samples import thin_hypergraph
from checkers.families.strips import (
    backwards,
    band,
    capped_ladder,
    comb,
    doubled,
    fan,
    ladder,
    looped_path,
    mirrored,
    path_of_cliques,
    wall,
)
from checkers.oracles.influence import Input
from checkers.problems.problem import Definition
from verified_hall import Hypergraph, HypothesisError
from verified_hall.local.ids import identify

LENGTHS = [32 << doublings for doublings in range(9)]
LARGEST = 8192  # vertices, from which on an instance grows no more

Growing: TypeAlias = dict[str, Callable[[int], Any]]  # instances by name, from a length


def _repeated(graph: Hypergraph) -> Hypergraph:
    """List all edges and then all of them again, so each half of a vertex's edges is a copy."""
    return Hypergraph(2 * [*graph.members.values()], graph.vertices)


def _thickened(simple: "nx.Graph[int]") -> "nx.MultiGraph[int]":
    """Double every third edge."""
    graph: nx.MultiGraph[int] = nx.MultiGraph(simple)
    graph.add_edges_from([*graph.edges()][::3])
    return graph.copy()


def _altered(growing: Growing, alter: Callable[[Any], Any], how: str) -> Growing:
    def altered(build: Callable[[int], Any], length: int) -> Any:
        return alter(build(length))

    return {f"{name} {how}": partial(altered, build) for name, build in growing.items()}


_LOOPED: Growing = {
    "a looped path": looped_path,
    "a mirrored looped path": lambda length: mirrored(looped_path(length)),
}
_LOOPED |= _altered(_LOOPED, backwards, "listed backwards")
_SURPLUS: Growing = {
    **_LOOPED,
    "a looped path of degree 6": partial(looped_path, delta=6),
    "a fan": lambda length: fan(length.bit_length() + 2, tail=length),
    "a thin hypergraph of rank 2": partial(thin_hypergraph, delta=3, rank=2),
    "a thin hypergraph of rank 3": partial(thin_hypergraph, delta=4, rank=3),
}
_THREE_GRAPHS: Growing = {
    "a path": partial(band, width=1),
    "a comb": comb,
    "a wall": partial(wall, height=2),
}
_GRAPHS: Growing = {**_THREE_GRAPHS, "a ladder": ladder, "a band": partial(band, width=2)}
_CYCLE: Growing = {"a cycle": lambda length: nx.cycle_graph(length).copy()}
_OF_FAMILY: dict[str, Growing] = {
    "graphs": _GRAPHS | _CYCLE,
    "multigraphs": _altered(_GRAPHS | _CYCLE, _thickened, "with parallel edges"),
    "three-graphs": _THREE_GRAPHS | _CYCLE,
    "hypergraphs": _SURPLUS | {"a cycle": lambda length: Hypergraph(nx.cycle_graph(length))},
}
FAMILIES: dict[str, Growing] = {
    "hso": _SURPLUS,
    "matching": _SURPLUS,
    "sinkless-orientation": {
        "a path of cliques": path_of_cliques,
        "a mirrored path of cliques": lambda length: mirrored(path_of_cliques(length)),
        "a capped ladder": capped_ladder,
    },
    "weak-splitting": {
        **_altered(_LOOPED, doubled, "with every edge doubled"),
        **_altered(_LOOPED, _repeated, "with its list of edges repeated"),
        "a thin hypergraph of rank 3": partial(thin_hypergraph, delta=8, rank=3),
    },
    "edge-coloring": _GRAPHS,
    "three-coloring": _THREE_GRAPHS,
    "degree-splitting": _GRAPHS,
}


def hard_inputs(
    problem: Definition,
    rounds: Callable[[Any], int | None],
    hypothesis: Callable[[Any], bool],
) -> Iterator[tuple[str, Input]]:
    """Grow each family until it is twice as long as the rounds. Skip one that stays within them."""
    growing = FAMILIES[problem.name] if problem.takes_records else _OF_FAMILY[problem.families[0]]
    for name, build in growing.items():
        for length in LENGTHS:
            instance = build(length)
            given = Input(instance, numbering(instance, "sorted"))
            allowed = rounds(instance) if hypothesis(instance) else None
            reach = max(given.distances([("vertex", 0)]).values())
            if (allowed is not None and reach > 2 * allowed) or len(given.ids) >= LARGEST:
                break
        if allowed is not None and reach > allowed:
            yield from _numbered(f"{name} with {len(given.ids)} vertices", instance)


def given_inputs(
    problem: str, on_hypergraphs: bool, instances: Iterable[Any]
) -> Iterator[tuple[str, Input]]:
    if isinstance(instances, Hypergraph | nx.Graph) or not isinstance(instances, Iterable):
        instances = [instances]
    for index, item in enumerate(instances):
        name = f"instances[{index}]"
        instance, ids = item if isinstance(item, tuple) and len(item) == 2 else (item, None)
        if on_hypergraphs and not isinstance(instance, Hypergraph):
            raise SearchError(f"{name} must be a Hypergraph for {problem}, not {instance!r:.80}")
        if not on_hypergraphs:
            is_undirected = isinstance(instance, nx.Graph) and not instance.is_directed()
            if not is_undirected or nx.number_of_selfloops(instance):
                wanted = "a simple undirected nx.Graph or a loopless nx.MultiGraph"
                raise SearchError(f"{name} must be {wanted} for {problem}")
            instance = instance.copy()  # in the order that the perturbed copies have
        if not (vertices := instance.vertices if on_hypergraphs else instance):
            continue
        if ids is None:
            yield from _numbered(name, instance)
            continue
        if on_hypergraphs and is_by_nodes(instance, ids):
            ids = {name: number for (side, name), number in ids.items() if side == "vertex"}
        try:
            checked = identify(vertices, ids)
        except HypothesisError as error:
            raise SearchError(f"{name}: {error}") from None
        yield name, Input(instance, checked)


def _numbered(name: str, instance: Any) -> Iterator[tuple[str, Input]]:
    """The ids lie below 3n and have gaps, so that an id is not its rank, and others are free."""
    for order in "sorted", "reversed", "shuffled":
        ranks, random = numbering(instance, order), Random(0)
        ids = {v: 3 * rank + random.randint(1, 2) for v, rank in ranks.items()}
        yield f"{name} and {order} ids", Input(instance, ids)
