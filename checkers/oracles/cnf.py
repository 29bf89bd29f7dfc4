"""CNF formulas as lists of named constraints."""

from collections.abc import Callable, Collection, Hashable, Iterable, Sequence
from itertools import combinations
from typing import Any

TRUE, FALSE = 1, -1
GOAL = "the conclusion fails"


class Formula:
    """Clauses, grouped by the constraint that they express, over variables named by keys.

    In a formula that refutes counterexamples, the constraint ``GOAL`` negates the conclusion
    and all others are hypotheses or definitions. The counter is ours rather than a library's,
    because stored certificates are compared with the regenerated formula byte for byte.
    """

    def __init__(self) -> None:
        self.variables: dict[tuple[Hashable, ...], int] = {("true",): TRUE}
        self.constraints: dict[str, list[list[int]]] = {"definitions": [[TRUE]]}
        self._define = self.constraint("definitions")

    def var(self, *key: Hashable) -> int:
        return self.variables.setdefault(key, len(self.variables) + 1)

    def named(self, kind: str) -> dict[Any, int]:
        """Return the variables whose key starts with ``kind``, by the rest of their key."""
        return {key[1:]: x for key, x in self.variables.items() if key[0] == kind}

    def constraint(self, name: str) -> Callable[..., None]:
        """Return a function that adds the clause of its arguments to this constraint."""
        clauses = self.constraints.setdefault(name, [])

        def add(*literals: int) -> None:
            clause = dict.fromkeys(x for x in literals if x != FALSE)
            if TRUE not in clause and not any(-x in clause for x in clause):
                clauses.append(list(clause) or [FALSE])

        return add

    def fresh(self) -> int:
        return self.var("auxiliary", len(self.variables))

    def all_of(self, *literals: int) -> int:
        """Return a literal equivalent to the conjunction."""
        parts = [x for x in literals if x != TRUE]
        if FALSE in parts:
            return FALSE
        if not parts:
            return TRUE
        if len(parts) == 1:
            return parts[0]
        gate = self.fresh()
        for x in parts:
            self._define(-gate, x)
        self._define(gate, *(-x for x in parts))
        return gate

    def any_of(self, *literals: int) -> int:
        """Return a literal equivalent to the disjunction."""
        return -self.all_of(*(-x for x in literals))

    def count(self, literals: Iterable[int], up_to: int) -> list[int]:
        """Return literals whose k-th says that at least k of ``literals`` hold, k ≤ ``up_to``."""
        at_least = [TRUE] + [FALSE] * up_to
        for x in literals:
            before, at_least = at_least, [TRUE]
            for k in range(1, up_to + 1):
                if before[k] == FALSE:
                    at_least.append(self.all_of(before[k - 1], x))
                    continue
                now = self.fresh()
                self._define(-before[k], now)
                self._define(-before[k - 1], -x, now)
                self._define(-now, before[k], x)
                self._define(-now, before[k - 1])
                at_least.append(now)
        return at_least

    def at_most_one(self, name: str, literals: Iterable[int]) -> None:
        add = self.constraint(name)
        for x, y in combinations(literals, 2):
            add(-x, -y)

    def exactly_one(self, name: str, literals: Sequence[int]) -> None:
        self.constraint(name)(*literals)
        self.at_most_one(name, literals)

    def clauses(self, without: Collection[str] = ()) -> list[list[int]]:
        return [c for name, group in self.constraints.items() if name not in without for c in group]

    def dimacs(self) -> str:
        clauses = self.clauses()
        lines = [f"c {len(group)} clauses: {name}" for name, group in self.constraints.items()]
        lines.append(f"p cnf {len(self.variables)} {len(clauses)}")
        lines += (" ".join(map(str, [*clause, 0])) for clause in clauses)
        return "\n".join(lines) + "\n"
