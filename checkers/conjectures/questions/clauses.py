"""A user's clauses over the incidence matrix."""

import operator
from collections.abc import Callable, Iterable
from typing import Any, TypeAlias

from checkers.conjectures.functions import FAILURES, raised, require_arguments
from checkers.conjectures.result import SearchError
from checkers.conjectures.trials.labelings import moves
from checkers.oracles.cnf import Formula
from verified_hall.hypergraph import Hypergraph

Clauses: TypeAlias = Callable[[list[list[int]]], Iterable[Iterable[int]]]


class OwnClauses:
    """In the user's numbering, the entries are 1..n·m, row by row, and the rest is auxiliary."""

    def __init__(self, given: Clauses, n: int, m: int) -> None:
        require_arguments(given, "has")
        self._n, self._m = n, m
        try:
            has = [[v * m + e + 1 for e in range(m)] for v in range(n)]
            clauses = list(given(has))
        except FAILURES as error:
            raise SearchError(raised(given, error)) from error
        self.clauses = [_literals(clause) for clause in clauses]

    def add_to(self, f: Formula) -> None:
        add = f.constraint("the given clauses")
        for clause in self.clauses:
            add(*(self._variable(f, abs(x)) * (1 if x > 0 else -1) for x in clause))

    def hold(self, graph: Hypergraph, f: Formula, model: frozenset[int]) -> bool:
        """Evaluate the entries on ``graph``; only auxiliary values are taken from the model."""
        true = {v * self._m + e for e, ends in graph.members.items() for v in ends}
        true |= {x for (x,), variable in f.named("own").items() if variable in model}
        return all(any((abs(x) in true) == (x > 0) for x in clause) for clause in self.clauses)

    def are_symmetric(self) -> bool:
        """Does every permutation of the rows, or of the columns, map the clauses to themselves?

        It is enough to try a swap and a rotation. Auxiliary variables stay in place, so clauses
        may describe a property of the isomorphism class and still fail this test.
        """
        rows, columns = tuple(range(self._n)), tuple(range(self._m))
        images = [(moved, columns) for moved in moves(rows)]
        images += [(rows, moved) for moved in moves(columns)]
        clauses = set(map(frozenset, self.clauses))
        for row, column in images:
            entries = enumerate((v * self._m + e + 1 for v in row for e in column), 1)
            image = {sign * x: sign * y for x, y in entries for sign in (1, -1)}
            if any(frozenset(image.get(x, x) for x in clause) not in clauses for clause in clauses):
                return False
        return True

    def _variable(self, f: Formula, x: int) -> int:
        return f.var("has", *divmod(x - 1, self._m)) if x <= self._n * self._m else f.var("own", x)


def _literals(clause: Any) -> list[int]:
    try:
        literals = list(clause)
        if all(x and not isinstance(x, bool) for x in literals):
            return list(map(operator.index, literals))
    except (TypeError, ValueError):
        pass
    raise SearchError(f"a clause is a list of non-zero integers, not {clause!r:.80}")
