"""Varying the ids and the seed of a function that has a parameter ``ids`` or ``seed``."""

import inspect
import operator
import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import islice
from random import Random
from typing import Any, NamedTuple, TypeAlias

from checkers.conjectures.functions import FAILURES, explain, name_of, raised, require_arguments
from checkers.conjectures.node_outputs import unwrapped
from checkers.conjectures.result import SearchError
from checkers.conjectures.trials.shrinking import ranks, smallest_failing
from checkers.families.hard_ids import LARGEST, ROUND, hard_ids
from verified_hall.coloring.cluster import Cluster
from verified_hall.hypergraph import Hypergraph

MaxId: TypeAlias = int | Callable[[int], int]

MOST_SEEDS, FEWEST_SEEDS = 1000, 4  # for one class
MOST_IDS = 250
_NODE_KEY = re.compile(r"""\(['"](?:vertex|edge)['"], """)


class Draw(NamedTuple):
    """The arguments of one run. The ids are listed in the order of the instance."""

    vertex_ids: Sequence[int] | None = None
    edge_ids: Sequence[int] | None = None  # if the edges of a hypergraph are nodes, too
    seed: int | None = None

    def arguments(self, instance: Any) -> dict[str, Any]:
        arguments: dict[str, Any] = {}
        if self.vertex_ids is not None and self.edge_ids is not None:
            arguments["ids"] = node_ids(instance, self.vertex_ids, self.edge_ids)
        elif self.vertex_ids is not None:
            arguments["ids"] = dict(zip(_vertices(instance), self.vertex_ids, strict=True))
        if self.seed is not None:
            arguments["seed"] = self.seed
        return arguments

    @property
    def ids(self) -> list[int]:
        return [*(self.vertex_ids or ()), *(self.edge_ids or ())]

    def with_ids(self, ids: Sequence[int]) -> "Draw":
        if self.vertex_ids is None:
            return self
        n = len(self.vertex_ids)
        return Draw(list(ids[:n]), None if self.edge_ids is None else list(ids[n:]), self.seed)


def node_ids(graph: Hypergraph, of_vertices: Sequence[int], of_edges: Sequence[int]) -> Any:
    ids = {("vertex", v): i for v, i in zip(graph.vertices, of_vertices, strict=True)}
    return ids | {("edge", e): i for e, i in zip(graph.edges, of_edges, strict=True)}


def free_parameters(function: Callable[..., Any]) -> tuple[str, ...]:
    """Return which of ``ids`` and ``seed`` a function takes, unless `partial` has fixed them."""
    if isinstance(function, partial):
        inner = free_parameters(function.func)
        free = [name for name in inner if name not in function.keywords]
        if not free:
            return ()
        return tuple(name for name in free if name in inspect.signature(function).parameters)
    try:
        parameters = list(inspect.signature(function, follow_wrapped=False).parameters.values())
    except (TypeError, ValueError):
        parameters = None
    passes_on = parameters is None or any(p.kind is p.VAR_KEYWORD for p in parameters)
    if passes_on and hasattr(function, "__wrapped__"):  # a decorator
        return free_parameters(function.__wrapped__)
    names = [p.name for p in (parameters or ())[1:] if p.kind is not p.POSITIONAL_ONLY]
    return tuple(name for name in ("ids", "seed") if name in names)


def needs_node_ids(with_vertex_ids: Callable[[], Any], with_node_ids: Callable[[], Any]) -> bool:
    """Tell whether a function on a hypergraph wants the ids that `run_program` takes.

    It shows that by an error: it asks for a key such as ("edge", 1), or takes a vertex for a pair.
    """
    try:
        with_vertex_ids()
    except FAILURES as error:
        if _NODE_KEY.search(explain(error, None)):
            return True
        if not isinstance(error, TypeError):
            return False
    else:
        return False
    try:
        with_node_ids()
    except FAILURES as error:
        explain(error, None)  # which passes on an interrupt
        return False
    return True


def variation_of(
    function: Callable[..., Any], max_id: MaxId | None, by_vertex: bool = False
) -> "Variation | None":
    """Return None if there is nothing to vary. ``by_vertex``: it also takes a vertex."""
    parameters = free_parameters(function)
    if max_id is not None and "ids" not in parameters:
        cause = f"{name_of(function)} has no free parameter ids"
        raise SearchError(f"max_id bounds the ids that are varied, but {cause}")

    def call(instance: Any, **arguments: Any) -> Any:
        vertex = list(islice(instance.vertices, 1)) if by_vertex else []
        return unwrapped(function(instance, *vertex, **arguments))

    return Variation(parameters, call, max_id) if parameters else None


