"""The check that runs a whole coloring algorithm on the cluster that decides erratum 1."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

import networkx as nx

from checkers.claims.coloring.settings import Variant
from checkers.claims.kinds.check import Check, Settings
from checkers.claims.kinds.scopes import sampled
from checkers.claims.kinds.sweep import Sweep
from checkers.families.spiders import spider, with_pendants

VariantJudge = Callable[[Variant, "nx.Graph[int]"], Iterable[str]]
REACHED = "hard tree that needs the coloring procedure"


def hard_ball(settings: Settings, judge: VariantJudge, extracted: bool) -> list[Check]:
    """Judge the ``spider``, or a graph from which it is ``extracted``.

    As published that is refuted, and a second check runs the repair on its own worst case.
    """
    where = "the extracted (3)-graph" if extracted else "a tree"

    def check(name: str, variant: Variant) -> Sweep:
        def build() -> "nx.Graph[int]":
            return with_pendants(spider(variant.power)) if extracted else spider(variant.power)

        scope = f"the smallest hard cluster, in {where}; {variant}"
        judged = partial(reaches, judge, variant)
        return sampled(scope, [build], name=name, judge=judged, cases=[REACHED], cost=0.02)

    ball = check("hard-ball", Variant.of(settings))
    if not settings.as_published:
        return [ball]
    ball.erratum = 1
    return [ball, check("repaired", Variant())]


def reaches(judge: VariantJudge, variant: Variant, graph: "nx.Graph[int]") -> Iterator[str]:
    cases = list(judge(variant, graph))
    if all(any(case.startswith(word) for case in cases) for word in ("hard tree", "procedure")):
        yield REACHED
