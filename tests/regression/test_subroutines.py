"""Networks and the subroutines that break symmetry, held to their exact rounds."""

from collections.abc import Callable
from copy import deepcopy
from dataclasses import replace
from functools import partial
from random import Random
from typing import Any

import networkx as nx
import pytest

from checkers.claims.locality import SPACINGS
from checkers.families.ids import ID_ORDERS, numbering
from checkers.families.strips import band, comb
from checkers.framework.phases import afresh
from checkers.oracles.round_counts import power_degree
from checkers.oracles.validators import max_degree
from checkers.regression.refusals import refuses
from tests.regression.reductions import cole_vishkin_rounds, linial_fields
from verified_hall import Rounds
from verified_hall.local import (
    Network,
    Node,
    color_paths,
    maximal_independent_set,
    maximal_matching,
    ruling_set,
    vertex_coloring,
)
from verified_hall.local.cole_vishkin import color_forests
from verified_hall.local.network import adjacent_links
from verified_hall.local.symmetry import linial

GRAPHS = [partial(nx.gnm_random_graph, 6, m, m) for m in range(12)] + [partial(band, 150, 1)]
GRAPHS += [partial(build, 9) for build in (nx.path_graph, nx.cycle_graph, nx.star_graph, comb)]


@pytest.mark.parametrize("build", GRAPHS)
def test_networks_and_subroutines(build):
    labelled = build()
    for order in ID_ORDERS:
        ids = numbering(labelled, order)
        graph, network = nx.relabel_nodes(labelled, ids), Network.of(labelled, ids)
        known = len(graph), max(graph) + 1, 1, [(v, sorted(graph[v])) for v in graph]
        found = network.n, network.id_bound, network.stretch, _listed(network)
        assert found == known, "n, the id bound, the stretch or the order of the nodes is wrong"
        _virtual_networks(graph, network)
        _subroutines(graph, network)
    _rounds(Random(len(labelled.edges)))


def _virtual_networks(graph: "nx.Graph[int]", host: Network) -> None:
    links = sorted((min(e), max(e)) for e in graph.edges)
    assert sorted(host.links()) == links, "the links are not the edges"
    line = {e: [f for f in links if len({*e, *f}) == 3] for e in links}
    assert {e: sorted(at) for e, at in adjacent_links(host).items()} == line, "no line graph"
    base = Network(host.neighbors, host.n, host.id_bound, stretch=2)
    virtual = [
        (base.simulate({7: []}), nx.empty_graph([7]), 2, 1),
        (base.simulate({7: []}, stretch=3, ids_per_node=5), nx.empty_graph([7]), 6, 5),
        (base.spanned_by(links[::-2]), nx.Graph(links[::-2]), 2, 1),
        *((base.power(k, "power"), nx.power(graph, k), 2 * k, 1) for k in (1, 2, 4)),
    ]
    for network, wanted, stretch, ids_per_node in virtual:
        neighbors = sorted((v, sorted(wanted[v])) for v in wanted)
        assert sorted(_listed(network)) == neighbors, "a virtual network has the wrong edges"
        known = host.n, host.id_bound * ids_per_node
        assert (network.n, network.id_bound) == known, "a virtual network has the wrong bounds"
        before = base.rounds.phases.get("view", 0)
        network.charge("view", 5)
        charged = base.rounds.phases.get("view", 0) - before
        assert charged == 5 * stretch, f"5 rounds at stretch {stretch} cost the host {charged}"
    assert base.rounds.phases["power"] == 2 * (0 + 1 + 3), "G^k does not cost k - 1 rounds"


def _rounds(random: Random) -> None:
    rounds = Rounds()
    rounds.charge_parallel([])
    assert (rounds.phases, rounds.total) == ({}, 0), "rounds are charged for nothing"
    a, b, c = (random.randrange(1, 50) for _ in "abc")
    rounds.charge("a", a)
    rounds.charge("a", b)
    branches = [{"b": b + c - 1}, {"a": b, "c": c}, {"a": 0, "b": 1, "c": 0}]
    rounds.charge_parallel(map(Rounds, random.sample(branches, 3)))
    assert rounds.phases == {"a": a + 2 * b, "c": c}, "phases must add up, over the slowest branch"
    assert rounds.total == a + 2 * b + c, "the total is not the sum of the phases"


def _listed(network: Network) -> list[tuple[int, list[int]]]:
    return [(v, list(around)) for v, around in network.neighbors.items()]


