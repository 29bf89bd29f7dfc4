"""What a problem is, its parameters, and what an answer to it is."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, TypeAlias

from verified_hall.formats.json_text import Place
from verified_hall.formats.reading import Shape
from verified_hall.hypergraph import Hypergraph, Vertex

Instance: TypeAlias = Any  # a networkx graph if the problem is `on_graphs`, else a Hypergraph
Record: TypeAlias = tuple[Any, ...]  # one value for each of the problem's columns

SCHEMA = 1
DEFAULT_GAMMA = Fraction(1, 10)
GRAPH_FAMILIES = ("graphs", "multigraphs", "three-graphs")


class Refusal(ValueError):
    """The request cannot be served as it stands. The message says why."""


class Unreadable(Refusal):
    """A value is in no form of a solution. ``place`` leads to the part of it that does not fit."""

    def __init__(self, cause: str, place: Place = ()) -> None:
        super().__init__(cause)
        self.place = place


@dataclass(frozen=True)
class Definition:
    """A problem: one of the paper's, a classic one, or a user's.

    A solution gives labels to keys. The last of the ``columns`` says what a label is: a "tail", an
    "edge", a "color", the mark "chosen", or any "label". The others say what a key is: a "vertex",
    an "edge" of a hypergraph, or the ends "u" and "v" of an edge of a graph.
    """

    name: str
    columns: tuple[str, ...]
    shape: Shape  # as which a file is read
    families: tuple[str, ...]  # on which a search can pose it, the usual one first
    validate: Callable[[Instance, Answer, Settings], Iterable[str]]
    is_solvable: Callable[[Instance, Settings], bool] | None  # if None, `validate` judges "none"
    flags: tuple[str, ...] = ()  # those of `Settings` that mean something here
    takes_records: bool = True  # whether `validate` reads `Answer.records`, or else `labels`

    @property
    def label(self) -> str:
        return self.columns[-1]

    @property
    def labels(self) -> str:
        """What it labels: "vertices" or "edges"."""
        return "vertices" if self.columns[0] == "vertex" else "edges"

    @property
    def on_graphs(self) -> bool:
        return self.shape not in ("hypergraph", "rank 2")

    @property
    def labels_pairs(self) -> bool:
        """Whether a key is an edge of a graph, which is written as a pair of vertices."""
        return self.columns[0] == "u"

    @property
    def may_choose(self) -> bool:
        """Whether a key may stand without a label, and is then chosen."""
        return self.label in ("chosen", "label")


@dataclass(frozen=True)
class Settings:
    """The parameters that decide what a valid solution is."""

    epsilon: Fraction | None = None
    vertex: Any = None  # a vertex, or its name as typed
    colors: int | None = None
    excuse_low_degree: bool = False

    @property
    def gamma(self) -> Fraction:
        return self.epsilon or DEFAULT_GAMMA

    def excused(self, graph: Hypergraph) -> set[Vertex]:
        if not self.excuse_low_degree:
            return set()
        rank = graph.rank
        return {v for v, edges in graph.incident.items() if len(edges) <= rank}


@dataclass
class Answer:
    """A solution, or the claim that none exists, in the labels of the input.

    The status is "solved"; "infeasible", with a violator or without a proof; or "refused", if a
    method has declined one of many graphs.
    """

    status: str
    records: list[Record] = field(default_factory=list)
    violator: list[Vertex] | None = None
    method: str | None = None
    phases: dict[str, int] | None = None  # rounds; a central method claims none
    reason: str | None = None  # why the paper's algorithm did not run
    solved_on: str | None = None  # "multigraph" or "merged graph", if the input repeats edges
    labels: dict[Any, Any] = field(default_factory=dict)  # by key; what is merely chosen has True
    misfits: list[str] = field(default_factory=list)  # violations that `labels` cannot express
    value: Any = None  # what a user's own validator is given
