"""A file's two sides are vertices and edges, or for a problem on graphs the bipartite graph."""

import json

import networkx as nx
import pytest

from verified_hall import Hypergraph
from verified_hall.formats import FormatError, read_graphs

PIGEONS = Hypergraph({"x": "abc", "y": "ab", "z": ""}, "abcd")
PAIRS = ["ax", "xb", "cx", "ay", "by"]
WRITERS = {
    "gml": lambda g: "\n".join(nx.generate_gml(g)),
    "graphml": lambda g: "\n".join(nx.generate_graphml(g)),
    "gexf": lambda g: "\n".join(nx.generate_gexf(g)),
    "node-link": lambda g: json.dumps(nx.node_link_data(g, edges="edges")),
    "links": lambda g: json.dumps(nx.node_link_data(g, edges="links")),
    "adjacency": lambda g: json.dumps(nx.adjacency_data(g)),
    "cytoscape": lambda g: json.dumps(nx.cytoscape_data(g)),
}
TWO_MODE = "*Vertices 7 4\n" + "".join(f'{i} "{v}"\n' for i, v in enumerate("abcdxyz", 1))
each_writer = pytest.mark.parametrize("write", WRITERS.values(), ids=WRITERS)


def sided(left=0, right=1):
    graph = nx.Graph()
    graph.add_nodes_from((v, {"bipartite": right if v in "xyz" else left}) for v in "axyzbcd")
    graph.add_edges_from(PAIRS)
    return graph


@each_writer
@pytest.mark.parametrize("marks", [(0, 1), (False, True), ("pigeon", "hole")], ids=str)
@pytest.mark.parametrize("format", [None, "incidences"])
def test_networkx_declares_sides(read, write, marks, format):
    assert read("file", write(sided(*marks)), format=format) == ([PIGEONS], [])
    (graph,), _ = read("file", write(sided(*marks)), read_graphs, format=format)
    assert nx.utils.edges_equal(graph.edges, sided().edges) and len(graph) == 7


@each_writer
@pytest.mark.parametrize("marks", [(1, 0), (2, 1), (1.0, 0.0)], ids=str)
def test_the_lower_side_holds_the_vertices_wherever_it_stands(read, write, marks):
    assert read("file", write(sided(*marks)))[0] == [Hypergraph(PIGEONS.incident, "xyz")]


def test_a_side_may_be_a_default_or_spelled_in_two_ways(read):
    content = """<graphml><key id="k" attr.name="bipartite"><default>0.0</default></key><graph>
    <node id="x"><data key="k">1</data></node><node id="a"/>
    <node id="b"><data key="k">0</data></node>
    <edge source="x" target="a"/><edge source="x" target="b"/></graph></graphml>"""
    assert read("file", content) == ([Hypergraph({"x": "ab"})], [])


@each_writer
def test_an_edge_within_a_side_is_refused_and_a_flag_reads_the_graph(read, write):
    graph = sided()
    graph.add_edge("a", "b")
    with pytest.raises(FormatError, match=r"does not join two sides; --format edges"):
        read("file", write(graph))
    (found,), _ = read("file", write(graph), format="edges")
    assert (len(found.vertices), len(found.edges)) == (7, 6)


@each_writer
def test_a_projection_has_one_side_and_is_a_graph(read, write):
    graph = nx.bipartite.projected_graph(sided(), "abc")
    (found,), _ = read("file", write(graph))
    assert (len(found.vertices), len(found.edges), found.rank) == (3, 3, 2)


@pytest.mark.parametrize("name", ["gml", "graphml", "gexf", "node-link"])
def test_without_declared_sides_the_flag_goes_by_the_ends(read, name):
    text = WRITERS[name](nx.DiGraph(["ax", "bx", "by"]))
    assert read("file", text, format="incidences")[0] == [Hypergraph({"x": "ab", "y": "b"})]


