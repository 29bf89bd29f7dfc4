"""`find_algorithm` against known values, against brute force, and against planted faults."""

import itertools
import multiprocessing
import os
import signal
import time
from collections import Counter
from itertools import combinations, permutations, product
from random import Random

import networkx as nx
import numpy as np
import pytest

from checkers import (
    SearchError,
    check_algorithm,
    check_solution,
    find_algorithm,
    find_hypergraph,
    local_problem,
    under_all_ids,
)
from checkers.conjectures.questions import local_question, solvability
from checkers.oracles import sat
from checkers.pictures import draw
from checkers.synthesis import encoding, patterns, views
from checkers.synthesis.problems import LOCAL_PROBLEMS
from checkers.synthesis.rotation import rotation
from verified_hall import Hypergraph
from verified_hall.local import run_program
from verified_hall.local.knowledge import starting_nodes


def ask(name, instances, rounds, colors=None, **options):
    problem = local_problem(name, colors)
    return find_algorithm(
        instances, rounds, outputs=problem.outputs, happy=problem.happy, **options
    )


def cycles(n, directed=False):
    """Each cycle on the ids 0..n-1 once."""
    orders = [(0, *rest) for rest in permutations(range(1, n)) if directed or rest[0] < rest[-1]]
    return [nx.cycle_graph(order) for order in orders]


def successors(cycle):
    order = list(cycle)
    return dict(zip(order, [*order[1:], order[0]], strict=True))


def cubic_multigraphs():
    choices = product(combinations(range(4), 2), repeat=6)
    cubic = (edges for edges in choices if set(Counter(sum(edges, ())).values()) == {3})
    return [Hypergraph(edges, range(4)) for edges in cubic]


def proper(node, out):
    return all(out[u] != out[node.id] for u in node.neighbors)


COLORING = {"outputs": lambda node: range(3), "happy": proper}


@pytest.fixture
def no_thinning(monkeypatch):
    monkeypatch.setattr("checkers.synthesis.cores.EFFORT", 0)


def test_known_thresholds(no_thinning, in_process):
    """The manual has the one of maximal independent sets."""
    assert ask("vertex-coloring", cycles(5), 0) and not ask("vertex-coloring", cycles(6), 0)
    assert ask("vertex-coloring", cycles(6, directed=True), 0, inputs=successors)
    assert not ask("vertex-coloring", cycles(7, directed=True), 0, inputs=successors)
    assert ask("maximal-matching", cycles(6), 1) and not ask("maximal-matching", cycles(7), 1)
    assert not ask("hso", cubic_multigraphs(), 0) and ask("hso", cubic_multigraphs(), 1)


def test_the_gadget_is_easy_with_one_more_edge_at_each_vertex():
    copies = rotation(2, 2)
    assert not ask("hso", copies, 6) and ask("hso", copies, 7)
    looped = [Hypergraph({**g.members, **{100 + v: [v] for v in g.vertices}}) for g in copies]
    assert looped[0].min_degree > looped[0].rank and ask("hso", looped, 0)


def test_a_node_knows_n():
    """Under the ids below 5, the cycles of length 3 to 5 could not be colored without it."""
    mixed = [cycle for n in (3, 4, 5) for cycle in under_all_ids(nx.cycle_graph(n), range(5))]
    assert ask("vertex-coloring", mixed, 0)


def test_none_comes_with_a_proof_and_a_core_that_can_be_drawn():
    given = cycles(6)
    answer = find_algorithm(given, 0, **COLORING)
    assert sat.proves_unsatisfiable(answer.cnf, answer.proof)
    assert answer.instances == 60 and 1 < len(answer.core) < 35
    assert all(any(cycle is other for other in given) for cycle in answer.core)
    assert find_algorithm(answer.core, 0, **COLORING).verdict == "none"
    assert find_algorithm(answer.core[1:], 0, **COLORING).verdict == "found"
    assert f"core of {len(answer.core)} instances" in repr(draw(answer))
    assert draw(answer.core[0]).svg.startswith("<svg")


def test_a_core_of_hypergraphs_can_be_drawn():
    assert "core of" in repr(draw(ask("hso", rotation(2, 1), 2)))


def test_a_notebook_shows_what_print_shows():
    for answer in ask("vertex-coloring", cycles(4), 0), find_hypergraph(2, 2, min_degree=3):
        assert answer._repr_mimebundle_()["text/plain"] == repr(answer) == str(answer)


