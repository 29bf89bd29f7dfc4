import json
import random

import networkx as nx
import numpy as np
import pytest

import verified_hall as vh
from checkers import Problem, SearchError, SearchResult, check_locality
from checkers.families.strips import band, looped_path
from verified_hall.local import run_program, view


def central(graph, ids):
    return vh.saturate(graph)


def hopcroft_karp(graph, ids):
    bipartite = nx.Graph((v, -e) for v, at in graph.incident.items() for e in at)
    mate = nx.bipartite.hopcroft_karp_matching(bipartite, graph.vertices)
    return {v: -mate[v] for v in graph.vertices}


def last_vertex_first(graph, ids):
    return vh.saturate(vh.Hypergraph(graph.members, list(graph.vertices)[::-1]))


def last_edge_first(graph, ids):
    return vh.saturate(vh.Hypergraph(dict(reversed(graph.members.items())), graph.vertices))


def last_of_both_first(graph, ids):
    return last_vertex_first(
        vh.Hypergraph(dict(reversed(graph.members.items())), graph.vertices), ids
    )


def greedy_colors(graph, ids):
    return nx.greedy_color(nx.line_graph(graph), lambda line, colors: sorted(line))


def largest_id_nearby(graph, ids):
    """Color an edge by the largest id within two hops of an end, which takes two rounds."""
    near = {v: max(ids[w] for u in graph[v] for w in [u, *graph[u]]) for v in graph}
    return {(u, v): max(near[u], near[v]) for u, v in graph.edges}


@pytest.mark.fault
@pytest.mark.parametrize(
    "algorithm", [central, hopcroft_karp, last_vertex_first, last_edge_first, last_of_both_first]
)
@pytest.mark.parametrize("rounds", [0, 60])
def test_central_matchers_are_refuted(algorithm, rounds):
    result = check_locality(algorithm, "matching", rounds)
    assert isinstance(result, SearchResult) and result.verdict == "refuted" and not result
    one, other = (algorithm(*given)[result.vertex] for given in result.inputs)
    assert one != other and result.influence > result.rounds == rounds


@pytest.mark.fault
@pytest.mark.parametrize("matcher", [central, last_of_both_first])
def test_a_central_sinkless_orientation_is_refuted(matcher):
    def arcs(graph, ids):
        edges = vh.Hypergraph(graph)
        tails = vh.orient(edges, matcher(edges, ids))
        return [(tail, sum(edges.members[e]) - tail) for e, tail in tails.items()]

    assert check_locality(arcs, "sinkless-orientation", 20).verdict == "refuted"


