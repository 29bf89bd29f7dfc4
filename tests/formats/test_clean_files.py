"""A clean list is read as it is written, whatever its rows add up to and however odd its labels."""

import random
from itertools import combinations

import networkx as nx
import pytest

from verified_hall import Hypergraph
from verified_hall.formats import FormatError, read_graphs

SHEETS = [("a.csv", ","), ("a.csv", ";"), ("a.csv", ", "), ("a.tsv", "\t")]
EDGE_LISTS = [("a.edges", " "), ("a.edgelist", "\t"), ("a.el", " "), ("a.edges", ",")]
HYPEREDGE_LISTS = [("a.hyperedges", " "), ("a.hyperedges", "\t"), ("a.hyperedges", ",")]
SEPARATED = [("a.txt", ","), ("a.txt", ";"), ("a", "|")]
each_start = pytest.mark.parametrize("start", [0, 1])


def text(rows, separator):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def random_edges(seed, labels, sizes):
    """Return up to 8 edges, mostly few, no two with the same members."""
    rng = random.Random(seed)
    labels = labels[: rng.randint(2, len(labels))]
    sets = [members for size in sizes for members in combinations(labels, size)]
    count = min(len(sets), rng.choice([1, 2, 2, 3, 3, 4, 5, 6, 8]))
    return [rng.sample(members, len(members)) for members in rng.sample(sets, count)]


def samples(start, sizes):
    return (random_edges(seed, range(start, start + 7), sizes) for seed in range(120))


@each_start
@pytest.mark.parametrize(("name", "separator"), SHEETS + EDGE_LISTS + SEPARATED)
def test_graphs_come_back(read, name, separator, start):
    for edges in samples(start, [2]):
        found, warnings = read(name, text(edges, separator))
        assert found == [Hypergraph(edges)]
        assert not any("count" in message or "METIS" in message for message in warnings)
        (graph,), _ = read(name, text(edges, separator), read_graphs)
        assert nx.utils.graphs_equal(graph, nx.Graph(edges))


@each_start
@pytest.mark.parametrize(("name", "separator"), SHEETS + HYPEREDGE_LISTS + SEPARATED)
def test_hypergraphs_come_back(read, name, separator, start):
    for edges in [*samples(start, [1, 2, 3, 4]), *samples(start, [2, 3])]:
        is_separator_shown = max(map(len, edges)) > 1
        if is_separator_shown or (name, separator) not in SEPARATED:
            assert read(name, text(edges, separator))[0] == [Hypergraph(edges)]


@each_start
@pytest.mark.parametrize("separator", [" ", "\t", ","])
def test_incidences_and_neighbors_come_back(read, separator, start):
    for edges in samples(start, [1, 2, 3]):
        graph = Hypergraph(dict(enumerate(edges, start)))
        pairs = [(v, e) for e, members in graph.members.items() for v in members]
        assert read("a.incidences", text(pairs, separator))[0] == [graph]
        assert read("a.txt", text([("vertex", "edge"), *pairs], separator))[0] == [graph]
    for edges in samples(start, [2]):
        graph = nx.Graph(edges)
        content = "\n".join(nx.generate_adjlist(graph, separator)) + "\n"
        assert nx.utils.graphs_equal(read("a.adjlist", content, read_graphs)[0][0], graph)
        assert read("a.txt", text([("u", "v"), *edges], separator))[0] == [Hypergraph(edges)]


@each_start
def test_where_nothing_speaks_a_refusal_names_the_flag(read, advice, start):
    refused = 0
    for edges in samples(start, [2]):
        try:
            found, _ = read("a.txt", text(edges, " "))
        except FormatError as error:
            refused += 1
            found, _ = read("a.txt", text(edges, " "), **advice(str(error))[0])
        assert found == [Hypergraph(edges)]
    assert refused


@pytest.mark.parametrize(
    "edges",
    [
        [(3, 4), (1, 2), (2, 3), (1, 4)],  # like hMETIS
        [(4, 3), (1, 2), (1, 3), (2, 3)],
        [(4, 2), (1, 2), (2, 3), (5, 2), (1, 5), (3, 4)],  # like two graphs, each with its counts
    ],
)
@pytest.mark.parametrize(("name", "separator"), [*SHEETS, *EDGE_LISTS, ("a.txt", ",")])
def test_rows_that_add_up_change_nothing(read, edges, name, separator):
    assert read(name, text(edges, separator)) == ([Hypergraph(edges)], [])


LABELS = {
    "genes": ["HLA-DRB1", "Su(H)", "l(2)gl", "NKX2-1", "HLA-A*02:01"],
    "addresses": [f"https://a.org/w?id={i}&x=(y)" for i in range(5)],
    "mail": ["ann@a.org", "bob+x@b.org", "o'neil@d.ie", "c.d@c.org", "e_f@e.de"],
    "languages": ["C++", "C#", ".NET", "Node.js", "A*"],
    "grid": [str((i, j)) for i in range(3) for j in range(2)],
    "product": [str(((i, j), 0)) for i in range(3) for j in range(2)],
    "parentheses": ["Paris_(TX)", "Ca(OH)2", "atp[c]", "main()", "x[1]"],
    "hosts": ["::1", "2001:db8::", "10.0.0.1:80", "fe80::1", "localhost"],
    "days": [f"2026-01-0{i}" for i in range(1, 6)],
}


@pytest.mark.parametrize("kind", LABELS)
@pytest.mark.parametrize(("name", "separator"), [("a.txt", " "), ("a.tsv", "\t"), ("a.el", " ")])
def test_unusual_labels_are_labels(read, kind, name, separator):
    for seed in range(20):
        edges = random_edges(seed, LABELS[kind], [2])
        assert read(name, text(edges, separator))[0] == [Hypergraph(edges)]


@pytest.mark.parametrize("odd", ["x=1", "<unk>", "+", ":-)", "f(x,y)", "[1]", "a->b", "2026-01-02"])
@pytest.mark.parametrize("third", [(), ("elm",)])
def test_a_few_odd_labels_among_plain_ones_are_labels(read, odd, third):
    edges = [("oak", "ash", *third), ("ash", odd), ("fir", "yew"), (odd, "fir"), ("yew", "oak")]
    assert read("a.txt", text(edges, " "))[0] == [Hypergraph(edges)]


def test_odd_labels_that_are_ends_of_edges_are_labels(read):
    edges = [("x=1", "y=2"), ("y=2", "z=1")]
    assert read("a.txt", text(edges, " "))[0] == [Hypergraph(edges)]


def test_a_weight_with_an_exponent_is_no_sum(read):
    assert read("a.csv", "a,b,3E+00\nb,c,2E+01\n")[0] == [Hypergraph(["ab", "bc"])]


def test_a_label_with_spaces_may_stand_alone_among_tabs(read):
    edges = [("Ann Lee", "Bo Ray", "Cy"), ("Bo Ray",), ("Cy", "Ann Lee")]
    assert read("a.txt", text(edges, "\t"))[0] == [Hypergraph(edges)]