def test_a_found_table_says_how_little_it_may_mean():
    apart = [nx.cycle_graph(range(first, first + 9)) for first in (0, 10, 20)]
    answer = find_algorithm([*apart, apart[0].copy()], 1, **COLORING)
    assert answer.instances == 3 and "no two instances share a view" in str(answer)
    shared = find_algorithm(cycles(5), 0, **COLORING)
    assert "these instances only" in shared.scope and "share" not in str(shared)
    with pytest.raises(LookupError, match="no given instance has the view"):
        run_program(nx.cycle_graph(6), shared.program)


# Brute force. Its views are what a node program can collect, written without the library's.


def collected(instance, rounds, inputs):
    def collect(node):
        state = repr(node)
        for _ in range(rounds):
            state = state, tuple((yield dict.fromkeys(node.neighbors, state)).items())
        return state

    return run_program(instance, collect, inputs=inputs).output


def random_question(random):
    n, rounds = random.choice([(3, 0), (4, 0), (4, 1)])
    shape = random.choice([nx.path_graph, nx.cycle_graph])
    order = random.sample(range(n), n)
    instances = [shape(order), shape(order), shape([order[1], order[0], *order[2:]])]
    given = {g: {random.randrange(n): 1} for g in instances}
    salt = random.random()

    def outputs(node):
        return [0, 1] if node.id or node.input else ["x"]

    def happy(node, out):
        """Ask for a parity of some outputs, which ties far nodes together, and add noise."""
        read = [out[v] for v in [node.id, *node.neighbors][: 2 + node.id % 2]]
        parity = Random(repr([salt, node.id, node.input])).randrange(2)
        excused = Random(repr([salt, node.id, read])).random() < 0.1
        return read.count(1) % 2 == parity or excused

    return instances, rounds, {"outputs": outputs, "happy": happy, "inputs": given.get}


def has_table(instances, rounds, outputs, happy, inputs):
    nodes = [starting_nodes(g, inputs(g)) for g in instances]
    seen = [collected(g, rounds, inputs(g)) for g in instances]
    pairs = list(zip(nodes, seen, strict=True))
    choices = {view[v]: outputs(node) for at, view in pairs for v, node in at.items()}
    for chosen in product(*choices.values()):
        table = dict(zip(choices, chosen, strict=True))
        outs = [(at, {v: table[view[v]] for v in at}) for at, view in pairs]
        if all(happy(node, out) for at, out in outs for node in at.values()):
            return True
    return False


def hard_question(seed):
    """Mostly take a problem that each instance can solve alone, so that the views decide."""
    random = Random(seed)
    while True:
        instances, rounds, functions = question = random_question(random)
        if seed % 5 == 0 or all(has_table([g], rounds, **functions) for g in instances):
            return question


def disagreements(seeds):
    verdicts, wrong = Counter(), []
    for seed in seeds:
        instances, rounds, functions = hard_question(seed)
        answer = find_algorithm(instances, rounds, **functions)
        verdicts[answer.verdict] += 1
        if answer.verdict != ("found" if has_table(instances, rounds, **functions) else "none"):
            wrong.append(seed)
        elif answer.core:
            assert not has_table(answer.core, rounds, **functions)
            verdicts["a core of several"] += len(answer.core) > 1
    return verdicts, wrong


def test_random_problems_agree_with_brute_force(in_process):
    verdicts, wrong = disagreements(range(150))
    assert wrong == []
    assert verdicts["found"] > 40 and verdicts["none"] > 40, verdicts
    assert verdicts["a core of several"] > 20


def a_round_too_many(monkeypatch):
    monkeypatch.setattr(solvability, "Views", lambda rounds: views.Views(rounds + 1))


def no_input(monkeypatch):
    known = views.knowledge_of
    monkeypatch.setattr(views, "knowledge_of", lambda node: known(node)._replace(input=None))


@pytest.mark.fault
@pytest.mark.parametrize("plant", [a_round_too_many, no_input])
def test_a_fault_in_the_views_is_caught(plant, monkeypatch, in_process):
    plant(monkeypatch)
    verdicts, wrong = disagreements(range(40))
    assert wrong and verdicts["inconclusive"]  # by brute force, and by the judge of the tables


def test_a_wrong_model_or_proof_is_inconclusive(monkeypatch):
    monkeypatch.setattr(solvability, "solve", lambda *_, **__: sat.Answer(frozenset(range(999))))
    assert "is not happy" in find_algorithm(cycles(4), 0, **COLORING).reason
    monkeypatch.setattr(solvability, "solve", lambda *_, **__: sat.Answer(None, "0\n"))
    assert "proof does not replay" in find_algorithm(cycles(4), 0, **COLORING).reason


