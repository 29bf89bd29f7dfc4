"""The value of an SMT-LIB term in exact arithmetic, so that Z3's models replay without Z3."""

import operator
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import partial, reduce
from itertools import pairwise
from math import prod
from typing import Any


def _chain(relation: Callable[[Any, Any], bool], *terms: Any) -> bool:
    return all(relation(x, y) for x, y in pairwise(terms))


OPERATORS: dict[str, Callable[..., Any]] = {
    "and": lambda *terms: all(terms),
    "or": lambda *terms: any(terms),
    "not": operator.not_,
    "=>": lambda premise, conclusion: conclusion or not premise,
    "ite": lambda condition, then, otherwise: then if condition else otherwise,
    "=": partial(_chain, operator.eq),
    "<": partial(_chain, operator.lt),
    "<=": partial(_chain, operator.le),
    ">": partial(_chain, operator.gt),
    ">=": partial(_chain, operator.ge),
    "+": lambda *terms: sum(terms),
    "-": lambda first, *rest: first - sum(rest) if rest else -first,
    "*": lambda *terms: prod(terms),
    "/": lambda *terms: reduce(operator.truediv, terms),
    "abs": abs,
    "mod": lambda x, y: x % abs(y),
    "div": lambda x, y: (x - x % abs(y)) / y,
}


def evaluate(term: str, values: Mapping[str, str]) -> Any:
    """Return a Fraction or a truth value. The variables' ``values`` are written as rationals.

    >>> evaluate("(< 0 (* 2 x) 1.5)", {"x": "2/3"})
    True
    """
    stack: list[list[Any]] = [[]]
    for word in term.replace("(", " ( ").replace(")", " ) ").split():
        if word == "(":
            stack.append([])
        elif word == ")":
            function, *arguments = stack.pop()
            stack[-1].append(function(*arguments))
        else:
            stack[-1].append(OPERATORS.get(word) or Fraction(values.get(word, word)))
    return stack.pop().pop()
