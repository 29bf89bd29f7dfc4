"""The ids and the seeds that a user's function is run with."""

import json
from functools import partial, wraps
from pathlib import Path
from random import Random

import networkx as nx
import pytest
from click.testing import CliRunner

import verified_hall as hall
from checkers import SearchError, check_algorithm, check_locality, check_solution, search
from checkers.cli.root import cli
from checkers.families.hard_ids import LARGEST, ROUND, hard_ids
from verified_hall import Hypergraph
from verified_hall.local import run_program

SMALL = {"max_vertices": 3, "generator": "built-in"}
SURPLUS = {"max_vertices": 2, "max_edges": 4, "min_degree": 3, "max_rank": 2, "labelings": 3}


def greedy_by(key):
    """Color in the order of the keys. Neighbors whose keys tie get the same color."""

    def algorithm(graph, ids):
        color = {}
        for v in sorted(graph, key=lambda v: key(ids[v])):
            taken = {color[u] for u in graph[v] if key(ids[u]) < key(ids[v])}
            color[v] = min(set(range(len(graph))) - taken)
        return color

    return algorithm


@pytest.mark.parametrize("most", [4, 5, 9, 100, 2**16, 2**64 - 1, LARGEST])
def test_ids_are_distinct_and_within_the_bound(most):
    random = Random(0)
    drawn = [hard_ids(number, 5, most, random) for number in range(4 * ROUND)]
    assert all(len(set(ids)) == 5 and min(ids) >= 0 for ids in drawn)
    assert most // 2 < max(map(max, drawn)) <= most


@pytest.mark.parametrize(
    ("key", "largest"),
    [
        (lambda i: i % 1000, 2**16),
        (lambda i: i % 2**64, 2**66),
        (lambda i: i % 2**150, 2**152),
        (float, 2**55),
        (lambda i: i if i < 2**100 else i >> 1, 2**102),
        (lambda i: min(i, 10), 12),
    ],
)
def test_a_counterexample_has_small_ids_and_fails_again(key, largest):
    algorithm = greedy_by(key)
    result = check_algorithm(algorithm, "vertex-coloring", **SMALL)
    assert result.verdict == "refuted" and max(result.ids.values()) < largest
    printed = dict(line.split(": ", 1) for line in str(result).splitlines())
    graph, ids = eval(printed["counterexample"]), eval(printed["ids"])
    assert check_solution("vertex-coloring", graph, algorithm(graph, ids)).violations == [
        result.reason
    ]
    assert json.loads(json.dumps(result.to_json()))["ids"] == [[v, i] for v, i in ids.items()]


def test_max_id_narrows_the_hypothesis():
    algorithm = greedy_by(lambda i: i % 10)
    assert (
        "a sample of ids up to 9"
        in check_algorithm(algorithm, "vertex-coloring", max_id=9, **SMALL).scope
    )
    assert check_algorithm(algorithm, "vertex-coloring", max_id=lambda n: n * n, **SMALL)
    assert not check_algorithm(algorithm, "vertex-coloring", max_id=10, **SMALL)


@pytest.mark.parametrize(
    ("algorithm", "max_id", "message"),
    [
        (greedy_by(int), 1, "3 nodes cannot have distinct ids"),
        (greedy_by(int), 2.5, "an integer"),
        (greedy_by(int), lambda n: 1 / 0, "ZeroDivisionError"),
        (nx.greedy_color, 5, "no free parameter ids"),
        ("true", 5, "not for a command"),
    ],
)
def test_a_bad_max_id_gives_no_verdict(algorithm, max_id, message):
    with pytest.raises(SearchError, match=message):
        check_algorithm(algorithm, "vertex-coloring", max_id=max_id, **SMALL)


@pytest.mark.parametrize("salt", range(10))
def test_a_failure_with_chance_one_in_a_hundred_is_noticed_on_one_edge(salt):
    def unlucky(graph, seed):
        return set() if Random(f"{salt} {seed}").random() < 0.01 else {0}

    result = check_algorithm(unlucky, "maximal-independent-set", max_vertices=2, min_degree=1)
    assert result.seed == next(seed for seed in range(1000) if not unlucky(None, seed))
    assert f"seed: {result.seed}\n" in str(result) and result.ids is None


def test_only_free_parameters_are_varied():
    seen = set()

    def record(graph, ids=None, *, seed=None):
        seen.add((ids is None, seed))
        return nx.greedy_color(graph)

    def seen_with(function):
        seen.clear()
        scope = check_algorithm(function, "vertex-coloring", max_vertices=1).scope
        return {unset for unset, _ in seen}, len(seen) > 1, scope.partition("; ")[2]

    both = {False}, True, "a sample of ids of up to 200 bits and of seeds"
    assert seen_with(record) == both
    assert seen_with(wraps(record)(lambda *given, **named: record(*given, **named))) == both
    assert seen_with(partial(record, ids=None)) == ({True}, True, "a sample of seeds")
    assert seen_with(partial(record, ids=None, seed=5)) == ({True}, False, "")
    assert seen_with(wraps(record)(lambda graph: record(graph))) == ({True}, False, "")