def test_a_wrong_core_is_not_believed(monkeypatch):
    monkeypatch.setattr(solvability, "small_core", lambda encoding: [0])
    assert len(find_algorithm(cycles(6), 0, **COLORING).core) == 60


# The built-in problems.


def solution_of(name, run):
    """Write the outputs of the nodes as a solution. Where two nodes disagree, both are heard."""
    out, key_of = run.output, {number: key for key, number in run.ids.items()}
    if name == "maximal-independent-set":
        return {v for v in out if out[v]}
    if name in ("edge-coloring", "three-coloring"):
        return [(v, u, color) for v in out for u, color in out[v].items()]
    if name == "sinkless-orientation":
        return [(v, u) for v in out for u in out[v]]
    if name == "weak-splitting":
        return {e: color for (side, e), color in out.items() if side == "edge"}
    if name in ("hso", "matching"):
        answering = "edge" if name == "hso" else "vertex"
        return {x: key_of[i][1] for (side, x), i in out.items() if side == answering}
    return out


GRAPHS = [nx.path_graph(3), nx.cycle_graph(3), nx.cycle_graph(4), nx.Graph({0: [], 1: [2]})]
HYPERGRAPHS = [Hypergraph(["ab", "ab", "bc", "ac"]), Hypergraph(["abc", "a", "b"])]


