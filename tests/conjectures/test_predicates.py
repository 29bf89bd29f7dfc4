import json
import os
import subprocess
import sys
from dataclasses import replace
from itertools import islice

import networkx as nx
import numpy as np
import pytest

from checkers import SearchError, find_hypergraph, search
from checkers.conjectures.sweep import dealing, pieces, running
from checkers.families.augmentation import Augmentation
from checkers.families.bounded import bounded
from checkers.families.counts import hypergraph_count
from checkers.families.family import GeneratorError
from checkers.families.hypergraphs import hypergraphs
from checkers.oracles.hall import has_saturating_matching

both_generators = pytest.mark.parametrize(
    "generator", ["built-in", pytest.param("nauty", marks=pytest.mark.nauty)]
)


def true(_):
    return True


@both_generators
def test_an_exhausted_scope_is_stated_exactly(generator):
    result = search(true, "hypergraphs", max_vertices=3, max_edges=4, generator=generator)
    assert result and result.counts_confirmed and result.generator == generator
    assert result.instances == sum(hypergraph_count(n, m) for n in (1, 2, 3) for m in range(5))
    assert result.scope == "all hypergraphs up to isomorphism with 1 ≤ n ≤ 3, m ≤ 4"


@pytest.mark.parametrize(("delta", "rank"), [(0, 1), (1, 2), (2, 2), (3, 2), (2, 9)])
def test_bounds_on_degree_and_rank_skip_only_what_breaks_them(delta, rank):
    sizes = [hypergraphs(n, m) for n in range(1, 5) for m in range(6)]
    expected = sum(g.min_degree >= delta and g.rank <= rank for size in sizes for g in size)
    result = search(
        true, "hypergraphs", max_vertices=4, max_edges=5, min_degree=delta, max_rank=rank
    )
    assert result.instances == expected


@both_generators
@pytest.mark.parametrize(
    "bounds",
    [{"min_degree": 3}, {"max_degree": 2}, {"min_degree": 2, "max_degree": 3, "max_rank": 2}],
)
def test_nothing_outside_the_bounds_is_generated(generator, bounds):
    def inside(graph):
        degrees = [len(edges) for edges in graph.incident.values()]
        allowed = range(bounds.get("min_degree", 0), bounds.get("max_degree", 9) + 1)
        return graph.rank <= bounds.get("max_rank", 9) and all(d in allowed for d in degrees)

    scope = {"max_vertices": 4, "max_edges": 5, "generator": generator}
    filtered = search(true, "hypergraphs", where=inside, **scope)
    narrowed = search(true, "hypergraphs", **scope, **bounds)
    assert narrowed.generated == narrowed.instances == filtered.instances < filtered.generated
    assert filtered.counts_confirmed and not narrowed.counts_confirmed


@both_generators
def test_connected_and_bipartite_are_bounds(generator):
    bounds = {"max_vertices": 6, "connected": True, "bipartite": True, "generator": generator}
    result = search(
        lambda graph: nx.is_connected(graph) and nx.is_bipartite(graph), "graphs", **bounds
    )
    assert result and result.generated == 1 + 1 + 1 + 3 + 5 + 17 and not result.counts_confirmed
    assert result.scope == "all connected bipartite graphs up to isomorphism with 1 ≤ n ≤ 6"


def has_a_square(graph):
    return graph.size() < 9 or any(len(c) == 4 for c in nx.simple_cycles(graph, 4))


@both_generators
@pytest.mark.parametrize("predicate", [true, has_a_square, lambda graph: graph.degree[0] != 3])
def test_workers_generate_their_own_shards_with_the_same_result(monkeypatch, generator, predicate):
    def searched(jobs):
        calls = []
        size = {"min_vertices": 7, "max_vertices": 7, "generator": generator, "jobs": jobs}
        found = search(predicate, "graphs", progress=lambda *call: calls.append(call), **size)
        return found.to_json(), calls

    monkeypatch.setattr(dealing, "SHARDS_PER_SLOT", 0.5)
    alone, parent, codes = searched(1), os.getpid(), Augmentation.codes
    assert alone[1] == [("n = 7", done, 1044) for done in range(1044)]
    assert searched(7) == alone  # too many for the shards, so the parent generates
    monkeypatch.setattr(Augmentation, "codes", lambda *a: os.getpid() != parent and codes(*a))
    assert searched(2) == alone


def test_numpy_integers_are_integers():
    numbers = {"min_vertices": 2, "max_vertices": 4, "max_edges": 4, "min_degree": 1}
    numbers |= {"max_degree": 3, "max_rank": 2, "labelings": 2, "jobs": 2, "timeout": 99}
    narrow = {name: np.int8(number) for name, number in numbers.items()}
    ours, theirs = (search(true, "hypergraphs", **given).to_json() for given in (numbers, narrow))
    assert json.dumps(ours) == json.dumps(theirs)
    numbers = {"vertices": 12, "edges": 12, "min_degree": 3, "max_rank": 4, "timeout": 99}
    narrow = {name: np.int8(number) for name, number in numbers.items()}
    assert repr(find_hypergraph(**numbers)) == repr(find_hypergraph(**narrow))


