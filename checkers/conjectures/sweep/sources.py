"""Where the instances of a search come from: a generator within bounds, or the user."""

import os
from collections.abc import Iterable, Iterator, Sized
from dataclasses import dataclass, fields, replace
from itertools import islice
from typing import Any, TypeAlias

import networkx as nx

from checkers.conjectures.functions import FAILURES, explain
from checkers.conjectures.result import SearchError
from checkers.conjectures.sweep.files import InstanceFile
from checkers.conjectures.sweep.parts import WHOLE, Part, as_part
from checkers.conjectures.trials.scope import Scope, Size
from checkers.families.family import Family, GeneratorError
from checkers.families.nauty import use_nauty
from verified_hall.coloring.cluster import Cluster
from verified_hall.hypergraph import Hypergraph

Instances: TypeAlias = Iterable[Any] | str | os.PathLike[str]
KINDS = Hypergraph, nx.Graph, Cluster
# The arguments that are for a generated scope, with the values that leave them unused.
UNSET: dict[str, object] = {field.name: field.default for field in fields(Scope)}
UNSET |= {"family": None, "max_vertices": None, "generator": "auto"}


@dataclass(frozen=True)
class Generated:
    """The isomorphism classes of a scope, size by size."""

    scope: Scope
    nauty: bool
    part: Part

    def sizes(self) -> Iterator[tuple[Size, Family[Any]]]:
        for size, family in self.scope.sizes(self.nauty):
            yield size, self.part.of(family)

    def family(self, size: Size) -> Family[Any]:
        return self.part.of(self.scope.of_size(size, self.nauty))

    def read_for(self, families: tuple[str, ...]) -> "Generated":
        return self

    def words(self) -> str:
        if self.part == WHOLE:
            return str(self.scope)
        generator = "nauty" if self.nauty else "the built-in generator"  # each splits in its way
        return f"part {self.part}, as split with {generator}, of {self.scope}"


@dataclass(frozen=True)
class Given:
    """The user's instances, in their order. They count as one size with one shard."""

    instances: Iterable[Any]
    part: Part

    def sizes(self) -> Iterator[tuple[None, Family[Any]]]:
        count = len(self.instances) if isinstance(self.instances, Sized) else None
        whole = Family("given", "given", count, count or 0, 1, lambda _: self._checked())
        yield None, self.part.of(whole)

    def read_for(self, families: tuple[str, ...]) -> "Given":
        """Have a file read as a problem on these families needs it, unless the user has chosen."""
        if not isinstance(self.instances, InstanceFile) or self.instances.family:
            return self
        family = next((name for name in ("hypergraphs", "multigraphs") if name in families), None)
        return replace(self, instances=replace(self.instances, family=family or "graphs"))

    def index(self, position: int) -> int:
        """Return the index among all instances of the one at a position in the part."""
        return self.part.number + position * self.part.parts

    def words(self, count: int, is_all: bool) -> str:
        is_file = isinstance(self.instances, InstanceFile)
        origin = f"read from {self.instances}" if is_file else "given"
        amount = "instance" if count == 1 else f"{count:,} instances"
        words = f"the {amount}" if is_all else f"the first {amount}"
        if self.part == WHOLE:
            return f"{words} {origin}"
        return f"{words} in part {self.part} of those {origin}"

    def _checked(self) -> Iterator[Any]:
        if isinstance(self.instances, InstanceFile):
            return iter(self.instances)
        return _checked(self.instances)


Source: TypeAlias = Generated | Given


def source_of(
    instances: Instances | None, part: object, generator: str, family: str | None, **bounds: Any
) -> Source:
    """Return the ``instances``, or without them the ``family`` within the bounds of a `Scope`."""
    if instances is None:
        if family is None or bounds["max_vertices"] is None:
            missing = "a family" if family is None else "max_vertices"
            raise SearchError(f"give either {missing}, or instances")
        scope = Scope(family, **bounds)
        try:
            return Generated(scope, use_nauty(generator), as_part(part))
        except (ValueError, GeneratorError) as error:
            raise SearchError(str(error)) from None

    for name, value in {"family": family, **bounds, "generator": generator}.items():
        if value != UNSET[name]:
            raise SearchError(f"given instances take the place of {name}; select them with where")
    if isinstance(instances, str | os.PathLike):
        instances = InstanceFile(os.fspath(instances))
    elif isinstance(instances, KINDS):
        instances = [instances]
    elif not isinstance(instances, Iterable):
        raise SearchError(f"instances must be an iterable or a file name, not {instances!r:.80}")
    return Given(instances, as_part(part))


def classes_from(family: Family[Any], shard: int, start: int) -> Iterator[Any]:
    """Yield a shard from a position on. Even a refusal of its size comes only on reading."""
    yield from islice(family.shard(shard), start, None)


def _checked(instances: Iterable[Any]) -> Iterator[Any]:
    """Yield the user's instances, and blame the iterable for whatever else comes out of it."""
    index = 0
    try:
        for instance in instances:
            if not isinstance(instance, KINDS):
                wanted = "a networkx graph or a Hypergraph"
                raise SearchError(f"instances[{index}] must be {wanted}, not {instance!r:.80}")
            yield instance
            index += 1
    except SearchError:
        raise
    except FAILURES as error:
        home = getattr(getattr(instances, "gi_code", None), "co_filename", None)
        raise SearchError(f"making instances[{index}] raised {explain(error, home)}") from error
