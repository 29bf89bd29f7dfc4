"""The families hold every isomorphism class exactly once, whoever generates them."""

from functools import cache
from itertools import combinations, combinations_with_replacement, permutations, product

import networkx as nx
import pytest
from canonaut import raw

from checkers.families.augmentation import Augmentation
from checkers.families.bounds import Bounds
from checkers.families.clusters import clusters
from checkers.families.counts import graph_count, hypergraph_count
from checkers.families.family import GeneratorError
from checkers.families.graph6 import decode, edge_count, encode
from checkers.families.graphs import _new_degrees, _of_minimum_degree, graphs
from checkers.families.hypergraphs import hypergraphs
from checkers.families.three_graphs import three_graphs
from verified_hall import Hypergraph

both_generators = pytest.mark.parametrize(
    "nauty", [False, pytest.param(True, marks=pytest.mark.nauty)]
)


def least_image(n, edges):
    """A canonical form that tries every permutation."""
    return min(
        tuple(sorted(tuple(sorted(p[v] for v in e)) for e in edges)) for p in permutations(range(n))
    )


def graph_form(graph):
    return raw.canonize(len(graph), list(graph.edges)).canonical_bytes()


def hypergraph_form(graph):
    n, m = len(graph.vertices), len(graph.edges)
    incidences = [(v, n + e - 1) for e, members in graph.members.items() for v in members]
    return raw.canonize(n + m, incidences, colors=[0] * n + [1] * m).canonical_bytes()


def is_three_graph(graph):
    degree = graph.degree
    return all(d <= 3 for _, d in degree) and all(degree[u] + degree[v] < 6 for u, v in graph.edges)


@both_generators
@pytest.mark.parametrize(("n", "m"), [*product(range(5), range(4)), (2, 7), (5, 2)])
def test_hypergraphs_are_the_classes_of_the_labelled_ones(n, m, nauty):
    subsets = [s for size in range(1, n + 1) for s in combinations(range(n), size)]
    classes = {least_image(n, edges) for edges in combinations_with_replacement(subsets, m)}
    family = hypergraphs(n, m, nauty)
    assert sorted(least_image(n, g.members.values()) for g in family) == sorted(classes)
    assert family.count == len(classes)
    for graph in family:
        assert (list(graph.vertices), list(graph.edges)) == ([*range(n)], [*range(1, m + 1)])
        assert graph.incident == Hypergraph(graph.members, graph.vertices).incident


@pytest.mark.parametrize(
    ("family", "size", "form", "count"),
    [
        (hypergraphs, (5, 5), hypergraph_form, 4571),
        (hypergraphs, (5, 6), hypergraph_form, hypergraph_count(5, 6)),
        (hypergraphs, (7, 4), hypergraph_form, hypergraph_count(7, 4)),
        (hypergraphs, (10, 2), hypergraph_form, 150),
        (graphs, (7,), graph_form, 1044),
        (three_graphs, (13,), graph_form, None),
    ],
)
@pytest.mark.nauty
def test_shards_of_both_generators_partition_the_same_classes(family, size, form, count):
    ours, theirs = family(*size), family(*size, nauty=True)
    assert (ours.generator, theirs.generator) == ("built-in", "nauty")
    forms = sorted(map(form, ours))
    assert forms == sorted(set(forms)) == sorted(map(form, theirs))
    assert count in (None, len(forms))


@pytest.mark.parametrize("family", [hypergraphs(5, 6), graphs(7), three_graphs(13), clusters(9)])
def test_a_shard_is_the_same_every_time(family):
    def read(index):
        return [list(getattr(x, "members", {}).values() or x.edges) for x in family.shard(index)]

    assert family.shards > 1
    assert read(1) == read(1) != read(0)


@both_generators
def test_a_bound_on_the_rank_loses_nothing_else(nauty):
    for n, m, rank in product(range(1, 6), range(5), range(4)):
        family = hypergraphs(n, m, nauty, max_rank=rank)
        expected = [hypergraph_form(g) for g in hypergraphs(n, m) if g.rank <= rank]
        assert sorted(map(hypergraph_form, family)) == sorted(expected)
        assert family.count == len(expected)


