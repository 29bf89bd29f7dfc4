"""A user's question to `find_algorithm`: its instances and functions, handled with care."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence, Sized
from dataclasses import replace
from functools import partial
from itertools import islice
from numbers import Integral
from time import monotonic
from typing import Any

import networkx as nx

from checkers.conjectures.functions import FAILURES, raised, require_arguments
from checkers.conjectures.questions.apart import NO_TIME, Undecided
from checkers.conjectures.result import SearchError
from checkers.oracles.sat import raise_if_interrupt
from checkers.synthesis.assignments import Assignments
from checkers.synthesis.encoding import MAX_OUTPUTS
from checkers.synthesis.patterns import Condition, in_words
from checkers.synthesis.problems import LocalProblem
from verified_hall import Hypergraph
from verified_hall.local import Node
from verified_hall.local.messages import Copier
from verified_hall.memory import collector_paused

MAX_NODES = 500_000  # of all instances together


class Question:
    """Calls the user's functions on copies of the nodes, and watches the clock between calls."""

    def __init__(
        self,
        outputs: Callable[[Node], Iterable[Any]],
        happy: Callable[[Node, Mapping[int, Any]], bool],
        inputs: Callable[[Any], Mapping[Any, Any]] | None,
        timeout: float | None,
    ) -> None:
        _require_function("outputs", outputs, "node")
        _require_function("happy", happy, "node", "out")
        if inputs is not None:
            _require_function("inputs", inputs, "instance")
        self._outputs, self._happy, self._inputs = outputs, happy, inputs
        self._deadline = None if timeout is None else monotonic() + timeout
        self._copy = Copier(memory=1000)
        owner = getattr(happy, "__self__", None)
        self._problem = owner if isinstance(owner, LocalProblem) else None

    def time_left(self) -> float | None:
        """Return the seconds that are left, and raise Undecided if there are none."""
        if self._deadline is None:
            return None
        left = self._deadline - monotonic()
        if left <= 0:
            raise Undecided(NO_TIME)
        return left

    def with_inputs(self, instances: Iterable[Any]) -> Iterator[tuple[Any, Any]]:
        """Yield each instance with its inputs, after refusing a family that is too large."""
        if isinstance(instances, nx.Graph | Hypergraph) or not isinstance(instances, Iterable):
            advice = "pass a list of them, or under_all_ids(graph)"
            raise SearchError(f"instances must be many graphs or hypergraphs; {advice}")
        if isinstance(instances, Assignments):
            _require_few(instances.count, instances.count * _size(instances.graph))
        elif isinstance(instances, Sized):
            _require_few(len(instances), len(instances))
            _require_few(len(instances), sum(map(_size, instances)))
        else:
            yield from self._drained(instances)
            return
        for instance in instances:
            yield instance, self._inputs_of(instance)

    @collector_paused()
    def _drained(self, instances: Iterable[Any]) -> list[tuple[Any, Any]]:
        """Read a generator to its end. It may yield one graph again and again, and change it."""
        read: list[tuple[Any, Any]] = []
        nodes = 0
        for instance in instances:
            nodes += max(1, _size(instance))
            _require_few(len(read) + 1, nodes, which="the first ")
            read.append((self._kept(instance), self._inputs_of(instance)))
        return read

    def _kept(self, instance: Any) -> Any:
        if isinstance(instance, Hypergraph):
            return instance
        kept = instance.copy()  # which shares the values of the attributes
        for *_, attributes in *kept.nodes(data=True), *kept.edges(data=True):
            if attributes:
                attributes.update(self._copy(attributes))
        return kept

    def _inputs_of(self, instance: Any) -> Any:
        self.time_left()
        if self._problem and self._problem.on_hypergraphs != isinstance(instance, Hypergraph):
            kind = "hypergraphs" if self._problem.on_hypergraphs else "networkx graphs"
            raise SearchError(f"{self._problem.name} is posed on {kind}, not on {instance!r:.80}")
        if self._inputs is None:
            return None
        try:
            given = self._inputs(instance)
        except FAILURES as error:
            raise _refusal("inputs", self._inputs, error, f"on {instance!s:.200}") from error
        if not isinstance(given, Mapping):
            raise SearchError(f"inputs returned {given!r:.80}, not a mapping of nodes to inputs")
        return self._copy(dict(given))

    def outputs(self, node: Node) -> list[Any]:
        self.time_left()
        try:
            listed = self._outputs(self._own(node))
            if isinstance(listed, Iterable):
                return list(islice(listed, MAX_OUTPUTS + 1))
        except FAILURES as error:
            raise _refusal("outputs", self._outputs, error, f"at {node}") from error
        raise SearchError(f"outputs returned {listed!r:.80}, not a list\nat {node}")

    def happy(self, node: Node, out: Mapping[int, Any]) -> bool:
        self.time_left()
        try:
            answer = self._happy(self._own(node), _Copies(out, self._copy))
        except FAILURES as error:
            where = f"at {node} with the outputs {dict(out)!r:.200}"
            raise _refusal("happy", self._happy, error, where) from error
        # A forgotten return would pass for "unhappy", and a generator for "happy".
        if not isinstance(answer, Integral) and type(answer).__name__ not in ("bool", "bool_"):
            raise SearchError(f"happy returned {answer!r:.80}, not True or False\nat {node}")
        return bool(answer)

    def conditions(self, node: Node) -> Sequence[tuple[Sequence[int], Condition]]:
        if self._problem and self._happy == self._problem.happy:
            return self._problem.conditions(node)
        return [([node.id, *node.neighbors], partial(self.happy, node))]

    def _own(self, node: Node) -> Node:
        """Return a node that a function may change as it likes."""
        return replace(
            node,
            neighbors=list(node.neighbors),
            successors=node.successors[:],
            predecessors=node.predecessors[:],
            input=self._copy(node.input),
            _has_copies=False,
        )


class _Copies(Mapping[int, Any]):
    """Outputs that a function may change as it likes. One is fetched only when it is read."""

    def __init__(self, outputs: Mapping[int, Any], copy: Callable[[Any], Any]) -> None:
        self._outputs, self._copy = outputs, copy

    def __getitem__(self, node: int) -> Any:
        return self._copy(self._outputs[node])

    def __contains__(self, node: object) -> bool:
        return node in self._outputs

    def __iter__(self) -> Iterator[int]:
        return iter(self._outputs)

    def __len__(self) -> int:
        return len(self._outputs)

    def __repr__(self) -> str:
        return repr(dict(self))


def _require_function(name: str, function: Any, *arguments: str) -> None:
    if not callable(function):
        wanted = f"a function of ({', '.join(arguments)})"
        raise SearchError(f"{name} must be {wanted}, not {function!r:.80}")
    require_arguments(function, *arguments)


def _refusal(role: str, function: Any, error: BaseException, where: str) -> SearchError:
    raise_if_interrupt(error)
    return SearchError(f"{role} failed: {raised(function, error)}\n{where}")


def _size(instance: Any) -> int:
    """Count the nodes of the network on which an instance runs."""
    if isinstance(instance, Hypergraph):
        return len(instance.vertices) + len(instance.edges)
    if not isinstance(instance, nx.Graph):
        raise SearchError(f"an instance is a networkx graph or a Hypergraph, not {instance!r:.80}")
    return len(instance)


def _require_few(instances: int, nodes: int, which: str = "") -> None:
    if nodes > MAX_NODES:
        size = f"{which}{in_words(instances)} instances have at least {in_words(nodes)} nodes"
        raise SearchError(f"the request is too large: {size}, and the limit is {MAX_NODES:,}")