@pytest.mark.fault
@pytest.mark.parametrize("half", [lambda i, degree: i % 2, lambda i, degree: 2 * i // degree])
@pytest.mark.parametrize("matcher", [central, last_vertex_first, last_edge_first])
def test_a_central_weak_splitting_is_refuted_however_it_halves_a_vertex(half, matcher):
    def colors(graph, ids):
        copy = {
            (v, e): (v, half(i, len(at)))
            for v, at in graph.incident.items()
            for i, e in enumerate(at)
        }
        halves = {e: [copy[v, e] for v in ends] for e, ends in graph.members.items()}
        matching = matcher(vh.Hypergraph(halves, sorted(set(copy.values()))), None)
        return dict.fromkeys(graph.edges, 0) | {e: color for (_, color), e in matching.items()}

    assert check_locality(colors, "weak-splitting", 20).verdict == "refuted"


def test_a_refutation_shows_equal_views_and_different_outputs():
    result = check_locality(greedy_colors, "edge-coloring", 10)
    one, other = (view(graph, result.vertex, 10, ids) for graph, ids in result.inputs)
    assert nx.utils.graphs_equal(one.graph, other.graph) and one.n == other.n
    assert result.outputs[0] != result.outputs[1]
    document = json.loads(json.dumps(result.to_json()))
    assert document["vertex"] == result.vertex and len(document["inputs"]) == 2


@pytest.mark.parametrize(("rounds", "verdict"), [(1, "refuted"), (2, "holds")])
def test_the_audit_is_exact(rounds, verdict):
    path = nx.path_graph("abcdefghijklmnop")
    result = check_locality(largest_id_nearby, "edge-coloring", rounds, instances=[path])
    assert (result.verdict, result.influence) == (verdict, 2)


@pytest.mark.parametrize(
    ("algorithm", "problem"),
    [
        (vh.saturating_matching, "matching"),
        (vh.randomized_hso, "hso"),
        (vh.sinkless_orientation, "sinkless-orientation"),
        (vh.weak_splitting, "weak-splitting"),
    ],
)
def test_our_algorithms_hold(algorithm, problem):
    result = check_locality(algorithm, problem, 60, trials=1)
    assert result and "sampling" in result.scope and result.influence <= 60


@pytest.mark.parametrize("instances", [None, [looped_path(10)], []])
def test_with_no_output_beyond_the_rounds_nothing_is_shown(instances, monkeypatch):
    monkeypatch.setattr("checkers.conjectures.locality.inputs.LARGEST", 100)
    result = check_locality(central, "matching", 10**6, instances=instances)
    assert result.verdict == "inconclusive" and result.reason


@pytest.mark.parametrize("nothing", [None, {}])
def test_an_algorithm_without_solutions_does_not_hold(nothing):
    assert check_locality(lambda graph, ids: nothing, "hso", 3).verdict == "inconclusive"


def test_perturbations_keep_the_hypothesis_the_given_ids_and_the_attributes():
    def algorithm(graph, ids):
        assert nx.is_connected(graph) and sorted(ids.values()) == list(range(100, 140))
        return list(graph.edges(data="weight"))

    graph = band(40, 2)
    nx.set_edge_attributes(graph, 1, "weight")
    instances = [(graph, {v: 100 + v for v in graph})]
    assert check_locality(algorithm, "edge-coloring", 0, instances=instances, where=nx.is_connected)


def coin_flips(graph, ids, coins=random.Random(0)):  # noqa: B008
    return {e: coins.choice(ends) for e, ends in graph.members.items()}


@pytest.mark.parametrize(
    ("arguments", "options", "message"),
    [
        ((central, "hall-graph", 1), {}, "cannot audit problem 'hall-graph'"),
        ((vh.saturate, "matching", 1), {}, r"must be callable with \(instance, ids\)"),
        ((central, "matching", -1), {}, "rounds must be a non-negative number"),
        ((central, "matching", lambda graph: None), {}, "rounds must be"),
        ((central, "matching", 1), {"trials": 0}, "trials must be"),
        ((central, "matching", 1), {"instances": [band(5, 1)]}, "must be a Hypergraph"),
        ((central, "edge-coloring", 1), {"instances": [nx.DiGraph()]}, "simple undirected"),
        ((central, "matching", 1), {"instances": [(looped_path(5), {})]}, "needs a non-negative"),
        ((central, "matching", 1), {"instances": 5}, "must be a Hypergraph"),
        ((central, "matching", 1), {"seed": [1]}, "seed must be"),
        ((lambda graph, *, ids: 1 / 0, "hso", 1), {}, "raised ZeroDivisionError.*test_locality.py"),
        ((lambda graph, ids: 1 / 0, "hso", 1), {}, "raised ZeroDivisionError"),
        ((lambda graph, ids: 7, "hso", 1), {}, "returned 7"),
        ((coin_flips, "hso", 1), {}, "two outputs on one input"),
    ],
)
def test_misuse_is_explained(arguments, options, message):
    with pytest.raises(SearchError, match=message):
        check_locality(*arguments, **options)


@pytest.mark.parametrize("seed", range(20))
def test_fresh_coins_are_noticed_although_one_vertex_may_agree_by_chance(seed):
    coins = random.Random(seed)

    def one_of_two(graph, ids):
        return {v: coins.choice(at[:2]) for v, at in graph.incident.items()}

    with pytest.raises(SearchError, match="two outputs on one input"):
        check_locality(one_of_two, "matching", 3)


@pytest.mark.parametrize("error", [vh.HypothesisError, ZeroDivisionError])
def test_only_inputs_within_the_hypothesis_need_rounds_and_are_counted(error, monkeypatch):
    monkeypatch.setattr("checkers.conjectures.locality.inputs.LARGEST", 100)

    def rounds(graph):
        if graph.rank != 3:
            raise error("only for rank 3")
        return 0

    def first_edge(graph, ids):
        return {v: at[0] for v, at in graph.incident.items()}

    where = None if error is vh.HypothesisError else lambda graph: graph.rank == 3
    result = check_locality(first_edge, "matching", rounds, where=where, trials=2)
    assert result and "each of 3 long thin inputs" in result.scope and result.instances == 6


def test_an_input_without_a_solution_is_not_counted():
    def on_the_longer(graph, ids):
        return dict.fromkeys(graph.edges, 1) if len(graph) > 20 else None

    result = check_locality(on_the_longer, "edge-coloring", 0, instances=[band(9, 1), band(30, 1)])
    assert result and "each of 3 given inputs" in result.scope


def labeling(labels, family="graphs"):
    return Problem("labeling", labels, lambda instance, solution: [], family)


def ranks(graph, ids):
    return {v: rank for rank, v in enumerate(sorted(graph, key=ids.get))}


def everywhere(function):
    return lambda graph, ids: dict.fromkeys(graph, function(graph, ids.values()))


@pytest.mark.fault
@pytest.mark.parametrize(
    "algorithm",
    [
        ranks,
        everywhere(lambda graph, ids: min(ids)),
        everywhere(lambda graph, ids: sum(ids) % 2),
        everywhere(lambda graph, ids: graph.size()),
        lambda graph, ids: {min(graph, key=ids.get)},
        lambda graph, ids: {sorted(graph, key=ids.get)[-2]},
        lambda graph, ids: set(graph) if nx.is_connected(graph) else set(),
        lambda graph, ids: nx.articulation_points(graph),
        lambda graph, ids: nx.greedy_color(graph),
    ],
)
@pytest.mark.parametrize("rounds", [0, 10])
def test_global_labels_are_refuted(algorithm, rounds):
    result = check_locality(algorithm, labeling("vertices"), rounds)
    assert result.verdict == "refuted"
    one, other = (view(graph, result.vertex, rounds, ids) for graph, ids in result.inputs)
    assert nx.utils.graphs_equal(one.graph, other.graph) and one.n == other.n


def test_a_label_that_json_lacks_is_written_as_text():
    result = check_locality(everywhere(lambda graph, ids: {min(ids)}), labeling("vertices"), 0)
    assert json.loads(json.dumps(result.to_json()))["outputs"] == [*map(repr, result.outputs)]


CYCLE = nx.cycle_graph(100)


def mates(graph, ids):
    left = [v for v, side in nx.bipartite.color(graph).items() if side]
    return nx.bipartite.hopcroft_karp_matching(graph, left)


@pytest.mark.fault
@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("rounds", [5, 20])
def test_a_perfect_matching_of_a_cycle_is_refuted(seed, rounds):
    options = {"instances": [vh.Hypergraph(CYCLE)], "seed": seed}
    assert check_locality(hopcroft_karp, "matching", rounds, **options).verdict == "refuted"
    options |= {"instances": [CYCLE], "where": nx.is_bipartite}
    assert check_locality(mates, "maximal-matching", rounds, **options).verdict == "refuted"


@pytest.mark.fault
def test_steering_finds_what_single_changes_miss():
    def tree(graph, ids):
        return nx.minimum_spanning_tree(graph)

    result = check_locality(tree, labeling("edges"), 10)
    assert result.verdict == "refuted" and "that the search has altered" in result.reason
    one, other = (tree(*given)[result.vertex].keys() for given in result.inputs)
    assert one != other


def gossip(node):
    """Depends on all that two rounds reveal, also on the order of the inboxes."""
    known = [node.id, node.n, node.max_degree, node.id_bound, node.random.random(), node.neighbors]
    for _ in range(2):
        known += (yield dict.fromkeys(node.neighbors, known)).values()
    return repr(known)


@pytest.mark.parametrize("family", ["graphs", "three-graphs"])
@pytest.mark.parametrize(("rounds", "verdict"), [(1, "refuted"), (2, "holds")])
def test_a_node_program_needs_exactly_its_rounds(family, rounds, verdict):
    def algorithm(graph, ids):
        return run_program(graph, gossip, ids=ids)

    result = check_locality(algorithm, labeling("vertices", family), rounds, trials=3)
    assert (result.verdict, result.influence) == (verdict, 2)
    assert str(result).startswith("no leak found\n") == (result.to_json()["verdict"] == "holds")


def keyed(graph, ids):
    return {(u, v, k): ids[u] + ids[v] + k for u, v, k in graph.edges}


def by_degrees(graph, ids):
    return {(u, v, k): graph.degree[u] + graph.degree[v] + k for u, v, k in graph.edges}


def swapped(graph, ids):
    """Only which of two parallel edges gets which color depends on far ids."""
    turn = sum(ids.values())
    return {(u, v, k): (k + turn) % graph.number_of_edges(u, v) for u, v, k in graph.edges}


def records(algorithm):
    return lambda graph, ids: [(u, v, c) for (u, v, _), c in algorithm(graph, ids).items()]


@pytest.mark.parametrize(
    ("algorithm", "problem", "rounds", "verdict"),
    [
        (keyed, "edge-coloring", 0, "holds"),
        (records(keyed), "edge-coloring", 0, "holds"),
        (by_degrees, "edge-coloring", 1, "holds"),
        (records(by_degrees), "edge-coloring", 0, "refuted"),
        (swapped, "edge-coloring", 5, "refuted"),
        (swapped, labeling("edges"), 5, "refuted"),
        (
            lambda g, ids: [sorted(e, key=ids.get) for e in g.edges()],
            "sinkless-orientation",
            0,
            "holds",
        ),
        (lambda g, ids: {v: min(g[v], key=ids.get) for v in g}, labeling("edges"), 0, "holds"),
    ],
)
def test_multigraphs(algorithm, problem, rounds, verdict):
    graph = nx.MultiGraph([*band(24, 1).edges, *band(24, 1).edges, (3, 4), (3, 4)])
    options = {"instances": [graph], "trials": np.int8(13), "seed": np.uint8(1)}
    assert check_locality(algorithm, problem, np.int64(rounds), **options).verdict == verdict


@pytest.mark.parametrize(
    ("algorithm", "labels", "family", "verdict"),
    [
        (keyed, "edges", "multigraphs", "holds"),
        (swapped, "edges", "multigraphs", "refuted"),
        (
            lambda g, ids: {e: max(map(ids.get, g.members[e])) for e in g.edges},
            "edges",
            "hypergraphs",
            "holds",
        ),
        (lambda g, ids: vh.saturate(g), "vertices", "hypergraphs", "refuted"),
    ],
)
def test_each_family_has_its_inputs(algorithm, labels, family, verdict):
    assert check_locality(algorithm, labeling(labels, family), 0, trials=8).verdict == verdict


def test_a_list_of_labels_is_not_taken_for_a_set_of_vertices():
    with pytest.raises(SearchError, match="a dictionary of labels"):
        check_locality(lambda g, ids: [v % 2 for v in g], labeling("vertices"), 0)
