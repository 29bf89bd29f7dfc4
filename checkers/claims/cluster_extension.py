"""Key lemma 2. Cluster a (3)-graph around a maximal independent set of G^10.

A boundary edge leaves a cluster, and its head is the end inside. A cluster is hard if it is a tree
whose degrees alternate between 2 and 3. Boundary colors show the pattern if one color is on all
edges with heads of degree 2, and on no other.

A cluster with at least as many boundary edges as the threshold, which is 9, chooses three of them.
The coloring procedure is the paper's rule for the colors of these three. A choice of edges and
colors is legal if the paper's algorithm could have made it. The statement has five lines:

1. Proper boundary colors extend into any cluster that is not hard, and ``extend`` finds an
   extension wherever there is one.
2. They extend into a hard cluster of any depth, unless they show the pattern.
3. The coloring procedure colors three chosen boundary edges so that there is no pattern.
4. At least 9 edges leave a hard cluster, which is enough for it to choose three.
5. So, under every legal choice, the colors extend into every cluster.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from itertools import product

import networkx as nx

from checkers import guards
from checkers.families.clusters import clusters
from checkers.families.records import to_graph
from checkers.families.samples import hard_cluster
from checkers.families.spiders import near_pattern
from checkers.framework.check import Check, Claim, Json, Settings
from checkers.framework.colorings import power_of
from checkers.framework.refutation import Obligation, Refutation
from checkers.framework.scopes import if_published, parameters, sampled
from checkers.framework.sweep import Sweep, require, valid
from checkers.oracles import closure, validators
from checkers.oracles.brute_force import extends_into_tree
from checkers.oracles.cnf import Formula
from checkers.oracles.coloring import extension_oracle
from checkers.oracles.hard_clusters import (
    SPLIT_NEEDS,
    AlternatingTree,
    small_boundary,
    stuck_cluster,
)
from checkers.oracles.procedure import COLORS
from checkers.oracles.sat import solve
from checkers.witnesses import induction, stuck_graph
from checkers.witnesses.clusters import confirm_boundary, read
from verified_hall.coloring import boundary as step_2
from verified_hall.coloring.cluster import Cluster
from verified_hall.coloring.clustering import POWER
from verified_hall.coloring.extension import (
    DIFFERENT_LISTS,
    EQUAL_LISTS,
    FRIENDLY_EDGE,
    GREEDY_TREE,
    LOW_DEGREE,
    StuckError,
    extend,
)
from verified_hall.local.network import Link

CENTER_DEGREES = (2, 3)
POWERS = range(8, 13)  # the powers of G that ``repairs`` compares
THRESHOLD = 9  # of the repaired statement
STUCK = "hard tree, does not extend"
THRESHOLD_FAILS = "threshold fails"
# The cases in which ``extend`` succeeds.
EASY_CASES = (LOW_DEGREE, EQUAL_LISTS, DIFFERENT_LISTS)
HARD_CASES = (GREEDY_TREE, FRIENDLY_EDGE)


def judge_colors(cluster: Cluster, boundary: Mapping[Link, int], extends: bool) -> str:
    """Line 1: ``extend`` fails only in a hard cluster, and only if there is no extension.

    ``extends`` is an oracle's answer to whether there is one.
    """
    graph = to_graph(cluster)
    records = [{"u": u, "v": v, "color": c} for (u, v), c in boundary.items()]
    shown = {"centers": [cluster.center], "boundary": records}
    try:
        inner, case = extend(cluster, boundary)
    except StuckError:
        require(not extends, "the extension is stuck, but the colors do extend", **shown)
        hard = all({len(graph[u]), len(graph[v])} == {2, 3} for u, v in cluster.edges)
        require(hard and nx.is_tree(graph), "colors do not extend into an easy cluster", **shown)
        return STUCK
    colored = [(u, v, c) for (u, v), c in {**inner, **boundary}.items()]
    valid(validators.edge_coloring(graph, colored, 3), **shown)
    require(extends, "the oracle finds no extension", **shown)
    return case


def proper_boundary_colors(cluster: Cluster) -> Iterator[dict[Link, int]]:
    """Yield the colorings of the boundary in which edges with a common head differ."""
    for colors in product(COLORS, repeat=len(cluster.boundary)):
        boundary = dict(zip(cluster.boundary, colors, strict=True))
        at_heads = {(head, color) for (head, _), color in boundary.items()}
        if len(at_heads) == len(boundary):
            yield boundary


def judge_small(cluster: Cluster) -> Iterator[str]:
    """Judge every proper coloring of the boundary, with SAT as the oracle."""
    oracle = extension_oracle([*cluster.edges, *cluster.boundary])
    for boundary in proper_boundary_colors(cluster):
        extends = oracle(boundary)
        case = judge_colors(cluster, boundary, extends)
        yield case
        if case not in EASY_CASES:  # in a hard tree, the order of coloring depends on the center
            for center in cluster.at.keys() - {cluster.center}:  # every other vertex
                yield judge_colors(replace(cluster, center=center), boundary, extends)


def judge_full_size(power: int, given: Json) -> Iterator[str]:
    """Judge a random hard cluster of G^power, under the pattern and colors close to it."""
    cluster = hard_cluster(given["seed"], power)
    for boundary in near_pattern(cluster, given["seed"]):
        extends = extends_into_tree(nx.Graph(cluster.edges), cluster.center, boundary)
        yield judge_colors(cluster, boundary, extends)


def judge_procedure(given: Json) -> list[str]:
    """Line 3: the colors of the three chosen edges rule out the pattern.

    An edge that was colored earlier may block one color of each chosen edge.
    """
    degrees = given["head_degrees"]
    colors: list[int] = []
    marks = []  # the head degree and color of each boundary edge that is known so far
    for degree, blocked in zip(degrees, given["blocked"], strict=True):
        available = [c for c in COLORS if c != blocked]
        color = step_2.chosen_color(degrees, colors, available)
        colors.append(color)
        require(color in available, f"color {color} is not available", colors=colors)
        # Record this edge and, at a head of degree 3, the boundary edge that blocked a color.
        turn = {"head_degree": degree, "gets": [color], "blocked": [blocked] if blocked else []}
        marks += induction.marks_of(turn)
    require(not induction.pattern_colors(marks), "the colors allow the pattern", colors=colors)
    return [step_2.procedure_case(degrees)]


def any_depth() -> Refutation:
    """Lines 2 and 3: only the pattern is stuck, and every legal choice avoids it. By induction."""
    # The state of an edge sums up the subtree below it, and the closure is a set of states. Each
    # formula looks for a way in which one step of the induction fails, at a vertex of degree d.
    steps = {
        "base": closure.base_escapes,  # a boundary edge whose state is outside the closure
        "step": closure.step_escapes,  # an inner edge outside it, although its children are inside
        "boundary": closure.no_boundary_below,  # a state with no boundary edge below it
        "center": closure.stuck_without_pattern,  # a center that cannot be colored, and no pattern
    }
    formulas: dict[str, Callable[[], Formula]] = {
        f"{name}-{d}": partial(steps[name], d) for name in steps for d in (2, 3)
    }
    formulas["two-colors"] = closure.one_color_left
    formulas["procedure"] = closure.pattern_despite_procedure
    return Refutation(
        name="any-depth",
        method="fixpoint",
        scope="hard trees of any depth that choose three edges, by an inductive closure",
        all_sizes=True,
        obligations=[
            Obligation(step, build, partial(induction.read_with_trees, step))
            for step, build in formulas.items()
        ],
        confirm=induction.confirm,
        reason="a step of the induction over hard trees fails",
    )


def least_boundary(power: int) -> tuple[int, int]:
    """Return the fewest edges that leave a hard cluster's ball, and its center's degree."""
    return min((len(AlternatingTree(d, power).ball()[1]), d) for d in CENTER_DEGREES)


def boundary_count(least: Mapping[int, int]) -> Refutation:
    """Line 4: for each power p, at least ``least[p]`` edges leave a hard cluster of G^p."""

    def too_few(center_degree: int, power: int) -> Formula:
        return small_boundary(AlternatingTree(center_degree, power), least[power])

    counts = ", ".join(f"{least[p]} in G^{p}" for p in least)
    return Refutation(
        name="boundary",
        scope=f"the fewest edges that leave a hard cluster: {counts}",
        obligations=[
            Obligation(f"{p}-{d}", partial(too_few, d, p), partial(read, p))
            for p, d in product(least, CENTER_DEGREES)
        ],
        confirm=partial(confirm_boundary, least),
        reason="fewer edges leave a hard cluster",
    )


def gets_stuck(center_degree: int, power: int, threshold: int) -> Formula:
    """Satisfiable exactly if Step 2 can give a hard cluster colors that do not extend."""
    return stuck_cluster(AlternatingTree(center_degree, power), threshold)


def all_hard_clusters(
    name: str, power: int, threshold: int, erratum: int | None = None
) -> Refutation:
    """Line 5: no legal choice gets a hard cluster stuck. Each center degree has a formula."""
    decode = partial(stuck_graph.read, power, threshold)
    return Refutation(
        name=name,
        scope=f"all hard clusters of G^{power}, threshold {threshold}, any choices",
        obligations=[
            Obligation(f"degree-{d}", partial(gets_stuck, d, power, threshold), decode, seconds=1.0)
            for d in CENTER_DEGREES
        ],
        confirm=partial(stuck_graph.confirm, power, threshold),
        reason="a hard cluster has too few boundary edges to choose three, and gets stuck",
        erratum=erratum,
    )


def judge_limit(given: Json) -> list[str]:
    """Line 5 is sharp: a cluster gets stuck if the threshold exceeds the fewest boundary edges."""
    power = given["power"]
    least, center_degree = least_boundary(power)
    f = gets_stuck(center_degree, power, threshold=least + 1)
    model = solve(f.clauses()).model
    if not (model and stuck_graph.read(power, least + 1, f, model)):
        raise RuntimeError(f"no graph shows that threshold {least + 1} fails")
    return [THRESHOLD_FAILS]


def repairs(least: Mapping[int, int]) -> Sweep:
    """Find the thresholds that work for each power.

    A cluster needs ``SPLIT_NEEDS`` boundary edges to be sure of choosing three. The thresholds from
    there up to ``least[p]``, the fewest boundary edges in G^p, work by ``any_depth`` and
    ``boundary_count``. This sweep shows that the next one fails.
    """
    powers = list(least)
    enough = [p for p in powers if least[p] >= SPLIT_NEEDS]
    findings: Json = {}
    for p in powers:
        if p in enough:
            findings[f"G^{p}"] = f"thresholds {SPLIT_NEEDS}..{least[p]} work"
        else:
            findings[f"G^{p}"] = "no threshold works"
    findings["smallest repair that keeps Step 2"] = f"G^{enough[0]}, threshold {SPLIT_NEEDS}"
    return Sweep(
        name="repairs",
        method="sat",
        scope=f"powers {powers[0]}..{powers[-1]}: a graph on which the next threshold fails",
        families=parameters({"power": p} for p in powers),
        judge=judge_limit,
        cases=[THRESHOLD_FAILS],
        findings=findings,
        cost=0.3,
    )


def checks(settings: Settings) -> list[Check]:
    n = settings.vertices(8, 11, 11)
    seeds = settings.by_profile(12, 200, 200)
    power, threshold = power_of(settings), settings.threshold
    least = {p: least_boundary(p)[0] for p in POWERS}
    erratum = 1 if settings.as_published else None
    hard = all_hard_clusters("hard-clusters", power, threshold, erratum)
    repaired = all_hard_clusters("repaired", POWER, THRESHOLD)
    by_induction = any_depth()
    fewest_edges = boundary_count(least)
    return [
        hard,
        *if_published(settings, repaired, *guards.of_stuck_formulas(repaired, POWER, THRESHOLD)),
        Sweep(
            name="procedure",
            revision=2,
            scope="every input of the coloring procedure",
            families=parameters(
                {"head_degrees": list(degrees), "blocked": list(blocked)}
                for degrees in product((2, 3), repeat=3)
                for blocked in product((None, *COLORS), repeat=3)
            ),
            judge=judge_procedure,
            cases=step_2.CASES,
            cost=1e-4,
        ),
        Sweep(
            name="sweep",
            scope=f"all clusters with ≤ {n} vertices, under every proper boundary coloring",
            families=[clusters(size, settings.nauty) for size in range(1, n + 1)],
            judge=judge_small,
            cases=[*EASY_CASES, *HARD_CASES, STUCK],
            cost=0.002 * 2 ** min(max(n - 7, 0), 100),  # seconds a cluster: it doubles per vertex
        ),
        sampled(
            f"full-size hard clusters of G^{power}, under the pattern and colors close to it",
            [partial(dict, seed=seed) for seed in range(seeds)],
            name="full-size",
            judge=partial(judge_full_size, power),
            cases=[FRIENDLY_EDGE, STUCK],
            cost=0.02,
        ),
        by_induction,
        fewest_edges,
        repairs(least),
        *guards.of_stuck_formulas(hard, power, threshold),
        *guards.of_cluster_encoding(power, seeds),
        *guards.of_induction(by_induction),
        *guards.of_boundary_formulas(fewest_edges, least),
        *guards.controls(
            "edge-coloring", "three-graph", "clustering", "coloring-oracles", *guards.SAT
        ),
    ]


CLAIM = Claim(
    "cluster-extension",
    "Lemma: the coloring extends to every cluster",
    "With centers independent in G^10, the intercluster colors extend into every cluster.",
    checks,
    strongest="hard-clusters",
    coq="cluster_extension",
)
