"""The less usual parts of the formats that are read, and layouts that must not pass for lists."""

import networkx as nx
import pytest

from verified_hall import Hypergraph
from verified_hall.formats import FormatError, read_graphs

PATH = Hypergraph([(1, 2), (2, 3)])
GML = "graph [ node [ id 1 %s ] node [ id 2 ] node [ id 3 ]\n%s edge [ source 2 target 3 ] ]"
PARTITION = "*Partition kind\n*Vertices 3\n1\n1\n2\n"
NETWORK = "*Network n\n*Vertices 3\n*Edges\n1 2\n2 3\n"
WEIGHTED = nx.Graph([(1, 2, {"weight": 1.0}), (2, 3, {"weight": 1.0})])


def short(value):
    return str(value)[:30]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("*Vertices 3\n*Matrix\n0 1 0\n1 0 1.000\n0 1 0\n", [PATH]),
        ('*Vertices 3\n*Edges :1 "likes"\n1 2\n1: 2 3 1\n', [PATH]),
        (PARTITION + NETWORK + "*Vector size\n*Vertices 3\n0.5\n1\n2\n", [PATH]),
        (NETWORK + PARTITION + NETWORK, [PATH, PATH]),
        (GML % ("x NaN y -Inf z +inf w nan", "edge [ source 1 target 2 weight 1 ]"), [PATH]),
        (
            '<graphml xmlns="urn:a "><graph><node id="a"/></graph></graphml>',
            [Hypergraph([], "a")],
        ),
        ("% sym dynamic\n1 3 +1 5\n3 1 -1 9\n1 2 -1 7\n1 2 +1 8\n2 3 1 6\n", [PATH]),
        ("% bip dynamic\n1 2 +1 1\n2 1 +1 2\n1 2 -1 3\n", [Hypergraph([(2,), ()], [1])]),
        ("% sym positive\n1 2 2\n2 3\n", [Hypergraph([(1, 2), (1, 2), (2, 3)])]),
        ("1: 0\n2: 0\n", [Hypergraph([(0,), (0,)])]),
        ("[(1, 2), (2, 3)]\n", [PATH]),
        ("[(0;1);(0;2)];\n;;\n", [Hypergraph([(0, 1), (0, 2)])]),
        ("[[1, 2], [2, 3]]\n[[2, 1], [3, 2]]\n", [PATH, PATH]),
        ("[(0,1)]\n[(0,1),(0,2)]\n", [Hypergraph([(0, 1)]), Hypergraph([(0, 1), (0, 2)])]),
        ("from;to\n1 2;3,4\n3,4;1 2 3\n", [Hypergraph([("1 2", "3,4"), ("3,4", "1 2 3")])]),
        ("source target\n0,0 0,1\n0,1 1,1\n", [Hypergraph([("0,0", "0,1"), ("0,1", "1,1")])]),
    ],
    ids=short,
)
def test_read_to_the_specification(read, content, expected):
    assert read("file", content) == (expected, [])


@pytest.mark.parametrize(
    ("content", "expected", "warning"),
    [
        ("*Vertices 3\n*Matrix\n0 1 0\n0 0 1\n0 0 0\n", PATH, "directions"),
        ("*Vertices 3\n*Edges :1\n1 2\n*Edges :2\n2 3\n", PATH, "all relations are read as one"),
        ("Solution 1\n[(0,1)]\nSearch finished\n", Hypergraph([(0, 1)]), "lines of text"),
        ("[(0,2)]\n", Hypergraph([(0, 2)], [1]), "are isolated vertices"),
        ("[(1,2),(2,3)]\n", PATH, "0 never occurs"),
        ("1 2\n2 3\n\n3 4\n4 5\n", Hypergraph(nx.path_graph(range(1, 6))), "read as one graph"),
        (
            "who,room\na,1 2\n1 2,b\n",
            Hypergraph([("who", "room"), ("a", "1 2"), ("1 2", "b")]),
            "one label",
        ),
    ],
    ids=short,
)
def test_read_with_a_warning(read, content, expected, warning):
    found, messages = read("file", content)
    assert found == [expected]
    assert any(warning in message for message in messages)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.csv", "Source,Target,Weight\n1,2,1\n2,3,W\n"),
        ("a.txt", "1 2 {'weight': 1}\n2 3 {'weight': W}\n"),
        ("a.csv", "member1,member2,member3,weight\n1,2,3,1\n2,3,4,W\n"),
        ("a.json", '[[1, 2, {"weight": 1}], [2, 3, {"weight": W}]]'),
        ("a.hgr", "2 3 11\n1 1 2\n1 2 3\n1\n1\nW\n"),
        ("a.metis", "3 2 1\n2 1\n1 1 3 W\n2 W\n"),
        ("a.col", "p edge 3 2\ne 1 2 1\ne 2 3 W\n"),
        ("a.net", "*Vertices 3\n*Edges\n1 2 1.000\n2 3 W\n"),
        ("out.a", "% sym posweighted\n1 2 1\n2 3 W\n"),
        ("a.mtx", "%%MatrixMarket matrix coordinate real symmetric\n3 3 1\n2 1 W.000e+00\n"),
        *(
            (f"a.{name}", "\n".join(generate(WEIGHTED)).replace(old, old.replace("1", "W")))
            for name, generate, old in [
                ("gml", nx.generate_gml, "weight 1"),
                ("graphml", nx.generate_graphml, ">1.0<"),
            ]
        ),
    ],
    ids=short,
)
def test_weights_get_a_warning_unless_all_are_one(read, name, content):
    def weighted(weight):
        return read(name, content.replace("Weight", "weight").replace("W", weight))

    found, (warning,) = weighted("2")
    assert "weights" in warning
    assert weighted("1") == (found, [])


