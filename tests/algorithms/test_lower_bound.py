import networkx as nx
import pytest

from verified_hall import HypothesisError, defeat, gadget, saturate


def test_the_smallest_gadget_is_a_cycle():
    assert nx.is_isomorphic(gadget(2, 1).graph, nx.cycle_graph(10))


@pytest.mark.parametrize(("delta", "blocks"), [(1, 1), (2, 0)])
def test_degenerate_gadgets_are_refused(delta, blocks):
    with pytest.raises(HypothesisError, match="δ ≥ 2 and blocks ≥ 1"):
        gadget(delta, blocks)


def test_an_answer_that_is_no_neighbor_is_a_failure():
    found = defeat(lambda view: -1, rounds=2, delta=3)
    assert found.node in found.gadget.graph  # any node will do, as all of them fail


def test_the_algorithm_never_sees_both_ends():
    def algorithm(view):
        assert not {0, 1} <= set(view.graph) or view.center not in (0, 1)
        return min(view.graph[view.center])

    for rounds in range(6):
        found = defeat(algorithm, rounds, 2)
        assert (found.ids["a"], found.ids["b"]) == (0, 1)


def test_a_perfect_matching_that_ignores_the_ids_is_no_algorithm():
    made = gadget(2, 1)
    number = {v: i for i, v in enumerate(made.graph)}
    pairs = [(number[v], number[e]) for v, e in saturate(made.hypergraph).items()]
    mate = dict(pairs) | {e: v for v, e in pairs}
    found = defeat(lambda view: mate[view.center], rounds=1, delta=2)
    assert found.ids != number
