"""The coloring algorithms under the power and the threshold of a run's settings.

The vertices of a claim's instances are their ids, so that a stored counterexample includes them.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from typing import Any, TypeAlias

import networkx as nx

from checkers.families.spiders import spider, with_pendants
from checkers.framework.check import Check, Settings
from checkers.framework.scopes import sampled
from checkers.framework.sweep import require, valid
from checkers.oracles import validators
from checkers.oracles.validators import max_degree
from verified_hall import clustering, edge_coloring, fast_edge_coloring, three_coloring
from verified_hall.coloring.clustering import POWER, assign_centers
from verified_hall.coloring.edge_coloring import color_edges
from verified_hall.coloring.fast_edge_coloring import split_and_color
from verified_hall.coloring.three_coloring import color_three_graph
from verified_hall.errors import unit_fraction
from verified_hall.local.bundles import Colors
from verified_hall.local.ids import Ids
from verified_hall.local.labels import with_colors
from verified_hall.local.network import Network
from verified_hall.local.rounds import Run

PRINTED_POWER = 9
NEEDS_PROCEDURE = "hard tree that needs the coloring procedure"
Graph: TypeAlias = "nx.Graph[Any]"
ColoringsJudge: TypeAlias = Callable[["Colorings", Graph], Iterable[str]]


def power_of(settings: Settings) -> int:
    """Return the power of G in which the centers are independent.

    >>> [power_of(s) for s in (Settings(), Settings(as_published=True), Settings(power=11))]
    [10, 9, 11]
    """
    return settings.power or (PRINTED_POWER if settings.as_published else POWER)


@dataclass(frozen=True)
class Colorings:
    """The coloring algorithms with a power and a threshold. By default, the public functions."""

    power: int = POWER
    threshold: int = Settings.threshold

    @classmethod
    def of(cls, settings: Settings) -> "Colorings":
        return cls(power_of(settings), settings.threshold)

    def __str__(self) -> str:
        return f"G^{self.power}, threshold {self.threshold}"

    @property
    def is_public(self) -> bool:
        return self == Colorings()

    def expects(self, cases: Sequence[str]) -> Sequence[str]:
        """Declare cases that the instances are built to reach with the default parameters."""
        return cases if self.is_public else ()

    def clustering(self, graph: Graph, ids: Ids | None = None) -> Run[dict[Any, Any]]:
        if self.power == POWER:
            return clustering(graph, ids=ids)
        network = Network.of(graph, ids)
        label = dict(zip(network.neighbors, graph, strict=True))
        center_of = assign_centers(network, self.power)
        return Run({label[v]: label[i] for v, i in center_of.items()}, network.rounds)

    def three_coloring(self, graph: Graph, ids: Ids | None = None) -> Run[Graph]:
        if self.is_public:
            return three_coloring(graph, ids=ids)
        return self._run(color_three_graph, graph, ids)

    def edge_coloring(self, graph: Graph, ids: Ids | None = None) -> Run[Graph]:
        if self.is_public:
            return edge_coloring(graph, ids=ids)
        return self._run(partial(color_edges, delta=max_degree(graph)), graph, ids)

    def fast_edge_coloring(
        self, graph: Graph, epsilon: Fraction | float, ids: Ids | None = None
    ) -> Run[Graph]:
        if self.is_public:
            return fast_edge_coloring(graph, epsilon, ids=ids)
        return self._run(partial(split_and_color, epsilon=unit_fraction(epsilon, "ε")), graph, ids)

    def _run(self, color: Callable[..., Colors], graph: Graph, ids: Ids | None) -> Run[Graph]:
        network, cases = Network.of(graph, ids), Counter[str]()
        colors = color(network, cases=cases, power=self.power, threshold=self.threshold)
        return Run(with_colors(graph, network, colors), network.rounds, cases)


def require_coloring(graph: Graph, colored: Graph, limit: int) -> None:
    """Require a proper edge coloring of a graph or multigraph with the colors 1..limit."""
    colors: list[Any] = list(colored.edges(data="color"))
    if isinstance(graph, nx.MultiGraph):
        valid(validators.multigraph_coloring(graph, colors, limit))
    else:
        valid(validators.edge_coloring(graph, colors, limit))
    require({c for *_, c in colors} <= {*range(1, limit + 1)}, f"a color is outside 1..{limit}")


def hard_ball(settings: Settings, judge: ColoringsJudge, extracted: bool) -> list[Check]:
    """Judge the smallest cluster that needs Step 2, in a tree or where that tree is ``extracted``.

    As published that is refuted, and a second check runs the repair on its own worst case.
    """

    def judged(colorings: Colorings, graph: Graph) -> list[str]:
        kinds = {case.split()[0] for case in judge(colorings, graph)}
        return [NEEDS_PROCEDURE] if kinds >= {"hard", "procedure"} else []

    def check(name: str, colorings: Colorings, erratum: int | None = None) -> Check:
        where = "the extracted (3)-graph" if extracted else "a tree"
        return sampled(
            f"the smallest hard cluster, in {where}; {colorings}",
            [partial(around_hard_ball, colorings.power, extracted)],
            name=name,
            judge=partial(judged, colorings),
            cases=[NEEDS_PROCEDURE],
            cost=0.02,
            erratum=erratum,
        )

    if settings.as_published:
        return [check("hard-ball", Colorings.of(settings), 1), check("repaired", Colorings())]
    return [check("hard-ball", Colorings.of(settings))]


def around_hard_ball(power: int, extracted: bool) -> Graph:
    return with_pendants(spider(power)) if extracted else spider(power)