def test_a_graph_with_well_hidden_automorphisms_is_generated_once():
    graph = nx.from_graph6_bytes(b"HuhXrN~")
    ancestors = {
        graph_form(nx.convert_node_labels_to_integers(graph.subgraph(vertices)))
        for size in range(1, 10)
        for vertices in combinations(graph, size)
    }
    level, rules = [()], Augmentation(Bounds(9).simple(), _of_minimum_degree, _new_degrees)
    for _ in graph:
        children = (child for node in level for child in rules(node))
        level = [child for child in children if graph_form(decode(encode(child))) in ancestors]
    assert [nx.is_isomorphic(decode(encode(node)), graph) for node in level] == [True]


@pytest.mark.parametrize("n", [0, 1, 2, 4, 9, 13, 32])
def test_graph6_is_that_of_networkx(n):
    graph = nx.gnp_random_graph(n, 0.5, seed=n)
    code = encode([sum(1 << (v - 1 - u) for u in graph[v] if u < v) for v in graph])
    assert code == nx.to_graph6_bytes(graph, header=False).strip()
    assert edge_count(code) == graph.size()
    assert nx.utils.graphs_equal(ours := decode(code), graph)
    assert len({id(data) for _, _, data in ours.edges(data=True)}) == graph.size()
    assert all(ours[u][v] is ours[v][u] for u, v in ours.edges)


def test_known_counts():
    assert [hypergraphs(n, n).count for n in range(3, 8)] == [23, 230, 4571, 223034, 31500927]
    assert hypergraphs(6, 7).count == 1890123
    assert sum(1 for _ in hypergraphs(6, 6)) == 223034
    assert graph_count(10) == 12005168


atlas_graphs = cache(nx.graph_atlas_g)


@both_generators
def test_graphs_are_those_of_the_atlas(nauty):
    for n in range(7):
        atlas = [graph for graph in atlas_graphs() if len(graph) == n]
        found = list(graphs(n, nauty))
        assert len(found) == len(atlas) == graph_count(n)
        assert n == 0 or set(map(graph_form, found)) == set(map(graph_form, atlas))


@both_generators
def test_three_graphs(nauty):
    found = [list(three_graphs(n, nauty)) for n in range(13)]
    assert list(map(len, found)) == [0, 1, 1, 2, 4, 6, 9, 16, 27, 47, 86, 157, 298]
    assert all(nx.is_connected(g) and is_three_graph(g) for size in found for g in size)


@both_generators
@pytest.mark.parametrize("n", range(1, 6))
def test_clusters_are_the_classes_of_the_labelled_ones(n, nauty):
    classes = set()
    for inside in atlas_graphs():
        if len(inside) == n and nx.is_connected(inside):
            for total in product(*(range(inside.degree[v], 4) for v in range(n))):
                if all(total[u] + total[v] < 6 for u, v in inside.edges):
                    stubs = [(v,) for v in inside for _ in range(total[v] - inside.degree[v])]
                    classes.add(least_image(n, [*inside.edges, *stubs]))
    found = list(clusters(n, nauty))
    forms = [least_image(n, [*c.edges, *((head,) for head, _ in c.boundary)]) for c in found]
    assert sorted(forms) == sorted(classes)
    for cluster in found:
        assert [tail for _, tail in cluster.boundary] == [*range(n, n + len(cluster.boundary))]


@pytest.mark.parametrize("size", [30, 10**9])
def test_absurd_families_are_built_without_work(size):
    for family in hypergraphs(size, size), graphs(size), three_graphs(size), clusters(size):
        assert family.count is None
        assert 10**7 < float(family.estimate) <= 1e100
        assert family.shards <= 256


def test_a_size_beyond_the_built_in_generator_is_an_error_not_an_empty_family():
    with pytest.raises(GeneratorError, match="at most 8"):
        next(iter(hypergraphs(9, 9)))