@pytest.mark.parametrize(
    "content",
    [
        "\nGraph 1, order 3.\n  0 : 2;\n  1 : 2;\n  2 : 0 1;\n",
        "\nGraph 1, order 4.\n4 2\n0 2  1 3\n",
        "4 2\n0 2  1 3\n",
        "3\n001\n001\n110\n",
        ";n4g2;3.\n",
        "n=3 g\n0: 1 2;\n1: 2.\n",
        "p(x,y),\nq(y,z).\n",
        "p(x,y), q(y,z),\nr(z,x), s(x,w).\n",
        "AdjacencyHypergraph\n2\n2\n1\n2\n0\n1\n0\n0\n0\n0\n1\n",
        "c two on one\n3\n1 : 3 0\n2 : 3 0\n",
        "4\n1: 3 0\n2: 3 4 0\n",
        "1 : 4 5 0\n2 : 4 0\n3 : 5 0\n",
        "3\n1:2 3 0\n2:3 0\n",
        "a & b\nb c\n",
        # Several graphs.
        "0 1\n1 2\n\n0 1\n0 2\n",
        "# graph 1\n0 1\n1 2\n# graph 2\n3 4\n4 5\n",
        "Graph 1\n0 1\n1 2\nGraph 2\n0 2\n",
        "source,target\na,b\nsource,target\nb,c\n",
        "3 2\n0 1\n1 2\n4 2\n0 2\n2 3\n",
        "0 1 0\n1 0 1\n0 1 0\n0 1 1\n1 0 0\n1 0 0\n",
        "1 1 0\n0 1 1\n\n1 0 1\n1 1 1\n",
        "0 2 3\n2 0 4\n3 4 0\n\n0 5 6\n5 0 7\n6 7 0\n",
        "a: b\nb: a\n\na: c\nc: a\n",
        "[[[0, 1], [1, 2], [0, 2]], [[0, 1]]]",
    ],
    ids=short,
)
@pytest.mark.parametrize("options", [{}, {"reader": read_graphs}], ids=["hypergraph", "graph"])
def test_an_implausible_reading_is_refused_and_a_flag_forces_it(read, advice, content, options):
    with pytest.raises(FormatError, match=r"file, line \d.* --") as error:
        read("file", content, **options)
    if not options:
        assert read("file", content, **advice(str(error.value))[-1])[0]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("[(0,1),(1,2)]\n[(0,1),(1,\n", "line 2: expected an edge list"),
        ("[(0, 0), (0, 1)]\n[(0, 1), (1, 1)]\n", "edges and loops, or labels"),
        ("[(0,99999999999)]\n", "above the limit"),
        ("% sym positive\n1 2 99999999999\n", "above the limit"),
        ("% sym dynamic\n1 2 3 4\n", "line 2: expected \\+1 or -1"),
        ("% sym unweighted\n1 2\n% sym unweighted\n1 3\n", "line 3: a second network"),
        ("*Vertices 3 4\n*Edges\n1 2\n", "line 1: vertex 4 is out of range"),
    ],
    ids=short,
)
def test_damage_is_refused(read, content, message):
    with pytest.raises(FormatError, match=message):
        read("file", content)


@pytest.mark.parametrize("n", [5, 7, 12, 20, 33, 100])
def test_sparse6_may_end_in_a_whole_byte_of_padding(read, n):
    for m in range(1, 8):
        graph = nx.gnm_random_graph(n, m, seed=m)
        line = nx.to_sparse6_bytes(graph, header=False).strip() + b"~"
        assert nx.utils.graphs_equal(nx.from_sparse6_bytes(line), graph)
        assert nx.utils.graphs_equal(read("a.s6", line + b"\n", read_graphs)[0][0], graph)
