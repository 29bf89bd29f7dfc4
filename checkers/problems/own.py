"""A problem of the user's own."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from typing import Any, Literal

from checkers.problems.problem import (
    GRAPH_FAMILIES,
    Answer,
    Definition,
    Instance,
    Refusal,
    Settings,
)
from verified_hall.formats.reading import Shape

_SHAPES: dict[str, Shape] = {"hypergraphs": "hypergraph", "multigraphs": "multigraph"}


@dataclass(frozen=True)
class Problem:
    """Choose or label the vertices or the edges of each instance of a ``family``.

    ``validate(instance, solution)`` returns the violations as sentences. It is given the solution
    as the algorithm returned it, which is None for "there is none". What a file or a program
    states is given as a set of those chosen, as a dictionary of labels, or as None.

    >>> def uncovered(graph, cover):
    ...     return [f"{u}-{v} is uncovered" for u, v in graph.edges if not {u, v} & set(cover)]
    >>> Problem("vertex-cover", labels="vertices", validate=uncovered).family
    'graphs'
    """

    name: str
    labels: Literal["vertices", "edges"]
    validate: Callable[[Any, Any], Iterable[str]]
    family: str = "graphs"

    def __post_init__(self) -> None:
        if self.labels not in ("vertices", "edges"):
            raise ValueError(f'labels must be "vertices" or "edges", not {self.labels!r:.80}')
        if self.family not in (families := (*GRAPH_FAMILIES, "hypergraphs")):
            raise ValueError(f"family must be one of {', '.join(families)}, not {self.family!r}")
        if not callable(self.validate):
            raise TypeError("validate must be a function of (instance, solution)")


def definition_of(problem: Problem) -> Definition:
    on_graphs = problem.family in GRAPH_FAMILIES
    key: tuple[str, ...] = ("vertex",)
    if problem.labels == "edges":
        key = ("u", "v") if on_graphs else ("edge",)
    others = [family for family in GRAPH_FAMILIES if on_graphs and family != problem.family]
    return Definition(
        name=problem.name,
        columns=(*key, "label"),
        shape=_SHAPES.get(problem.family, "graph"),
        families=(problem.family, *others),
        validate=partial(_violations, problem),
        is_solvable=None,
        takes_records=False,
    )


def _violations(problem: Problem, instance: Instance, answer: Answer, _: Settings) -> list[str]:
    """Insist on sentences: a forgotten return, or False, would pass for "no violation"."""
    found: Any = problem.validate(instance, answer.value)
    if isinstance(found, str):
        return [found] if found else []
    if isinstance(found, Iterable):
        found = list(found)
    if not isinstance(found, list) or not all(isinstance(x, str) and x for x in found):
        wanted = "a list of sentences, which is empty for a valid solution"
        raise Refusal(f"the validator of {problem.name} returned {found!r:.80}, not {wanted}")
    return found
