"""A degree splitting, held against each step of its proof."""

from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from math import ceil

import networkx as nx

from checkers.claims.degree_splitting import shape_runs, shaped
from checkers.families.family import listed
from checkers.families.ids import numbering
from checkers.framework.check import Json
from checkers.framework.sweep import Sweep, require
from checkers.regression.extractions import require_cases
from verified_hall import degree_splitting
from verified_hall.local import Network, ruling_set
from verified_hall.orientation.degree_splitting import CASES

ATTAINED = "every bucket of a vertex of degree 20 or more is broken one way"
MIXED = "odd cycle at a vertex that breaks have put out of balance"


def check(size: int) -> Sweep:
    return Sweep(
        name="trails",
        revision=2,
        method="sampling",
        scope=f"twelve shapes of size about {size}, γ from 0.0001 to 1: each step of the proof",
        families=[listed("shapes", shape_runs(size), shards=2)],
        judge=judge,
        cases=[*CASES, ATTAINED, MIXED],
        cost=size / 4000,
    )


def judge(given: Json) -> Iterator[str]:
    """Rebuild trails and blocks. The colors break only where they may."""
    graph, (gamma,) = shaped(given)
    run = degree_splitting(graph, gamma, ids=numbering(graph, "own"))
    n, b = len(graph), ceil(1 / Fraction(str(gamma)))
    for v, around in run.output.adjacency():  # 2 for each bucket, and 1 for an unpaired edge
        gap = abs(sum(3 - 2 * data["color"] for data in around.values()))
        bound = 2 * ceil(len(around) // 2 / b) + len(around) % 2
        require(gap <= bound, f"vertex {v} has discrepancy {gap}, above {bound}")
        if gap == bound and len(around) >= 20:
            yield ATTAINED
    pair = {(v, u): v * n + i // 2 for v in graph for i, u in enumerate(sorted(graph[v]))}
    trails = nx.Graph([(pair[u, v], pair[v, u], d) for u, v, d in run.output.edges(data=True)])
    bucket = {p: (p // n, p % n // b) for p in trails}
    broken = {p for p in trails if len({d["color"] for d in trails[p].values()}) < len(trails[p])}

    network = Network({p: sorted(trails[p]) for p in trails}, n, n * (max(graph, default=0) + 1))
    rulers = ruling_set(network, 2 * b + 1)
    stretches = nx.connected_components(trails.subgraph(set(trails) - rulers))
    blocks = [s for s in stretches if len({q for p in s for q in trails[p]} - s) == 2]
    require(all(2 * b <= len(block) <= 4 * b for block in blocks), "a block has the wrong length")
    require(all(len(block & broken) <= 1 for block in blocks), "a block is broken twice")
    in_blocks = set[int]().union(*blocks)
    per_bucket = Counter(bucket[p] for p in broken & in_blocks)
    require(max(per_bucket.values(), default=0) <= 1, "a bucket is broken twice")

    cases, firsts = Counter(block=len(blocks)), {min(s) for s in blocks}
    odd_starts = []
    for trail in nx.connected_components(trails):
        length, cuts = sum(len(trails[p]) for p in trail) // 2, len(trail & firsts)
        is_path = length < len(trail)
        pieces = cuts + 1 if is_path else cuts
        start = []  # where the colors may break outside a block
        if pieces:
            cases["open piece"] += pieces
        elif length % 2 == 1:
            cases["odd cycle"] += 1
            start.append(min(trail))
        else:
            cases["even cycle"] += 1
        odd_starts += start
        require((trail & broken) - in_blocks == set(start), "the colors do not alternate")
    require_cases(run.cases, cases)
    yield from cases.elements()
    yield from _odd_cycles_balance(trails, odd_starts, n)


def _odd_cycles_balance(trails: "nx.Graph[int]", starts: list[int], n: int) -> Iterator[str]:
    """Each odd cycle moves the balance of its vertex by 2, towards zero if there is a way."""
    balance, before = Counter[int](), Counter[int]()
    for p in trails:
        signs = sum(3 - 2 * data["color"] for data in trails[p].values())
        balance[p // n] += signs
        before[p // n] += 0 if p in starts else signs
    for v, cycles in Counter(p // n for p in starts).items():
        gap = abs(before[v])
        for _ in range(cycles):
            gap = abs(gap - 2)
        require(abs(balance[v]) == gap, f"the odd cycles at {v} do not work against its balance")
        if abs(before[v]) > 2:
            yield MIXED
