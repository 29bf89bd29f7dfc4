"""Calls of the functions that do not simply take a graph and return what can be compared."""

import json
from pathlib import Path
from tempfile import TemporaryDirectory

import hypothesis
import networkx as nx

from checkers import check_algorithm, local_problem, runs, under_all_ids
from verified_hall import Run, edge_coloring, formats, saturate
from verified_hall.local import Network, Sleep


def first_argument(function, graph):
    return function(graph)


def on_view(hso_at, graph, v, radius, ids):
    return hso_at(graph, v, radius, ids)


def on_network(function, graph, ids, **more):
    """Run a subroutine, and name its nodes or edges by the graph's labels."""
    network, label = Network.of(graph, ids), {ids[v]: v for v in graph}
    found = function(network, **more)
    if isinstance(found, set):
        output = {v: ids[v] in found for v in graph}
    elif function.__name__ == "vertex_coloring":
        output = {v: found[ids[v]] for v in graph}
    else:
        output = nx.empty_graph(list(graph))
        for u, v in found:
            output.add_edge(label[u], label[v], color=isinstance(found, list) or found[u, v])
    return Run(output, network.rounds)


def largest_neighbor(node):
    """A node program that sends a message, sleeps and tosses a coin."""
    heard = yield {u: [node.id] for u in node.neighbors}
    yield Sleep(until=3)
    return max((sent for [sent] in heard.values()), default=None), node.random.random()


def by_hand(network_type, graph, ids, stretch):
    neighbors = {ids[v]: sorted(ids[u] for u in graph[v]) for v in graph}
    network = network_type(neighbors, len(graph), max(ids.values(), default=0), stretch=stretch)
    found = network.power(1, "power").run("asking", largest_neighbor)
    return Run({v: found[ids[v]] for v in graph}, network.rounds)


def lowest_neighbor(view):
    return min(view.graph[view.center])


def central_matching(graph, ids):
    return saturate(graph)


def written(write, graph):
    for name in "graph.hif", "graph.hgr":
        write(graph, name)
    return [Path(name).read_text() for name in ("graph.hif", "graph.hgr")]


def read_back(read, graph):
    """Every call reads from the same path."""
    formats.write(graph, "graph.hif")
    [instance] = read("graph.hif")
    return instance


def drawn(draw, graph):
    """Return what the picture is made from, as rendering it is slow."""
    return vars(draw(graph, edge_coloring(graph)))


def counter(formula_type, literals, up_to):
    formula = formula_type()
    formula.count([formula.var("x", i) for i in range(literals)], up_to)
    return formula.dimacs()


def as_json(function, **arguments):
    """Return what a user would store of a result."""
    result = function(**arguments)
    return _timeless(result.to_json()) if hasattr(result, "to_json") else vars(result)


def cycle_colored(find_algorithm, rounds, colors):
    coloring = local_problem("vertex-coloring", colors=colors)
    cycles = under_all_ids(nx.cycle_graph(3))
    return find_algorithm(cycles, rounds, outputs=coloring.outputs, happy=coloring.happy).verdict


def has_small_ids(graph, ids):
    return max(ids.values()) < 50


def uncovered(graph, chosen):
    return [f"{u}-{v} is uncovered" for u, v in graph.edges if not {u, v} & chosen]


def posed(problem_type, **fields):
    arguments = {"problem": problem_type(**fields), "max_vertices": 3, "generator": "built-in"}
    return as_json(check_algorithm, algorithm=lambda graph: set(), **arguments)


def swept(function, **arguments):
    sweep = function(**{"name": "sweep", "judge": lambda _: [], "cost": 0.1} | arguments)
    outcomes = {shard.name: sweep.run(shard.name, False) for shard in sweep.shards()}
    return _timeless(vars(sweep.conclude(outcomes)) | {"scope": sweep.scope, "size": sweep.size()})


def stored_run(settings_type, **bounds):
    with TemporaryDirectory(dir=".") as out:
        return _timeless(_verify(settings_type(**bounds), out).to_json())


def rechecked(recheck, jobs):
    with TemporaryDirectory(dir=".") as out:
        _verify(runs.Settings(max_vertices=2, max_edges=2), out)
        return recheck(out, jobs=jobs).status


def examples(strategy, **sizes):
    found = []

    @hypothesis.seed(0)
    @hypothesis.settings(
        max_examples=4,
        database=None,
        deadline=None,
        suppress_health_check=list(hypothesis.HealthCheck),
    )
    @hypothesis.given(strategy(**sizes))
    def collect(example):
        found.append(example)

    collect()
    return found


def _verify(settings, out):
    return runs.verify(["hall-theorem"], settings, only=["sweep"], jobs=0, out=out)


def _timeless(document):
    return json.loads(json.dumps(document), object_hook=lambda fields: fields | {"seconds": 0})
