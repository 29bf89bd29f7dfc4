import networkx as nx
import pytest

from verified_hall import Rounds
from verified_hall.local import Network, Sleep, view


def flood(node):
    if not node.input:
        yield Sleep()
    heard_in = node.round
    yield dict.fromkeys(node.neighbors, "news")
    return heard_in


def test_a_message_travels_one_hop_a_round():
    network = Network.of(nx.path_graph(6))
    assert network.run("flood", flood, {0: True}) == {v: v for v in range(6)}
    assert network.rounds.phases == {"flood": 6}


def test_simulating_a_power_graph_is_charged():
    network = Network.of(nx.path_graph(7))
    assert network.power(3, "learn").run("flood", flood, {0: True})[6] == 2
    assert network.rounds.phases == {"learn": 2, "flood": 9}


def test_sleeping_costs_rounds_but_no_steps():
    def wait(node):
        yield Sleep(until=10**15)
        return node.round

    network = Network.of(nx.path_graph(2))
    assert network.run("wait", wait) == {0: 10**15, 1: 10**15}
    assert network.rounds.total == 10**15


def test_a_message_cancels_an_alarm():
    def program(node):
        if node.id == 0:
            yield {1: "early"}
            return None
        first = yield Sleep(until=5)
        yield Sleep(until=9)
        return first, node.round

    assert Network.of(nx.path_graph(2)).run("", program)[1] == ({0: "early"}, 9)


def test_only_neighbors_can_be_written_to():
    def program(node):
        yield {2: "hello"}

    with pytest.raises(ValueError, match="node 0 wrote to 2, which is no neighbor"):
        Network.of(nx.path_graph(3)).run("", program)


def test_a_deadlock_is_reported():
    with pytest.raises(RuntimeError, match="node 0 waits"):
        Network.of(nx.path_graph(3)).run("", flood)


def test_parallel_branches_cost_the_slowest():
    rounds = Rounds({"a": 1})
    rounds.charge_parallel([Rounds({"a": 2}), Rounds({"a": 1, "b": 4})])
    assert rounds.phases == {"a": 2, "b": 4}


def test_a_view_shows_ids_and_nothing_beyond_its_radius():
    graph = nx.cycle_graph("abcde")
    nx.set_node_attributes(graph, "input", "x")
    seen = view(graph, "a", 1, dict(zip("abcde", (50, 40, 30, 20, 10), strict=True)))
    assert (seen.center, seen.n) == (50, 5)
    assert list(seen.graph.edges) == [(10, 20), (10, 50), (30, 40), (40, 50)]
    assert sorted(nx.get_node_attributes(seen.graph, "x")) == [10, 40, 50]