class Variation:
    """The ids and seeds that a function is run with. They depend on nothing but the instance.

    ``call(instance, **arguments)`` runs the function, to learn which keys its ids must have.
    """

    def __init__(
        self, parameters: Sequence[str], call: Callable[..., Any], max_id: MaxId | None
    ) -> None:
        self.parameters = parameters
        self._call, self._max_id = call, max_id
        self._edges_have_ids = False
        self._asked: set[tuple[int, int]] = set()
        if callable(max_id):
            require_arguments(max_id, "n")
        elif max_id is not None:
            self._most(0)

    @property
    def terms(self) -> str:
        """What the scope must say."""
        varied = []
        if callable(self._max_id):
            varied.append(f"ids up to what {name_of(self._max_id)} allows")
        elif self._max_id is not None:
            varied.append(f"ids up to {self._max_id}")
        elif "ids" in self.parameters:
            varied.append(f"ids of up to {LARGEST.bit_length()} bits")
        if "seed" in self.parameters:
            varied.append("seeds")
        return f"; a sample of {' and of '.join(varied)}"

    def runs(self, instance: Any) -> int:
        """Return how many runs a class gets at least. Small ones are cheap, and tie most often."""
        size = max(1, len(_vertices(instance)) + len(instance.edges))
        of_seeds = min(MOST_SEEDS, max(FEWEST_SEEDS, 16 * MOST_SEEDS // size**2))
        of_ids = min(MOST_IDS, max(ROUND, 16 * MOST_IDS // size**2))
        return max(of_seeds if name == "seed" else of_ids for name in self.parameters)

    def draws(self, instance: Any, labeling: int, labelings: int) -> Iterator[Draw]:
        """Yield the share of the runs of a class that falls to one of its labelings."""
        if "ids" in self.parameters and isinstance(instance, Hypergraph):
            self._learn_keys(instance)
        random = Random(f"{labeling} {_sketch(instance)}")
        for number in range(labeling, max(labelings, self.runs(instance)), labelings):
            draw = Draw()
            if "ids" in self.parameters:
                draw = self._ids(instance, number, random)
            if "seed" in self.parameters:  # half of the seeds count up from 0
                draw = draw._replace(seed=random.getrandbits(31) if number % 2 else number // 2)
            yield draw

    def _ids(self, instance: Any, number: int, random: Random) -> Draw:
        n = len(_vertices(instance))
        if not (self._edges_have_ids and isinstance(instance, Hypergraph)):
            return Draw(hard_ids(number, n, self._most(n), random))
        count = n + len(instance.edges)
        ids = hard_ids(number, count, self._most(count), random)
        return Draw(ids[:n], ids[n:])

    def _learn_keys(self, graph: Hypergraph) -> None:
        """Ask again for each size, as a function may not look at the ids of a trivial instance."""
        n, m = len(graph.vertices), len(graph.edges)
        if self._edges_have_ids or (n, m) in self._asked:
            return
        self._asked.add((n, m))
        seed = 0 if "seed" in self.parameters else None
        of_vertices, of_nodes = Draw(range(n), None, seed), Draw(range(n), range(n, n + m), seed)
        self._edges_have_ids = needs_node_ids(
            lambda: self._call(graph, **of_vertices.arguments(graph)),
            lambda: self._call(graph, **of_nodes.arguments(graph)),
        )

    def _most(self, count: int) -> int:
        if self._max_id is None:
            return LARGEST
        try:
            given = self._max_id(count) if callable(self._max_id) else self._max_id
        except FAILURES as error:
            assert callable(self._max_id)
            raise SearchError(f"max_id: {raised(self._max_id, error)}") from error
        try:
            most: int = operator.index(given)
        except TypeError:
            raise SearchError(f"max_id must be or return an integer, not {given!r:.80}") from None
        if most < max(0, count - 1):
            raise SearchError(f"max_id is {most}, so {count} nodes cannot have distinct ids")
        return most

    def simplified(
        self, instance: Any, draw: Draw, fault: str, fault_of: Callable[[Draw], str]
    ) -> tuple[Draw, str]:
        """Return a draw that also fails, with small ids and a small seed, and its fault."""
        seeds: Sequence[int | None] = [None]
        if draw.seed is not None:
            seeds = range(self.runs(instance))
        # A node's coins depend on its id, so other ids may need another seed to fail.
        for ids in dict.fromkeys([tuple(range(len(draw.ids))), ranks(draw.ids)]):
            for seed in dict.fromkeys([*seeds, draw.seed]):
                small = draw.with_ids(ids)._replace(seed=seed)
                if found := fault_of(small):
                    return small, found

        def fails(ids: list[int]) -> bool:
            nonlocal fault
            found = fault_of(draw.with_ids(ids))
            fault = found or fault
            return bool(found)

        draw = draw.with_ids(smallest_failing(draw.ids, fails, 20 * self.runs(instance)))
        for seed in seeds:
            if found := fault_of(draw._replace(seed=seed)):
                return draw._replace(seed=seed), found
        return draw, fault


def _vertices(instance: Any) -> Any:
    if isinstance(instance, Cluster):
        return instance.at
    return instance.vertices if isinstance(instance, Hypergraph) else instance


def _sketch(instance: Any) -> list[int]:
    """Return numbers that differ between most instances, and are the same in every process."""
    position = {v: number for number, v in enumerate(_vertices(instance))}
    edges = instance.members.values() if isinstance(instance, Hypergraph) else instance.edges
    return [len(position), *(position.get(v, -1) for e in islice(edges, 50) for v in e)]
