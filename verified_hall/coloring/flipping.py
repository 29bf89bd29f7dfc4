"""The second step of halving: flip edges to the other half until both halves are in C_k.

A vertex is *heavy* in a half if it has k + 1 edges there. A *conflict* is an edge whose ends are
both heavy in its half. Flipping it *retires* a small end, which is never heavy again, and makes a
big end heavy in the other half.
"""

from collections import Counter
from functools import partial

from verified_hall.local.bundles import of_degree
from verified_hall.local.maximal_matching import maximal_matching
from verified_hall.local.network import Link, Network, Node, Program, Sleep, link

BETWEEN_SMALL = "flip between small vertices"
AT_BIG = "flip at a big vertex"
CASES = (BETWEEN_SMALL, AT_BIG)


def flip_conflicts(
    network: Network, halves: tuple[list[Link], list[Link]], k: int, cases: Counter[str]
) -> tuple[list[Link], list[Link]]:
    """Remove all conflicts from halves of degree at most k + 1, in O(k + log* n) rounds."""
    big = of_degree(network, 2 * k + 1)
    # The half, 0 or 1, in which a vertex is heavy.
    heavy = {v: i for i in (0, 1) for v in of_degree(network.spanned_by(halves[i]), k + 1)}
    # Until it retires, a small vertex can have a conflict only in the half where it is heavy.
    small = {v: i for v, i in heavy.items() if v not in big}
    risky = {e for i in (0, 1) for e in halves[i] if i in (small.get(e[0]), small.get(e[1]))}
    network.charge("flipping", 2)  # to tell who is big or heavy, and after the matching who retired

    conflicts = [(u, v) for u, v in risky if small.get(u) == small.get(v)]
    matched = maximal_matching(network.spanned_by(conflicts))
    waiting = small.keys() - {v for e in matched for v in e}

    offers = network.spanned_by(e for e in risky if set(e) & big and set(e) & waiting)
    knowledge = {
        v: (heavy[v], {u: heavy[u] for u in around})
        for v, around in offers.neighbors.items()
        if v in big
    }
    accepted = offers.run("flipping", partial(_propose_or_accept, 2 * k + 1), knowledge)
    flips = [(v, u) for v, u in accepted.items() if u is not None]

    cases.update({BETWEEN_SMALL: len(matched), AT_BIG: len(flips)})
    edges = [Counter(half) for half in halves]
    for v, u in matched + flips:
        edges[small[v]][link(v, u)] -= 1
        edges[1 - small[v]][link(v, u)] += 1
    return list(edges[0].elements()), list(edges[1].elements())


def _propose_or_accept(turns: int, node: Node) -> Program[int | None]:
    """Let a big vertex propose along its conflicts, and a small one return whom it accepts.

    Every proposal retires its receiver, so a big vertex needs at most one turn for each edge.
    """
    is_small = node.input is None
    if is_small:
        proposals = yield Sleep(until=2 * turns)
        chosen: int | None = min(proposals, default=None)
        if chosen is not None:
            yield {v: v == chosen for v in node.neighbors}
        return chosen
    half, heavy = node.input
    unretired = [{u: None for u in node.neighbors if heavy[u] == i} for i in (0, 1)]
    while unretired[half]:
        last = next(reversed(unretired[half]))
        yield {last: "propose"}
        answers = yield {}
        for u, accepted in answers.items():
            del unretired[heavy[u]][u]
            if accepted:  # the flip makes this vertex heavy in the other half
                half = 1 - half
    return None
