"""An output depends only on what the charged rounds can reveal."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import product
from random import Random

import networkx as nx

from checkers.claims.kinds.check import Check, Claim, Json, Settings
from checkers.claims.kinds.scopes import sampled
from checkers.claims.kinds.sweep import Refuted, require
from checkers.claims.model import audits
from checkers.oracles.hall import balls
from verified_hall import Hypergraph, Run, Violator, saturate
from verified_hall.local import Network, maximal_matching, view
from verified_hall.local.ids import Ids
from verified_hall.local.network import Link

PROPER, WHOLE = "view is a proper subgraph", "view is the whole graph"


def numbering(n: int, order: str, random: Random) -> dict[int, int]:
    return dict(enumerate(range(n) if order == "sorted" else random.sample(range(n), n)))


def reshuffled(ids: dict[int, int], outside: list[int], random: Random) -> dict[int, int]:
    others = random.sample([ids[v] for v in outside], len(outside))
    return ids | dict(zip(outside, others, strict=True))


def rewired(graph: "nx.Graph[int]", outside: list[int], random: Random) -> "nx.Graph[int]":
    """Delete a tenth of the edges among ``outside``, and add new ones between the freed ends.

    An end only moves to a vertex of the same degree, so a (3)-graph stays one.
    """
    far = set(outside)
    cut = [(u, v) for u, v in graph.edges() if u in far and v in far and random.random() < 0.1]
    changed = graph.copy()
    changed.remove_edges_from(cut)
    for (u, v), (w, _) in zip(cut, random.sample(cut, len(cut)), strict=True):
        if w != v and len(graph[w]) == len(graph[u]):
            changed.add_edge(w, v)
    return changed


def audit_network(
    algorithm: audits.OnNetwork, graph: "nx.Graph[int]", given: Json
) -> Iterator[str]:
    random, n = Random(0), len(graph)
    ids = numbering(n, given["ids"], random)

    def run(part: "nx.Graph[int]", numbers: Ids) -> Run[dict[int, object]]:
        network = replace(Network.of(part, numbers), n=n, id_bound=n)
        return Run(dict(algorithm(network)), network.rounds)

    whole = run(graph, ids)
    for v in random.sample(range(n), given["probes"]):
        seen = view(graph, v, whole.rounds.total, ids).graph
        outside = [u for u in graph if ids[u] not in seen]
        alone = run(seen, {u: u for u in seen}).output[ids[v]]
        moved = run(rewired(graph, outside, random), reshuffled(ids, outside, random)).output[
            ids[v]
        ]
        yield _compare(v, whole.output[ids[v]], alone, moved, bool(outside))


def audit_hypergraph(
    algorithm: audits.OnHypergraph, graph: Hypergraph, given: Json
) -> Iterator[str]:
    """T rounds on the incidence graph reveal the edges that touch the ball of radius (T-1)/2.

    Hidden edges are deleted or redrawn, and loops restore the minimum degree, which like n and
    r is known to all.
    """
    random, delta = Random(0), graph.min_degree
    ids = numbering(len(graph.vertices), given["ids"], random)

    def completed(edges: list[tuple[int, ...]]) -> Hypergraph:
        named = {e: ends for e, ends in zip(graph.edges, edges, strict=True) if ends}
        part = Hypergraph(named, sorted(graph.vertices))
        loops = [(u,) for u in part.vertices for _ in range(delta - len(part.incident[u]))]
        return Hypergraph(named | dict(enumerate(loops, len(edges) + 1)), part.vertices)

    whole = algorithm(graph, ids)
    for v in random.sample(range(len(ids)), given["probes"]):
        near = balls(graph, v)[: (whole.rounds.total + 1) // 2][-1]
        seen = [() if near.isdisjoint(ends) else ends for ends in graph.members.values()]
        outside = sorted(graph.vertices - {u for ends in seen for u in ends})
        size = min(graph.rank, len(outside))
        redrawn = [ends or tuple(random.sample(outside, size)) for ends in seen]
        alone, moved = (
            algorithm(completed(edges), reshuffled(ids, outside, random)).output[v]
            for edges in (seen, redrawn)
        )
        yield _compare(v, whole.output[v], alone, moved, bool(outside))


def _compare(v: int, whole: object, alone: object, moved: object, proper: bool) -> str:
    require(alone == whole, f"vertex {v} outputs {whole}, but {alone} from its view", vertex=v)
    require(moved == whole, f"vertex {v} outputs {whole}, but {moved} after far changes", vertex=v)
    return PROPER if proper else WHOLE


def judge(given: Json) -> list[str]:
    if (name := given["algorithm"]) in audits.ON_HYPERGRAPHS:
        on_hypergraph, hypergraph = audits.ON_HYPERGRAPHS[name]
        cases = list(audit_hypergraph(on_hypergraph, hypergraph(), given))
    else:
        on_network, graph = (audits.ON_NETWORKS | audits.SLOW)[name]
        cases = list(audit_network(on_network, graph(), given))
    if PROPER not in cases:
        raise RuntimeError(f"every view of {name} was the whole graph, so nothing was audited")
    return cases


def judge_control(given: Json) -> list[str]:
    """A global matcher, given the rounds of the local one, must fail the audit."""
    if (name := given["algorithm"]) in audits.ON_HYPERGRAPHS:
        local, build = audits.ON_HYPERGRAPHS[name]

        def central(graph: Hypergraph, ids: Ids) -> Run[dict[int, int]]:
            matching = saturate(graph)
            return Run({} if isinstance(matching, Violator) else matching, local(graph, ids).rounds)

        audit = audit_hypergraph(central, build(), given)
    else:
        audit = audit_network(audits.chosen(_greedy), audits.band(400, 1), given)
    try:
        list(audit)
    except Refuted:
        return ["global matcher rejected"]
    raise RuntimeError("the global matcher passes the audit, so the audit shows nothing")


def _greedy(network: Network) -> list[Link]:
    """Match in id order, which on a path with sorted ids takes n rounds."""
    maximal_matching(network)  # for its rounds
    matching: list[Link] = []
    for e in sorted(network.links()):
        if all(set(e).isdisjoint(f) for f in matching):
            matching.append(e)
    return matching


def checks(settings: Settings) -> list[Check]:
    probes = settings.by_profile(1, 8, 8)
    networks = [*audits.ON_NETWORKS, *(audits.SLOW if settings.profile != "quick" else ())]

    def runs(
        names: list[str], times: int, orders: Sequence[str] = ("sorted", "random")
    ) -> list[partial[Json]]:
        return [partial(dict, algorithm=a, ids=o, probes=times) for a, o in product(names, orders)]

    return [
        sampled(
            "HSO, weak splitting and randomized HSO on long thin hypergraphs",
            runs(list(audits.ON_HYPERGRAPHS), 6 * probes),
            name="hypergraphs",
            judge=judge,
            cases=[PROPER],
            cost=0.3 * probes,
        ),
        sampled(
            "subroutines and colorings on long thin graphs; (3/2+ε)Δ by phase, at γ = 1/2",
            runs(networks, probes),
            name="graphs",
            judge=judge,
            cases=[PROPER],
            cost=1.0 * probes,
        ),
        sampled(
            "two global matchers, which must fail the audit",
            runs(["HSO on a looped path", "maximal matching"], 6, ["sorted"]),
            name="control",
            judge=judge_control,
            cases=["global matcher rejected"],
            cost=0.1,
        ),
    ]


CLAIM = Claim(
    "locality",
    "The LOCAL model",
    "A node's output follows from its radius-T view, where T is the number of rounds charged.",
    checks,
)
