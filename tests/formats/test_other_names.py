"""The names that a file gives besides our labels reach the caller of `read`."""

import json

import pytest

from verified_hall.formats.reading import read
from verified_hall.formats.source import OtherNames

GRAPHML = """<graphml><key id="k" for="node" attr.name="name"/><graph edgedefault="{}">
<node id="n0"><data key="k">a</data></node><node id="n1"><data key="k">b</data></node>
<node id="n2"><data key="k">b</data></node>
<edge id="x" source="n0" target="n1"/><edge id="y" source="n1" target="n0"/>
<edge id="z" source="n1" target="n2"/><edge id="w" source="n2" target="n1"/></graph></graphml>"""
GEXF = """<gexf><graph><nodes><node id="0" label="a"/><node id="1" label="b"/></nodes><edges>
<edge id="0" source="0" target="1"/><edge id="1" label="e" source="0" target="1"/>
</edges></graph></gexf>"""
GML = """graph [ node [ id 0 label "a" name "A" {} ] node [ id 1 label "b" {} ]
edge [ source 0 target 1 id 7 label "e" ] ]"""
PAJEK = '*Vertices 2\n1 "{}"\n2 "{}"\n*Edges\n1 2\n'
NODE_LINK = {
    "nodes": [{"id": 0, "name": "a"}, {"id": 1, "label": "b", "name": ["no", "name"]}],
    "links": [{"source": 0, "target": 1, "key": "k", "id": "e"}],
}
HIF = {
    "nodes": [{"node": 1, "attrs": {"name": "a"}}],
    "edges": [{"edge": "e", "attrs": {"label": "E"}}],
    "incidences": [{"node": 1, "edge": "e"}, {"node": 2, "edge": "e"}],
}
XGI = {
    "node-data": {"1": {"name": "a"}, "2": {}},
    "edge-data": {"0": {"name": "e"}},
    "edge-dict": {"0": ["1", "2"]},
}


def names_in(tmp_path, content, shape):
    path, events = tmp_path / "file", []
    path.write_text(content if isinstance(content, str) else json.dumps(content))
    for _ in read(shape, path, on_names=events.append, on_warning=lambda message: None):
        events.append("instance")
    assert set(events[1::2]) == {"instance"}
    return events[::2]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("1 2\n2 3\n", OtherNames()),
        (GRAPHML.format("undirected"), OtherNames({"a": "n0"}, {"x": 1, "y": 2, "z": 3, "w": 4})),
        (GRAPHML.format("directed"), OtherNames({"a": "n0"}, {"x": 1, "y": 1, "z": 2, "w": 2})),
        (GEXF, OtherNames({"a": "0", "b": "1"}, {"e": 2}, rival_edges={"0": 1, "1": 2})),
        (GML.format("", ""), OtherNames({0: "a", 1: "b", "A": "a"}, {7: 1, "e": 1})),
        (GML.format("bipartite 0", "bipartite 1"), OtherNames({0: "a", "A": "a"}, {1: "b"})),
        (PAJEK.format("a", "b"), OtherNames({1: "a", 2: "b"})),
        (PAJEK.format("a", "a"), OtherNames()),
        (PAJEK.format(0, 1), OtherNames(rival_vertices={1: 0, 2: 1})),
        (NODE_LINK, OtherNames({"a": 0, "b": 1}, {"k": 1, "e": 1})),
        (HIF, OtherNames({"a": 1}, {"E": "e"})),
        (XGI, OtherNames({"a": "1"}, {"e": 0})),
        ("source,target,id\na,b,e\nb,c,f\nc,d,f\n", OtherNames(edges={"e": 1})),
        ("edge,source,target\ne,a,b\nf,b,c\n", OtherNames(edges={"e": 1, "f": 2})),
        (",source,target\ne,a,b\nf,b,c\n", OtherNames(edges={"e": 1, "f": 2})),
        ("node1,node2,node3,name\na,b,c,e\n", OtherNames(edges={"e": 1})),
    ],
)
def test_names_in_a_hypergraph(tmp_path, content, expected):
    assert names_in(tmp_path, content, "hypergraph") == [expected]


@pytest.mark.parametrize("shape", ["graph", "marked graph", "multigraph"])
@pytest.mark.parametrize(
    ("content", "edges"),
    [
        ("1 2\n2 3\n", {}),
        (GEXF, {"0": ("0", "1"), "1": ("0", "1"), "e": ("0", "1")}),
        (HIF, {"e": (1, 2), "E": (1, 2)}),
        ("e: a b\nloop: a a\n", {"e": ("a", "b")}),
    ],
)
def test_an_edge_of_a_graph_is_its_pair(tmp_path, shape, content, edges):
    (found,) = names_in(tmp_path, content, shape)
    assert found.edges == edges


def test_each_instance_has_its_own_names(tmp_path):
    found = names_in(tmp_path, PAJEK.format("a", "b") + PAJEK.format("c", "d"), "rank 2")
    assert [names.vertices for names in found] == [{1: "a", 2: "b"}, {1: "c", 2: "d"}]
