"""Round elimination (Brandt, PODC 2019), for problems on the edges of a bipartite graph.

The nodes of one side are *active*: they output a label for each of their edges. Those of the other
side are *passive*. A problem says which multisets of labels, or *configurations*, each side allows.
Nodes have no ids, and tell their edges apart by port numbers. On graphs without short cycles, the
active nodes can solve a problem in T ≥ 1 rounds exactly if ``half_step`` of it takes T - 1.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, combinations_with_replacement, permutations, product

Configuration = tuple[str, ...]  # a multiset of labels, in sorted order


@dataclass(frozen=True)
class Problem:
    """The degree of the nodes on each side, and the configurations that they allow."""

    active_degree: int
    active: frozenset[Configuration]
    passive_degree: int
    passive: frozenset[Configuration]

    @property
    def labels(self) -> list[str]:
        return sorted({label for allowed in self.active | self.passive for label in allowed})


def half_step(problem: Problem) -> Problem:
    """Return the problem that takes one round less. In it, the two sides have changed roles.

    A node that was passive now outputs for each edge a set of labels: those that the other end
    might have chosen. It must allow *every* choice from its sets, and makes them as large as it
    can. A node that was active must allow *some* choice from the sets that it is given.

    If the active nodes must output A and B, and the passive ones want two equal labels:

    >>> different, equal = frozenset({("A", "B")}), frozenset({("A", "A"), ("B", "B")})
    >>> after = half_step(Problem(2, different, 2, equal))
    >>> sorted(after.active), sorted(after.passive)
    ([('{A}', '{A}'), ('{B}', '{B}')], [('{A}', '{B}')])
    """
    labels = problem.labels
    sets = [part for size in range(len(labels)) for part in combinations(labels, size + 1)]

    def is_safe(given: Sequence[Collection[str]]) -> bool:
        return all(choice in problem.passive for choice in _choices(given))

    def can_grow(given: Sequence[Collection[str]]) -> bool:
        for i, part in enumerate(given):
            for label in labels:
                if label not in part and is_safe([*given[:i], [*part, label], *given[i + 1 :]]):
                    return True
        return False

    active = []
    for given in combinations_with_replacement(sets, problem.passive_degree):
        if is_safe(given) and not can_grow(given):
            active.append(given)

    used = sorted({part for given in active for part in given})
    passive = []
    for given in combinations_with_replacement(used, problem.active_degree):
        if any(choice in problem.active for choice in _choices(given)):
            passive.append(given)

    return Problem(
        active_degree=problem.passive_degree,
        active=frozenset(map(_as_labels, active)),
        passive_degree=problem.active_degree,
        passive=frozenset(map(_as_labels, passive)),
    )


def _choices(sets: Sequence[Collection[str]]) -> Iterator[Configuration]:
    """Yield the configurations that take one label from each set."""
    return (tuple(sorted(choice)) for choice in product(*sets))


def _as_labels(sets: Sequence[Collection[str]]) -> Configuration:
    """Make each set a label of the next problem, such as "{A,B}"."""
    return tuple(sorted("{" + ",".join(part) + "}" for part in sets))


def is_trivial(problem: Problem) -> bool:
    """Can the active nodes solve the problem in zero rounds?

    They all see the same, and so output the same configuration. A passive node may be joined to any
    of their ports, so it must allow every multiset of the labels in that configuration.
    """
    for output in problem.active:
        received = combinations_with_replacement(sorted(set(output)), problem.passive_degree)
        if problem.passive.issuperset(received):
            return True
    return False


def same_up_to_names(one: Problem, other: Problem) -> bool:
    """Does some renaming of the labels turn one problem into the other?"""
    if len(one.labels) != len(other.labels):
        return False
    for names in permutations(other.labels):
        if _renamed(one, dict(zip(one.labels, names, strict=True))) == other:
            return True
    return False


def _renamed(problem: Problem, name: dict[str, str]) -> Problem:
    def rename(allowed: frozenset[Configuration]) -> frozenset[Configuration]:
        return frozenset(tuple(sorted(name[label] for label in labels)) for labels in allowed)

    active, passive = rename(problem.active), rename(problem.passive)
    return Problem(problem.active_degree, active, problem.passive_degree, passive)