@both_generators
def test_degree_bounds_reach_further(generator):
    cubic = {"min_degree": 3, "max_rank": 2, "max_edges": 12, "generator": generator}
    result = search(true, "hypergraphs", min_vertices=8, max_vertices=8, **cubic)
    assert (
        result and result.instances == result.generated == 32
    )  # the loopless cubic multigraphs, connected or not


def test_a_rank_bound_on_many_vertices_and_few_edges():
    result = search(
        true,
        "hypergraphs",
        min_vertices=12,
        max_vertices=12,
        max_edges=2,
        max_rank=1,
        generator="built-in",
    )
    assert (result.verdict, result.instances) == ("holds", 4)


def test_bounds_on_graphs_and_clusters():
    assert search(true, "graphs", max_vertices=5, max_edges=5, min_degree=2).instances == 4
    result = search(true, "clusters", max_vertices=2, max_edges=3, min_degree=2)
    assert (result.instances, result.counts_confirmed) == (3, False)


@both_generators
def test_a_counterexample_is_smallest(generator):
    found = search(nx.is_planar, "graphs", min_vertices=6, max_vertices=7, generator=generator)
    assert not found
    assert nx.is_isomorphic(found.counterexample, nx.complete_bipartite_graph(3, 3))
    found = search(
        has_saturating_matching,
        "hypergraphs",
        max_vertices=4,
        max_edges=4,
        min_degree=1,
        where=lambda graph: len(graph.edges) >= len(graph.vertices),
        generator=generator,
    )
    assert sorted(map(len, found.counterexample.members.values())) == [1, 1, 2]


def test_a_predicate_cannot_spoil_the_counterexample():
    def vandal(graph):
        answer = nx.is_forest(graph)
        graph.clear()
        return answer

    assert len(search(vandal, "graphs", max_vertices=4).counterexample.edges) == 3


@pytest.mark.parametrize(
    "empty", [{"min_vertices": 4}, {"min_degree": 3}, {"where": lambda _: False}]
)
def test_an_empty_scope_is_inconclusive(empty):
    result = search(true, "graphs", max_vertices=3, **empty)
    assert not result and result.verdict == "inconclusive"


def test_a_time_out_is_inconclusive(monkeypatch):
    seen = []
    for module in dealing, pieces, running:  # each instance takes a second
        monkeypatch.setattr(module, "monotonic", lambda: len(seen))
    result = search(lambda graph: not seen.append(graph), "graphs", max_vertices=30, timeout=9.5)
    assert (result.verdict, result.instances, result.counts_confirmed) == (
        "inconclusive",
        10,
        False,
    )
    assert "n = 4" in result.reason


def dying(family, index):
    yield from family.shard(index)
    raise GeneratorError("it died")


@pytest.mark.parametrize("shard", [dying, lambda family, i: islice(family.shard(i), 1, None)])
@pytest.mark.parametrize(("jobs", "shards_per_job"), [(1, 0), (2, 0), (2, 9)])
def test_a_faulty_generator_is_inconclusive(monkeypatch, shard, jobs, shards_per_job):
    def faulty(name, bounds, nauty):
        family = bounded(name, bounds, nauty)
        return replace(family, shard=lambda i: shard(family, i)) if bounds[:2] == (2, 2) else family

    monkeypatch.setattr("checkers.families.bounded.bounded", faulty)
    monkeypatch.setattr(dealing, "SHARDS_PER_SLOT", shards_per_job)
    result = search(true, "hypergraphs", max_vertices=3, max_edges=3, jobs=jobs)
    assert result.verdict == "inconclusive" and "n = 2, m = 2" in result.reason


@pytest.mark.parametrize(
    ("predicate", "message"),
    [
        (lambda _: 1 / 0, r"ZeroDivisionError.*test_predicates.py, line \d+\)\non nx.Graph"),
        (lambda _: sys.exit(0), "raised SystemExit"),
        (lambda _: None, "returned None, not True or False"),
        (lambda graph: (False for _ in graph), "returned <generator"),
        (lambda: True, r"must be callable with \(instance\)"),
        ("graphs", "must be callable"),
    ],
)
def test_a_broken_predicate_is_an_error_not_a_verdict(predicate, message):
    with pytest.raises(SearchError, match=message):
        search(predicate, "graphs", max_vertices=3)


@pytest.mark.parametrize(
    ("family", "options", "message"),
    [
        ("trees", {}, "unknown family"),
        ("hypergraphs", {}, "bound on their edges"),
        ("graphs", {"max_rank": 2}, "is for hypergraphs"),
        ("hypergraphs", {"max_edges": 2, "bipartite": True}, "is a bound for graphs"),
        ("graphs", {"min_degree": -1}, "min_degree must be"),
        ("graphs", {"max_edges": 2.5}, "max_edges must be"),
        ("graphs", {"timeout": float("nan")}, "positive"),
        ("graphs", {"generator": "other"}, "unknown generator"),
    ],
)
def test_bad_requests(family, options, message):
    with pytest.raises(SearchError, match=message):
        search(true, family, max_vertices=3, **options)


def test_importing_the_package_loads_no_search():
    code = "import checkers, sys; assert 'networkx' not in sys.modules; checkers.search"
    subprocess.run([sys.executable, "-c", code], check=True)
