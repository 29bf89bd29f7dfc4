import networkx as nx
import pytest

from checkers.families.ids import numbering
from checkers.families.strips import band
from checkers.framework.check import Settings
from checkers.oracles.influence import Input, Phase, influences
from checkers.runs.planning.catalog import find_claim

CLAIM = find_claim("locality", None)


def test_the_farthest_influence_is_reported_beside_the_charge():
    check = CLAIM.checks(Settings())[0]
    outcome = check.run(next(check.shards()).name, certify=False)
    assert outcome.findings == {"matching on a fan, own ids": "influence 32 of 34 rounds in total"}


@pytest.mark.parametrize("name", ["hypergraphs", "graphs", "control"])
def test_a_superseded_check_still_runs(name):
    check = next(check for check in CLAIM.superseded(Settings()) if check.name == name)
    assert check.run(next(check.shards()).name, certify=False).verdict == "holds"


def test_inputs_that_tell_their_nodes_different_things_are_not_compared():
    path, cycle = (Input(g, numbering(g, "sorted")) for g in (band(9, 1), nx.cycle_graph(9)))
    phases = [Phase("", dict.fromkeys(range(9)), 0)]
    with pytest.raises(ValueError, match="what all nodes know"):
        list(influences(path, cycle, phases, phases))
