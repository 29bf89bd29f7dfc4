"""Steps in unison do what the same program does with mail."""

import networkx as nx
import pytest

from verified_hall.local import Network, Sleep
from verified_hall.local.unison import Broadcast, Relay

GRAPHS = [nx.gnp_random_graph(12, 0.3, seed) for seed in range(5)]
RULES = [lambda mine, heard, turn=turn: (turn, mine, heard) for turn in range(3)]


def run(graph, program):
    network = Network.of(graph)
    return network.run("", program), network.rounds.total


@pytest.mark.parametrize("graph", GRAPHS)
def test_a_broadcast_is_mail_to_every_neighbor(graph):
    def in_unison(node):
        first = yield Broadcast(node.id)
        return (yield Broadcast(first)), node.round

    def by_mail(node):
        message = node.id
        for _ in range(2):
            heard = yield dict.fromkeys(node.neighbors, message)
            message = [heard[u] for u in node.neighbors]
        return message, node.round

    assert run(graph, in_unison) == run(graph, by_mail)


@pytest.mark.parametrize("graph", GRAPHS)
def test_a_relay_is_mail_down_every_forest(graph):
    def parents(node):
        return [u for u in node.neighbors if u > node.id]

    def in_unison(node):
        return (yield Relay(node.id, parents(node), RULES)), node.round

    def by_mail(node):
        above, states = parents(node), [node.id] * len(graph)
        for rule in RULES:
            heard = yield dict.fromkeys(node.neighbors, states)
            states = [
                rule(state, heard[above[f]][f] if f < len(above) else None)
                for f, state in enumerate(states)
            ]
        return states[: len(above) + 1], node.round

    assert run(graph, in_unison) == run(graph, by_mail)


def test_a_relay_listens_only_to_neighbors():
    def program(node):
        yield Relay(node.id, [2], RULES)

    with pytest.raises(ValueError, match="node 0 listened to 2, which is no neighbor"):
        run(nx.path_graph(3), program)


@pytest.mark.parametrize("other", [{}, Sleep(), Broadcast(0), Relay(0, [], RULES[:2])])
def test_nodes_that_are_out_of_step_are_reported(other):
    def program(node):
        yield other if node.id else Relay(0, [], RULES)

    with pytest.raises(RuntimeError, match="not in unison"):
        run(nx.path_graph(2), program)


def test_a_cancelled_alarm_does_not_turn_the_clock_back():
    def program(node):
        yield Sleep(until=2) if node.id else {1: "wake up"}
        yield Relay(0, [], RULES)
        yield Sleep(until=9)
        return node.round

    assert run(nx.path_graph(2), program) == ({0: 9, 1: 9}, 9)