@pytest.mark.parametrize("name", LOCAL_PROBLEMS)
def test_all_nodes_are_happy_exactly_with_the_valid_solutions(name):
    problem, verdicts = local_problem(name), set()
    for instance in HYPERGRAPHS if problem.on_hypergraphs else GRAPHS:
        nodes = list(starting_nodes(instance).values())
        ways = list(product(*map(problem.outputs, nodes)))
        outs = [{node.id: x for node, x in zip(nodes, way, strict=True)} for way in ways]
        content = [out for out in outs if all(problem.happy(node, out) for node in nodes)]
        valid = []
        for out in content + outs[:: 1 + len(outs) // 100]:
            conditions = [condition for node in nodes for _, condition in problem.conditions(node)]
            assert all(condition(out) for condition in conditions) == (out in content)
            solution = solution_of(name, run_program(instance, replying(out)))
            if check_solution(name, instance, solution):
                valid.append(solution)
            verdicts.add(out in content)
        happy = [solution_of(name, run_program(instance, replying(out))) for out in content]
        assert set(map(repr, valid)) == set(map(repr, happy))
        if not content:
            assert check_solution(name, instance, None)
    assert verdicts == {True, False}


def replying(out):
    def reply(node):
        return out[node.id]
        yield

    return reply


@pytest.mark.parametrize("name", LOCAL_PROBLEMS)
def test_a_found_algorithm_passes_check_algorithm(name, in_process):
    on_hypergraphs = local_problem(name).on_hypergraphs
    instances = cubic_multigraphs()[::60] if on_hypergraphs else cycles(5)
    answer = ask(name, instances, 1)

    def algorithm(instance):
        run = run_program(instance, answer.program)
        assert run.rounds.total <= 1
        return run

    assert check_algorithm(algorithm, name, instances=instances).verdict == "holds"


def test_colors_replace_the_usual_number():
    assert not ask("vertex-coloring", cycles(5), 5, colors=2)
    assert ask("vertex-coloring", cycles(6), 0, colors=4)
    assert ask("edge-coloring", under_all_ids(nx.complete_graph(4)), 0, colors=5)


# What users pass.


def test_under_all_ids_keeps_the_kind_the_order_and_the_attributes():
    graph = nx.DiGraph([("b", "a", {"weight": 2})])
    copies = under_all_ids(graph, np.array([4, 7, 9]))
    assert len(copies) == 6
    assert [list(copy.edges(data="weight")) for copy in copies] == [
        [(u, v, 2)] for u, v in permutations([4, 7, 9], 2)
    ]
    hypergraphs = list(under_all_ids(Hypergraph(["ab", "a"])))
    assert len(set(hypergraphs)) == 4 and Hypergraph({3: (0, 1), 2: (1,)}) in hypergraphs


@pytest.mark.parametrize(
    "value", [lambda x: [x], lambda x: {"k": {x}}, np.int64, lambda x: np.array([x, 1]), float]
)
@pytest.mark.parametrize("where", ["input", "attributes", "edge_attributes"])
def test_inputs_and_attributes_are_part_of_the_view(value, where, in_process):
    """Node 0 must say what node 2 was given. That is two rounds away, or one if on its edge."""
    paths = [nx.path_graph(3) for _ in range(3)]
    secret = dict(zip(paths, (7, 1, 1), strict=True))
    options = {}
    if where == "input":
        options["inputs"] = lambda path: {2: value(secret[path])}
    for path in paths:
        if where == "attributes":
            path.nodes[2]["secret"] = value(secret[path])
        elif where == "edge_attributes":
            path.edges[1, 2]["secret"] = value(secret[path])

    def happy(node, out):
        if node.id == 2:
            return out[2] == ("7" in repr(getattr(node, where)))
        return out[node.id] == out[node.id + 1]

    enough = 1 if where == "edge_attributes" else 2
    for rounds in enough - 1, enough:
        answer = find_algorithm(paths, rounds, outputs=lambda _: (0, 1), happy=happy, **options)
        assert answer.instances == 2 and bool(answer) == (rounds == enough)


def test_functions_may_spoil_their_node_and_a_generator_its_graph():
    def one_graph():
        graph = nx.Graph()
        for cycle in cycles(6):
            graph.clear()
            graph.update(cycle)
            yield graph

    def happy(node, out):
        while node.neighbors:
            if out[node.neighbors.pop()] == out[node.id]:
                return False
        return True

    answer = find_algorithm(one_graph(), 0, outputs=lambda node: [[1], [2], [3]], happy=happy)
    assert (answer.verdict, answer.instances) == ("none", 60)


def test_happy_is_asked_only_about_what_it_reads():
    calls = []

    def happy(node, out):
        calls.append(node.id)
        return 99 not in out and out[node.id] == 9

    assert find_algorithm([nx.star_graph(30)], 0, outputs=lambda node: range(10), happy=happy)
    assert len(calls) == 31 * (10 + 1)


def test_a_node_without_outputs_excludes_everything():
    answer = ask("matching", [Hypergraph(["a"]), Hypergraph(["a"], "ab")], 3)
    assert [len(graph.vertices) for graph in answer.core] == [2]


def slow(node, out):
    time.sleep(0.05)
    return True


def exhausted(node, out):
    raise MemoryError


@pytest.mark.parametrize(
    ("instances", "options", "reason"),
    [
        ([], {}, "no instance"),
        (iter([nx.Graph()]), {}, "no instance"),
        (cycles(5), {"happy": slow, "timeout": 0.1}, "the time ran out"),
        (itertools.repeat(nx.path_graph(2)), {"timeout": 0.01}, "the time ran out"),
        (cycles(4), {"happy": exhausted}, "the memory ran out"),
    ],
)
def test_what_is_left_open_is_neither_yes_nor_no(instances, options, reason):
    answer = find_algorithm(instances, 0, **COLORING | options)
    assert answer.verdict == "inconclusive" and reason in str(answer)
    with pytest.raises(SearchError, match="neither yes nor no"):
        bool(answer)


def test_a_solver_that_is_slow_or_killed_leaves_the_question_open(monkeypatch):
    assert (
        "time ran out" in ask("vertex-coloring", [nx.complete_graph(15)], 0, 14, timeout=1).reason
    )
    monkeypatch.setattr(solvability, "solve", lambda *_, **__: os.kill(os.getpid(), signal.SIGKILL))
    assert "memory" in ask("vertex-coloring", cycles(4), 0).reason
    assert not multiprocessing.active_children()


def test_a_process_of_a_pool_solves_for_itself(monkeypatch):
    monkeypatch.setitem(multiprocessing.current_process()._config, "daemon", True)
    assert ask("vertex-coloring", cycles(4), 0) and find_hypergraph(1, 1)


def fickle(node, out, turns=itertools.count()):  # noqa: B008
    return bool(out[node.neighbors[next(turns) % 2]])


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"instances": under_all_ids(nx.cycle_graph(12))}, "479,001,600 instances"),
        ({"instances": under_all_ids(nx.cycle_graph(2000))}, r"about 10\^5736 instances"),
        ({"instances": itertools.repeat(Hypergraph([range(999)]))}, "the first 501 instances"),
        ({"instances": [nx.path_graph(4000)], "rounds": 4000}, "a node sees 4,000 nodes"),
        ({"outputs": lambda node: itertools.count()}, "over 10,000 outputs"),
        ({"instances": nx.cycle_graph(3)}, "pass a list of them"),
        ({"instances": [[(0, 1)]]}, "an instance is a networkx graph"),
        ({"instances": [nx.path_graph(2), nx.Graph([(0, 0)])]}, "instance 2: vertex 0 has a loop"),
        ({"rounds": -1}, "rounds must be"),
        ({"timeout": 0}, "positive"),
        ({"outputs": [1, 2]}, r"outputs must be a function of \(node\)"),
        ({"outputs": lambda node: 3}, "returned 3, not a list"),
        ({"outputs": lambda node: [Random()]}, "cannot be compared"),
        ({"happy": lambda node: True}, r"callable with \(node, out\)"),
        ({"happy": lambda node, out: None}, "returned None, not True or False"),
        ({"happy": lambda node, out: (x for x in out)}, "not True or False"),
        ({"happy": lambda node, out: out[7]}, r"raised KeyError: 7 .*line \d+\)\nat Node\(id=0"),
        ({"happy": fickle}, "two equal calls differ"),
        ({"happy": local_problem("hso").happy}, "hso is posed on hypergraphs"),
        ({"inputs": lambda graph: [1]}, "not a mapping"),
        ({"inputs": lambda graph: {9: 1}}, "the key 9, which is no vertex"),
        ({"inputs": lambda graph: 1 / 0}, "inputs failed: .*ZeroDivisionError"),
    ],
)
def test_bad_requests(options, message):
    with pytest.raises(SearchError, match=message):
        find_algorithm(**{"instances": cycles(4), "rounds": 0} | COLORING | options)


