"""Each earlier revision, as it differs from today's check of its name.

A stored run needs its scope, shards and cases, and its judge only to replay a counterexample. A
revision that no setting could refute is therefore just a count of instances.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from checkers.claims import locality
from checkers.claims.cluster_extension import EASY_CASES, HARD_CASES
from checkers.framework.check import Check, Claim, Json, Settings
from checkers.framework.colorings import Colorings, power_of
from checkers.framework.influence import farthest_influences
from checkers.framework.scopes import sampled
from checkers.guards.audits import judge as judge_audit
from checkers.regression import checks as regression_checks
from verified_hall.coloring import boundary

WHOLE_RADIUS = "a matching that uses its whole radius"
PROPER = "view is a proper subgraph"
HYPERGRAPHS = [
    *("matching on a looped path", "HSO on a fan", "HSO with δ = 4, r = 3"),
    *("HSO with excuses on a band", "rank reduction", "weak splitting on a fan", "randomized HSO"),
]
GRAPHS = [
    *("maximal matching on a band", "path coloring", "ruling set", "clustering"),
    *("extraction on a band", "splitting a band, γ = 1/2", "algorithm 𝒜 on a wall"),
    *("⌊3Δ/2⌋ coloring", "choosing edges"),
]


def checks(claim: Claim, settings: Settings) -> Iterator[Check]:
    today = {c.name: c for c in [*claim.checks(settings), *regression_checks(claim.id, settings)]}

    def size(quick: int, more: int) -> int:
        return settings.by_profile(quick, more, more)

    def was(now: str, revision: int, **fields: Any) -> Check:
        return replace(today[now], revision=revision, **fields)

    def counted(name: str, instances: int, scope: str, revision: int = 1, **fields: Any) -> Check:
        return sampled(
            scope, [dict] * instances, name, revision=revision, judge=lambda _: [], cost=0, **fields
        )

    def unvaried(name: str, **fields: Any) -> Check:
        """Revision 1 always took G^10 and threshold 9, and did not say so."""
        return was(name, 1, scope=today[name].scope.partition(";")[0], **fields)

    match claim.id:
        case "cluster-extension":
            power, cases = power_of(settings), today["full-size"].cases
            scope = "full-size hard clusters{}: the formula against the constructive extension"
            yield counted("encoding", size(12, 200), scope.format(""), cases=cases)
            yield was("full-size", 2, name="encoding", scope=scope.format(f" of G^{power}"))
            model = ": the function against its model in the formulas"
            yield was("procedure", 1, scope=today["procedure"].scope + model)
        case "extraction":
            yield was("thin", 1, cases=[WHOLE_RADIUS])
        case "intercluster-paths":
            scope = today["sweep"].scope.partition(",")[0]
            yield was("sweep", 1, scope=f"{scope}, clustered in G^2, G^3, G^4, G^10")
            scope = "random (3)-graphs with 400 vertices"
            yield counted("samples", size(8, 80), scope, cases=today["samples"].cases)
        case "three-coloring":
            colorings = Colorings.of(settings)
            cases = [*boundary.CASES, *HARD_CASES]
            cases += ["expanding tree with a tail no farther than its head"]
            yield unvaried("sweep", cases=EASY_CASES)
            scope = "subdivided cubic graphs with 3,750 vertices, random (3)-graphs with 1,000"
            yield counted("samples", size(4, 40), scope, cases=cases)
            scope = "subdivided cubic and random (3)-graphs with ≤ 1,000 vertices, random ids"
            cases = colorings.expects([*cases, "tree with just enough boundary edges to expand"])
            yield was("samples", 2, scope=f"{scope}; {colorings}", cases=cases)
            scope = "two facing trees, where the coloring procedure is needed"
            yield counted("facing-trees", 2, scope, cases=["hard tree, friendly edge"])
            scope = f"hard balls joined as K_12,12 and in a row; {colorings}"
            cases = ["hard tree that competes for every boundary edge", WHOLE_RADIUS]
            yield was("competing", 1, scope=scope, cases=colorings.expects(cases))
        case "edge-coloring":
            yield unvaried("sweep")
            yield counted(
                "samples", 9, f"regular graphs with {size(200, 2000):,} vertices, Δ = 1..9"
            )
        case "degree-splitting":
            yield was("trails", 1, cases=[*today["trails"].cases, WHOLE_RADIUS])
        case "fast-edge-coloring":
            scope = f"five regular graphs with {size(70, 400)} vertices, εΔ from 29 to 64"
            yield counted("samples", 5, scope, cases=today["samples"].cases)
        case "locality":
            cases = ["degree refused", "matching takes its whole bound", *locality.CASES]
            yield was("subroutines-long", 1, cases=cases)
            scope = "global and undercharged algorithms, which must fail the audit, and local twins"
            cases = ["control refuted", "twin passed"]
            yield counted("control-audit", 15, scope, cases=cases, role="guard")
            yield from _first_audits(settings)


def _first_audits(settings: Settings) -> Iterator[Check]:
    """These three names are retired, and ``--check`` runs them through today's audit."""
    subjects = locality.ORIENTATIONS | locality.SUBROUTINES | locality.REDUCTIONS
    subjects |= locality.colorings(10, 9)

    def judge(given: Json) -> list[str]:
        name = given["algorithm"]
        subject = subjects[name]
        farthest_influences(name, subject.audited(given["ids"]), subject.too_short_for)
        return [PROPER]

    def audit(name: str, algorithms: list[str], scope: str) -> Check:
        runs = [{"algorithm": a, "ids": o}.copy for a in algorithms for o in ("own", "shuffled")]
        return sampled(scope, runs, name, judge=judge, cases=[PROPER], cost=0.4)

    scope = "HSO, weak splitting and randomized HSO on long thin hypergraphs"
    yield audit("hypergraphs", HYPERGRAPHS, scope)
    scope = "subroutines and colorings on long thin graphs; (3/2+ε)Δ by phase, at γ = 1/2"
    yield audit("graphs", GRAPHS[:-1] if settings.profile == "quick" else GRAPHS, scope)

    def judge_control(given: Json) -> list[str]:
        judge_audit(given)
        return ["global matcher rejected"]

    yield sampled(
        "two global matchers, which must fail the audit",
        [partial(dict, algorithm=name) for name in ("central matcher", "greedy matching")],
        name="control",
        role="guard",
        judge=judge_control,
        cases=["global matcher rejected"],
        cost=0.1,
    )