def test_a_predicate_is_varied_too_and_jobs_change_nothing():
    def no_tie(graph, ids, seed):
        return all(ids[u] % 7 != ids[v] % 7 or seed < 3 for u, v in graph.edges)

    result = search(no_tie, "graphs", **SMALL)
    assert (sorted(result.ids.values()), result.seed) == ([0, 7], 3)
    assert search(no_tie, "graphs", jobs=2, **SMALL).to_json() == result.to_json()


def test_the_command_takes_a_number_or_a_function(tmp_path):
    (file := Path(tmp_path, "mine.py")).write_text(
        "def small(graph, ids):\n    return max(ids.values()) < 10\n"
        "def square(n):\n    return n * n\n"
    )
    for flags, code in ("", 1), ("--max-id 9", 0), ("--max-id square", 0), ("--max-id cube", 2):
        words = f"search {file} small --family graphs --max-vertices 3 {flags}"
        assert CliRunner().invoke(cli, words).exit_code == code


def partners(graph):
    found = dict.fromkeys(graph)
    for u, v in nx.maximal_matching(graph):
        found[u], found[v] = v, u
    return found


@pytest.mark.parametrize(
    ("write", "holds"),
    [
        (lambda mate, ids: mate, True),
        (lambda mate, ids: {v: ids.get(u) for v, u in mate.items()}, True),
        (lambda mate, ids: {ids[v]: ids.get(u) for v, u in mate.items()}, True),
        (lambda mate, ids: {(ids[v], ids[u]) for v, u in mate.items() if u is not None}, True),
        (lambda mate, ids: {v: ids.get(u) if v else u for v, u in mate.items()}, False),
    ],
)
def test_a_matching_is_in_ids_or_in_vertices_but_not_in_both(write, holds):
    def algorithm(graph, ids):
        return write(partners(graph), ids)

    assert bool(check_algorithm(algorithm, "maximal-matching", **SMALL)) == holds


def edge_takes(choose):
    def program(node):
        yield {}
        return choose(node.neighbors) if node.side == "edge" else None

    return lambda graph, ids: run_program(graph, program, ids=ids)


def test_a_hypergraph_gets_the_ids_that_the_function_asks_for():
    assert check_algorithm(hall.hso, "hso", **SURPLUS)
    assert check_algorithm(edge_takes(min), "hso", **SURPLUS | {"max_rank": 1})
    result = check_algorithm(edge_takes(min), "hso", **SURPLUS)
    assert result.reason == "vertex 1 is a sink" and ("edge", 3) in result.ids
    run = edge_takes(min)(result.counterexample, result.ids)
    assert check_solution("hso", result.counterexample, run).violations == [result.reason]


def test_on_the_incidence_graph_a_vertex_is_not_its_id():
    graph = Hypergraph([(0,), (1,)])
    ids = {("vertex", 0): 5, ("vertex", 1): 6, ("edge", 1): 7, ("edge", 2): 8}
    assert check_solution("hso", graph, edge_takes(min)(graph, ids))
    assert not check_solution("hso", graph, edge_takes(lambda ends: ends[0] - 5)(graph, ids))


def test_the_audit_understands_a_run_on_the_incidence_graph():
    def gossip(node):
        least = node.id
        for _ in range(6):
            heard = yield dict.fromkeys(node.neighbors, least)
            least = min([least, *heard.values()])
        return node.neighbors[least % len(node.neighbors)] if node.side == "edge" else None

    def algorithm(graph, ids):
        return run_program(graph, gossip, ids=ids)

    numbered = Hypergraph(nx.cycle_graph(30))
    named = Hypergraph({f"e{e}": ends for e, ends in numbered.members.items()})
    for graph in numbered, named:
        assert check_locality(algorithm, "hso", 6, instances=[graph], trials=8)
        leaky = check_locality(algorithm, "hso", 2, instances=[graph], trials=8)
        outputs = [algorithm(*given).output for given in leaky.inputs]
        assert leaky.verdict == "refuted" and outputs[0] != outputs[1]
    with pytest.raises(SearchError, match="must pass its ids on"):
        check_locality(lambda g, ids: run_program(g, gossip), "hso", 6, instances=[numbered])


def test_directions_are_an_input_and_no_part_of_the_problem():
    def every_other(graph):
        return set(range(0, len(graph) - 1, 2))

    cycles = [nx.cycle_graph(n, nx.DiGraph) for n in (4, 5, 6)]
    assert check_algorithm(every_other, "maximal-independent-set", instances=cycles)