@pytest.mark.parametrize(
    ("module", "limit", "message"),
    [
        (local_question, "MAX_NODES", "12 instances have at least 12 nodes"),
        (views, "MAX_SEEN", "a node sees 3 nodes"),
        (patterns, "MAX_CALLS", "27 combinations"),
        (encoding, "MAX_CALLS", "60 views of 12 instances need more than 10 calls"),
        (encoding, "MAX_CLAUSES", "60 views of 12 instances need more than 10 variables"),
    ],
)
def test_each_limit_names_the_size(monkeypatch, module, limit, message):
    monkeypatch.setattr(module, limit, 10)
    with pytest.raises(SearchError, match=f"too large.*{message}"):
        find_algorithm(cycles(5), 1, **COLORING)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: local_problem("hall-graph"), "no local form of 'hall-graph'; choose from"),
        (lambda: local_problem("hso", colors=2), "takes no colors"),
        (lambda: under_all_ids(nx.path_graph(3), range(2)), "3 ids are needed"),
        (lambda: under_all_ids(nx.path_graph(2), [1, 1]), "distinct non-negative"),
        (lambda: under_all_ids(nx.path_graph(2), 5), "a range or a list"),
        (lambda: under_all_ids(nx.path_graph(2), range(2**64)), "too large"),
        (lambda: under_all_ids(Hypergraph(["a"]), [1], [1]), "disjoint"),
    ],
)
def test_bad_requests_to_the_helpers(call, message):
    with pytest.raises(SearchError, match=message):
        call()


def test_happy_may_change_the_outputs_that_it_reads():
    def disjoint(node, out):
        seen = out[node.id]
        for u in node.neighbors:
            if seen & out[u]:
                return False
            seen |= out[u]
        return True

    assert find_algorithm([nx.path_graph(2)], 1, outputs=lambda node: [{0}, {1}], happy=disjoint)


def test_happy_can_print_the_outputs(in_process):
    printed = set()

    def happy(node, out):
        printed.add(repr(out))
        return True

    graph = nx.empty_graph([5])
    assert find_algorithm([graph], 0, outputs=lambda node: [{0}], happy=happy)
    assert printed == {"{5: {0}}"}


def test_a_generator_may_change_an_attribute_in_place():
    def graphs():
        graph = nx.path_graph(2)
        graph.nodes[1]["secret"] = secret = [0]
        yield graph
        secret[0] = 1
        yield graph

    def guessed(node, out):
        return node.id == 0 or out[0] == node.attributes["secret"][0]

    assert not find_algorithm(graphs(), 0, outputs=lambda node: [0, 1], happy=guessed)


def test_a_program_can_see_the_order_of_a_dictionary():
    def inputs(graph):
        return {0: dict.fromkeys(graph.name)}

    def first_key(node, out):
        return out[0] == next(iter(node.input))

    graphs = [nx.Graph({0: []}, name=name) for name in ("ab", "ba")]
    found = find_algorithm(graphs, 0, outputs=lambda node: "ab", happy=first_key, inputs=inputs)
    assert (found.verdict, found.views) == ("found", 2)