@pytest.mark.parametrize(
    "links",
    [
        "*Edges\n1 5\n5 2\n3 5\n1 6\n2 6\n",
        "*Edgeslist\n1 5 6\n2 5 6\n3 5\n",
        "*Matrix\n1 1 0\n1 1 0\n1 0 0\n0 0 0\n",
    ],
)
@pytest.mark.parametrize("format", [None, "incidences"])
def test_pajek_declares_sides(read, links, format):
    assert read("file", TWO_MODE + links, format=format) == ([PIGEONS], [])
    assert read("file", TWO_MODE + links, read_graphs, format=format)[0][0].size() == 5


@pytest.mark.parametrize(
    "content",
    [
        "% bip unweighted\n% 3 3 2\n1 1\n2 1\n2 2\n",
        "%%MatrixMarket matrix coordinate pattern general\n3 2 3\n1 1\n2 1\n2 2\n",
    ],
)
def test_the_flag_heeds_what_a_header_says(read, content):
    assert read("file", content, format="incidences")[0] == [Hypergraph([(1, 2), (2,)], [3])]
    (graph,), _ = read("file", content, read_graphs, format="incidences")
    assert (list(graph), list(graph.edges)) == ([1, 2, 3, 4, 5], [(1, 4), (2, 4), (2, 5)])


@pytest.mark.parametrize("content", ["a,1\na,2\nb,1\n", "0 2 {}\n1 2 {}\n", "[[1, 3], [2, 3]]"])
def test_columns_that_share_no_label_get_a_warning(read, content):
    assert "--format incidences" in read("file", content)[1][-1]
    assert not read("file", content, format="edges")[1]
    assert not read("file", content, read_graphs)[1]


@pytest.mark.parametrize(
    ("content", "format", "edges"),
    [
        ("a,1\nb,1\n", "incidences", [("a", 1), ("b", 1)]),
        ("0 0\n1 0\n1 1\n", "incidences", [(0, 2), (1, 2), (1, 3)]),
        ("a a\nb a\nb b\n", "incidences", [("a", "a'"), ("b", "a'"), ("b", "b'")]),
        ("vertex,edge\na,e\nb,e\nc,e\n", None, [("a", "e"), ("b", "e"), ("c", "e")]),
        ("vertex,edge\na,e\nb,e\nb,f\nc,f\n", None, [("a", "b"), ("b", "c")]),
    ],
)
def test_a_problem_on_graphs_takes_incidences(read, content, format, edges):
    assert list(read("file", content, read_graphs, format=format)[0][0].edges) == edges


def typed(left, right):
    graph = sided(left, right)
    for _, attributes in graph.nodes(data=True):
        attributes["type"] = attributes.pop("bipartite")
    return graph


@pytest.mark.parametrize("name", ["gml", "graphml"])
@pytest.mark.parametrize("marks", [(0, 1), (False, True), (0.0, 1.0), ("pigeon", "hole")], ids=str)
def test_igraph_declares_sides_by_type(read, name, marks):
    text = WRITERS[name](typed(*marks))
    assert read("file", text) == ([PIGEONS], [])
    assert len(read("file", text, format="edges")[0][0].vertices) == 7
    assert read("file", text, read_graphs)[0][0].size() == 5


@pytest.mark.parametrize("name", ["gml", "graphml"])
@pytest.mark.parametrize(
    "spoil",
    [
        lambda graph: graph.add_edge("a", "b"),
        lambda graph: graph.add_node("d", type=2),
        lambda graph: graph.nodes["d"].clear(),
    ],
    ids=["an edge within a type", "a third type", "a vertex without a type"],
)
def test_other_types_are_plain_attributes(read, name, spoil):
    spoil(graph := typed(0, 1))
    (found,), _ = read("file", WRITERS[name](graph))
    assert (len(found.vertices), len(found.edges)) == (7, graph.size())


@pytest.mark.parametrize("name", ["gml", "graphml"])
def test_bipartite_outranks_type(read, name):
    graph = sided()
    nx.set_node_attributes(graph, {v: int(v not in "xyz") for v in graph}, "type")
    assert read("file", WRITERS[name](graph))[0] == [PIGEONS]
