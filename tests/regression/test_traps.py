"""Instances that lead our algorithms into a hard case, given the ties as we break them.

After a harmless change of a tie-break, such an instance may miss its case. Then it needs other ids.
"""

import json
from collections import Counter

import networkx as nx
import pytest

from checkers.claims import CLAIMS
from checkers.families.ids import numbering
from checkers.families.spiders import spider, with_pendants
from checkers.framework.colorings import Colorings
from checkers.runs import Settings, verify
from tests.claims.errata import ERRATA, TRAPS, counterexample, require_found_and_replayed
from verified_hall import extract_three_graph
from verified_hall.coloring.extension import StuckError
from verified_hall.coloring.flipping import flip_conflicts
from verified_hall.local.bundles import network_of

COLORINGS = ["three-coloring", "edge-coloring", "fast-edge-coloring"]


def hard_ball(claim_id, **settings):
    return verify([claim_id], Settings(**settings), only=["hard-ball"], jobs=0).claims[0]


@pytest.mark.parametrize("claim_id", COLORINGS)
@pytest.mark.parametrize(("power", "most"), [(10, 12), (11, 12), (12, 16)])
def test_a_threshold_holds_up_to_the_boundary_of_the_smallest_hard_cluster(claim_id, power, most):
    assert hard_ball(claim_id, power=power, threshold=most).verdict == "holds"
    assert hard_ball(claim_id, power=power, threshold=most + 1).verdict == "refuted"


@pytest.mark.parametrize("claim_id", COLORINGS)
@pytest.mark.parametrize("given", [{"as_published": True}, {"power": 9, "threshold": 64}])
def test_the_printed_power_is_refuted_and_replays(claim_id, given):
    found = json.loads(json.dumps(hard_ball(claim_id, **given).counterexample))
    (check,) = [c for c in CLAIMS[claim_id].checks(Settings(**given)) if c.name == "hard-ball"]
    assert check.replay(next(check.shards()).name, found)


@pytest.mark.parametrize("claim_id", COLORINGS)
def test_the_repair_holds_beside_the_printed_power(claim_id):
    run = verify([claim_id], Settings(as_published=True), only=["repaired"], jobs=0)
    assert run.verdict == "holds"


@pytest.mark.parametrize("power", range(2, 15))
def test_the_spider_is_what_is_extracted(power):
    tree = spider(power)
    graph = with_pendants(tree)
    extracted = extract_three_graph(graph, ids=numbering(graph, "own")).output
    assert set(map(frozenset, extracted.edges)) == set(map(frozenset, tree.edges))


@pytest.mark.parametrize("name", TRAPS)
def test_the_erratum_is_found_and_replays_without_a_solver(name, monkeypatch):
    require_found_and_replayed(ERRATA[name], monkeypatch)


def test_the_printed_power_gets_stuck_on_the_graph_that_sat_finds():
    graph = nx.Graph(counterexample("cluster-extension", "hard-clusters")["edges"])
    with pytest.raises(StuckError):
        Colorings(power=9).three_coloring(graph, {v: v for v in graph})


def test_a_rejected_big_vertex_proposes_again():
    """With k = 1, the big vertices 0 and 1 both propose to 9, and 1 must then turn to 2."""
    halves = [(0, 9), (1, 9), (0, 4), (1, 2), (2, 3)], [(0, 5), (1, 6)]
    network = network_of(nx.Graph(halves[0] + halves[1]), {v: v for v in range(10)})
    _, second = flip_conflicts(network, halves, 1, Counter())
    assert sorted(second) == [(0, 5), (0, 9), (1, 2), (1, 6)]
    assert network.rounds.phases["flipping"] == 2 + 4