def _subroutines(graph: "nx.Graph[int]", network: Network) -> None:
    degree = max_degree(graph)
    _matching(graph, network, degree)
    for id_bound in network.id_bound, *range(network.id_bound + 1, 10):
        _forests(graph, replace(network, id_bound=id_bound))  # only over six colors are shortened
    for bound in max(1, degree), degree + 2:
        _greedy(graph, network, bound)
    refused = []  # as a degree is too high for them
    if degree > 0:
        refused.append(partial(maximal_independent_set, network, degree - 1))
        refused.append(partial(vertex_coloring, network, degree - 1))
    if degree > 2:
        refused.append(partial(color_paths, network))
        refused.append(partial(ruling_set, network, 1))
    for call in refused:
        refuses(call, error=ValueError, otherwise="a degree is too high")
    if degree <= 2:
        _run(color_paths, network, 1 + 2 * _on_paths(network.id_bound**2))
        for s in SPACINGS:  # the levels start from gaps that add up to less than 2s
            _run(ruling_set, network, 4 * (s - 1) * (_on_paths(network.id_bound) + 4), s)


def _run(subroutine: Callable[..., Any], network: Network, most: int, *arguments: int) -> Any:
    """The rounds must go to the phase named, times the stretch."""
    slow = Network(deepcopy(network.neighbors), network.n, network.id_bound, stretch=3)
    output, name = subroutine(slow, *arguments, phase="mine"), subroutine.__name__
    rounds, rest = divmod(slow.rounds.total, 3)
    assert slow.neighbors == network.neighbors, f"{name} changes its network"
    assert slow.rounds.phases.keys() <= {"mine"} and not rest, f"{name} is charged otherwise"
    assert rounds <= most, f"{name} takes {rounds} rounds, more than {most}"
    return output


def _matching(graph: "nx.Graph[int]", network: Network, degree: int) -> None:
    """A round to form the forests, their coloring, and two rounds for each color of each."""
    bound = 1 + cole_vishkin_rounds(network.id_bound) + 2 * 3 * degree if degree else 0
    matching = _run(maximal_matching, network, bound)
    assert matching == sorted({(min(e), max(e)) for e in matching}), "the edges are out of order"


def _forests(graph: "nx.Graph[int]", network: Network) -> None:
    parents = {v: sorted(u for u in graph[v] if u > v) for v in graph}

    def program(node: Node) -> Any:
        children = {u: parents[u].index(node.id) for u in node.neighbors if u < node.id}
        return color_forests(node, parents[node.id], children, network.id_bound)

    color, rounds = _program(network, program)
    for v in graph:
        assert set(color[v].values()) <= {0, 1, 2}, f"node {v} has a fourth color in a forest"
        for f, parent in enumerate(parents[v]):
            assert color[v][f] != color[parent][f], f"node {v} has its parent's color"
    due = cole_vishkin_rounds(network.id_bound)
    assert rounds == due, f"Cole-Vishkin takes {rounds} rounds, not {due}"


def _greedy(graph: "nx.Graph[int]", network: Network, degree: int) -> None:
    """After Linial's colors and a round to compare them, a node waits for its lower neighbors."""
    fields = linial_fields(network.id_bound, degree)
    steps = len(fields)
    color, rounds = _program(network, lambda node: linial(node, network.id_bound, degree))
    assert _is_proper(graph, color, range(fields[-1] ** 2)), "Linial's colors are wrong"
    assert rounds == (steps if graph else 0), f"Linial takes {rounds} rounds, not {steps}"
    turn: dict[int, int] = {}
    for v in sorted(graph, key=color.__getitem__):
        turn[v] = 1 + max((turn.get(u, 0) for u in graph[v]), default=0)
    bound = steps + 1 + max(turn.values(), default=0)
    found = _run(vertex_coloring, network, bound, degree)
    assert _is_proper(graph, found, range(1, degree + 2)), "vertex_coloring is wrong"
    chosen = _run(maximal_independent_set, network, bound, degree)
    assert not graph.subgraph(chosen).edges, "the set is not independent"
    assert nx.is_dominating_set(graph, chosen), "the set is not maximal"


def _is_proper(graph: "nx.Graph[int]", color: dict[int, int], palette: range) -> bool:
    if color.keys() != set(graph) or not all(c in palette for c in color.values()):
        return False
    return all(color[u] != color[v] for u, v in graph.edges)


def _on_paths(id_bound: int) -> int:
    """Bound the rounds of a greedy algorithm in degree 2: at most one turn for each color."""
    fields = linial_fields(id_bound, 2)
    return len(fields) + 1 + fields[-1] ** 2


def _program(network: Network, program: Callable[[Node], Any]) -> tuple[dict[int, Any], int]:
    fresh = afresh(network)
    return fresh.run("", program), fresh.rounds.total


def test_round_counts_on_known_values():
    assert [cole_vishkin_rounds(colors) for colors in (3, 6, 8, 9, 2**16)] == [0, 6, 7, 8, 10]
    assert linial_fields(125, 2) == [5] and linial_fields(126, 2) == [7, 5]
    assert [power_degree(k) for k in (1, 2, 3, 4)] == [3, 7, 13, 21]
