"""The bound that a coloring is held to: the paper's, or the user's own."""

import operator
import re
from collections.abc import Callable
from contextlib import suppress
from fractions import Fraction
from typing import Any, TypeAlias

from checkers.conjectures.functions import FAILURES, name_of, private, raised, require_arguments
from checkers.conjectures.result import SearchError
from checkers.families.records import describe
from checkers.oracles.validators import max_degree
from checkers.problems.catalog import require_meaningful
from checkers.problems.problem import Definition, Refusal, Settings

Colors: TypeAlias = int | str | Callable[[Any], int]

_NUMBER = "[0-9]{1,9}"
_FORMULA = re.compile(rf"(?:({_NUMBER})\*?)?(?:Δ|D)(?:/(?!0)({_NUMBER}))?([+-]{_NUMBER})?")


class Limits:
    """``colors`` is a number, a function of the graph, or a formula in Δ that is rounded down.

    >>> import networkx as nx
    >>> from checkers.problems.paper import PROBLEMS
    >>> Limits(PROBLEMS["edge-coloring"], "2Δ-1", None).on(nx.star_graph(4)).colors
    7
    """

    def __init__(
        self,
        problem: Definition,
        colors: Colors | None,
        epsilon: float | Fraction | None,
    ) -> None:
        self._epsilon = None if epsilon is None else _fraction(epsilon)
        given = Settings(self._epsilon, colors=None if colors is None else 0)
        try:
            require_meaningful(problem, given)
        except Refusal as refusal:
            raise SearchError(str(refusal)) from None
        if colors is not None and epsilon is not None:
            raise SearchError("colors and epsilon both bound the colors; give only one of them")
        self._usual = Settings(self._epsilon)
        self._colors = None if colors is None else _as_function(colors)
        self.terms = "" if epsilon is None else f"; ε = {self._epsilon}"
        if callable(colors):
            self.terms = f"; as many colors as {name_of(colors)} allows"
        elif colors is not None:
            self.terms = f"; at most {colors} colors"

    def on(self, instance: Any, vertex: Any = None) -> Settings:
        if self._colors is None and vertex is None:
            return self._usual
        colors = max(0, self._colors(instance)) if self._colors else None  # 2Δ-1 without edges
        return Settings(self._epsilon, vertex, colors)


def _fraction(epsilon: Any) -> Fraction:
    with suppress(TypeError, ValueError):
        if 0 < epsilon <= 1:
            return Fraction(str(epsilon))  # 0.1 means 1/10, and not the nearest float
    raise SearchError(f"epsilon must be a number in (0, 1], not {epsilon!r}")


def _as_function(colors: Colors) -> Callable[[Any], int]:
    if callable(colors):
        require_arguments(colors, "instance")
        return lambda graph: _asked(colors, graph)
    text = str(colors).replace(" ", "")
    if re.fullmatch(_NUMBER, text):
        return lambda graph: int(text)
    if not (formula := _FORMULA.fullmatch(text)):
        examples = "a number, or a formula in the maximum degree such as 2D-1, D+1 or 3D/2"
        raise SearchError(f"colors must be {examples}, not {colors!r}")
    times, over, plus = int(formula[1] or 1), int(formula[2] or 1), int(formula[3] or 0)
    return lambda graph: times * max_degree(graph) // over + plus


def _asked(colors: Callable[[Any], int], graph: Any) -> int:
    try:
        return operator.index(colors(private(graph)))
    except FAILURES as error:
        wanted = "colors must take the graph and return an integer"
        raise SearchError(f"{wanted}: {raised(colors, error)}\non {describe(graph)}") from error
