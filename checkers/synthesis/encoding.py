"""The formula that is satisfiable exactly if some table from views to outputs is right.

The variable ("output", view, i) says that the i-th output of a node is fine under this view.

- Every view has an output: one of its variables is true.
- Every node of every instance is happy: for each pattern of outputs around it that makes it
  unhappy, one of the variables of that pattern is false.

A right table satisfies these clauses. Conversely, take any true variable of each view in a model.
No unhappy pattern is then complete, so there is no need to say that a view has only one output.
"""

from collections.abc import Callable, Collection, Hashable, Iterable, Sequence
from itertools import islice
from typing import Any, TypeAlias

from checkers.oracles.cnf import FALSE, GOAL, Formula
from checkers.synthesis.knowledge import Unfit, frozen
from checkers.synthesis.patterns import Condition, Pattern, cases
from checkers.synthesis.views import Views
from verified_hall.local import Node

Outputs: TypeAlias = Callable[[Node], Iterable[Any]]
# A node is happy if all its conditions hold. Each comes with the ids whose outputs it may read.
Conditions: TypeAlias = Callable[[Node], Sequence[tuple[Sequence[int], Condition]]]
Clause: TypeAlias = tuple[int, ...]

ANSWERS = "every view has an output"
MAX_OUTPUTS = 10_000  # of one node
MAX_CALLS = 1_000_000  # of all conditions together
MAX_CLAUSES = 3_000_000


class Encoding:
    """The clauses come in groups, so that those of any subset of the instances can be picked.

    Group number ``view`` is the clause that gives this view an output. Each later group forbids
    the unhappy patterns of one condition, under one choice of views for the nodes that it reads.
    """

    def __init__(self, views: Views, outputs: Outputs, conditions: Conditions) -> None:
        self.views = views
        self.groups: list[list[Clause]] = []
        self.groups_of_instance: list[list[int]] = []
        self._calls = self._clauses = 0
        self._patterns: dict[Hashable, list[Pattern]] = {}
        self._group_numbers: dict[Hashable, int] = {}
        self._conditions = [conditions(node) for node in views.node_of_kind]

        numbers: dict[Hashable, int] = {}
        self._choices: list[list[Any]] = []  # for each kind of node
        self._choices_number: list[int] = []  # which kinds with the same choices share
        for node in views.node_of_kind:
            choices = _listed(outputs, node)
            self._choices.append(choices)
            self._choices_number.append(numbers.setdefault(frozen(choices), len(numbers)))

        self._numbering = Formula()
        self._variables: list[list[int]] = []  # for each view
        for view, kind in enumerate(views.kind_of_view):
            positions = range(len(self._choices[kind]))
            self._count(len(positions))
            self._variables.append([self._numbering.var("output", view, i) for i in positions])
            self.groups.append([tuple(self._variables[view]) or (FALSE,)])

    @property
    def variables(self) -> int:
        """The number of variables, which is also the largest."""
        return len(self._numbering.variables)

    def add_instance(self, view_of: dict[int, int]) -> None:
        """Add the clauses of the next of ``views.instances``."""
        groups = list(view_of.values())
        for view in view_of.values():
            kind = self.views.kind_of_view[view]
            for number, (ids, _) in enumerate(self._conditions[kind]):
                groups.append(self._group(kind, number, tuple([view_of[u] for u in ids])))
        self.groups_of_instance.append(groups)

    def formula(self, instances: Iterable[int] | None = None) -> Formula:
        """Return the formula of the instances with these numbers, by default of all."""
        if instances is None:
            instances = range(len(self.groups_of_instance))
        groups = sorted({group for i in instances for group in self.groups_of_instance[i]})
        clauses: dict[str, dict[Clause, None]] = {ANSWERS: {}, GOAL: {}}
        for group in groups:
            name = ANSWERS if group < len(self._variables) else GOAL
            clauses[name].update(dict.fromkeys(self.groups[group]))
        f = Formula()
        f.variables = dict(self._numbering.variables)
        for name, distinct in clauses.items():
            f.constraints[name] = list(map(list, distinct))
        return f

    def chosen(self, model: Collection[int]) -> list[Any]:
        """Return the output of each view, in a model of the whole formula."""
        outputs = []
        for kind, variables in zip(self.views.kind_of_view, self._variables, strict=True):
            position = next(i for i, x in enumerate(variables) if x in model)
            outputs.append(self._choices[kind][position])
        return outputs

    def _group(self, kind: int, number: int, around: tuple[int, ...]) -> int:
        key = kind, number, around
        if key not in self._group_numbers:
            ids, _ = self._conditions[kind][number]
            variables = {u: self._variables[view] for u, view in zip(ids, around, strict=True)}
            patterns = self._unhappy(kind, number, around)
            self._count(len(patterns))
            self._group_numbers[key] = len(self.groups)
            self.groups.append(
                [tuple(sorted([-variables[u][i] for u, i in p])) or (FALSE,) for p in patterns]
            )
        return self._group_numbers[key]

    def _unhappy(self, kind: int, number: int, around: tuple[int, ...]) -> list[Pattern]:
        """The patterns depend on the views only through the choices that the nodes have."""
        kinds = [self.views.kind_of_view[view] for view in around]
        key = kind, number, tuple([self._choices_number[other] for other in kinds])
        if key not in self._patterns:
            ids, condition = self._conditions[kind][number]
            choices = {u: self._choices[other] for u, other in zip(ids, kinds, strict=True)}
            decided = list(cases(condition, choices))
            self._patterns[key] = [pattern for pattern, holds in decided if not holds]
            self._calls += len(decided)
            if self._calls > MAX_CALLS:
                raise self._too_large(f"{MAX_CALLS:,} calls of happy")
        return self._patterns[key]

    def _count(self, clauses: int) -> None:
        self._clauses += clauses
        if self._clauses > MAX_CLAUSES:
            raise self._too_large(f"{MAX_CLAUSES:,} variables and clauses")

    def _too_large(self, what: str) -> Unfit:
        size = f"{len(self.views.kind_of_view):,} views of {len(self.views.instances):,} instances"
        return Unfit(f"the request is too large: the {size} need more than {what}")


def _listed(outputs: Outputs, node: Node) -> list[Any]:
    choices = list(islice(outputs(node), MAX_OUTPUTS + 1))
    if len(choices) > MAX_OUTPUTS:
        raise Unfit(f"the request is too large: node {node.id} has over {MAX_OUTPUTS:,} outputs")
    return choices
