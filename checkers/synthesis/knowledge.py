"""What a node knows, as values that can be compared and looked up."""

from collections.abc import Hashable, Mapping, Set
from dataclasses import fields, is_dataclass
from numbers import Number
from typing import Any, NamedTuple

from verified_hall.local import Node
from verified_hall.local.messages import Copier


class Unfit(ValueError):
    """The question cannot be put as it stands. The message says why."""


class Knowledge(NamedTuple):
    """All that a `Node` tells a deterministic program before the first round."""

    id: int
    neighbors: tuple[int, ...]
    input: Hashable
    attributes: Hashable  # None if there are none
    edge_attributes: tuple[tuple[int, Hashable], ...]  # of the edges that have some
    successors: tuple[int, ...]
    predecessors: tuple[int, ...]
    side: str
    n: int
    min_degree: int
    max_degree: int
    rank: int
    id_bound: int


class NodeView(NamedTuple):
    """What the node ``center`` knows after T rounds: what each node within distance T knew."""

    center: int
    nodes: tuple[Knowledge, ...]  # in the order of their ids


def knowledge_of(node: Node) -> Knowledge:
    attributes = node.attributes
    return Knowledge(
        node.id,
        tuple(node.neighbors),
        frozen(node.input),
        frozen(attributes) if attributes else None,
        tuple([(u, frozen(data)) for u, data in node.edge_attributes.items() if data]),
        tuple(node.successors),
        tuple(node.predecessors),
        node.side,
        node.n,
        node.min_degree,
        node.max_degree,
        node.rank,
        node.id_bound,
    )


def frozen(value: Any) -> Hashable:
    """Return a hashable form, which two values share if a program cannot tell them apart.

    They must be equal and of the same types, and dictionaries must list their keys in one order.

    >>> frozen(7), frozen([7, True])
    (7, ('list', 7, ('bool', 'True')))
    >>> frozen({"a": 1, "b": {2}}) == frozen({"b": {2}, "a": 1})
    False
    """
    if value is None or type(value) in (int, str):
        return value  # type: ignore[no-any-return]
    kind = type(value).__name__
    if type(value) in (bool, float):
        return kind, repr(value)  # as text, under which NaN equals itself
    if isinstance(value, list | tuple):
        return kind, *map(frozen, value)
    if isinstance(value, Mapping):
        return kind, *((frozen(key), frozen(inner)) for key, inner in value.items())
    if isinstance(value, Set):
        return kind, frozenset(map(frozen, value))
    if hasattr(value, "tolist"):  # NumPy's numbers and arrays
        return kind, frozen(value.tolist())
    if is_dataclass(value) and not isinstance(value, type):
        return kind, *(frozen(getattr(value, field.name)) for field in fields(value))
    if isinstance(value, Hashable) and value == Copier(memory=0)(value):
        return kind, value, repr(value) if isinstance(value, Number) else None
    raise Unfit(
        f"{value!r:.80} cannot be compared with other inputs, attributes or outputs; "
        "use numbers, strings, and tuples, lists, sets or dictionaries of them"
    )
