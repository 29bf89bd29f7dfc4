from xml.etree import ElementTree

import networkx as nx
import pytest
from PIL import Image

import verified_hall as vh
from checkers.pictures import PictureError, draw

TRIPLES = vh.Hypergraph([[1, 2, 3]] * 8)  # vertices, edges and colors share their labels
K4, CYCLE, BIPARTITE = nx.complete_graph(4), nx.cycle_graph(5), nx.complete_bipartite_graph(2, 6)
MULTIGRAPH = nx.MultiGraph([(0, 1)] * 3 + [(1, 1)])


def texts(drawing):
    return [e.text for e in ElementTree.fromstring(drawing.svg).iterfind(".//{*}text")]


def colored(graph, colors):
    return nx.Graph((u, v, {"color": c}) for (u, v), c in zip(graph.edges, colors, strict=False))


@pytest.mark.parametrize(
    ("instance", "function", "title"),
    [
        (TRIPLES, lambda g: None, "Hypergraph"),
        (TRIPLES, vh.saturate, "Matching"),
        (TRIPLES, vh.saturating_matching, "Matching"),
        (TRIPLES, vh.randomized_matching, "Matching"),
        (TRIPLES, vh.hso, "Orientation"),
        (TRIPLES, vh.randomized_hso, "Orientation"),
        (TRIPLES, vh.weak_splitting, "Weak splitting"),
        (TRIPLES, vh.hall_subgraph, "Hall graph on 3 vertices"),
        (TRIPLES, lambda g: vh.dense_ball(g, 1), "Subgraph with 3 vertices and 8 hyperedges"),
        (vh.Hypergraph(["ab"]), vh.hall_subgraph, "Hall graph on 0 vertices"),
        (vh.Hypergraph(["ab"]), vh.saturate, "Hall violator: 2 vertices touch 1 hyperedge"),
        (vh.Hypergraph(), vh.hso, "Orientation"),
        (K4, lambda g: None, "Graph"),
        (K4, vh.sinkless_orientation, "Orientation"),
        (K4, lambda g: vh.hso(vh.Hypergraph(g)), "Orientation"),
        (K4, vh.reduce_degree, "Subgraph with 2 edges"),
        (K4, vh.extract_three_graph, "Subgraph with 4 edges"),
        (vh.edge_coloring(K4).output, vh.extract_three_graph, "Subgraph with 4 edges"),
        (K4, lambda g: vh.fast_edge_coloring(g, 1), "Edge coloring with 3 colors"),
        (K4, lambda g: vh.degree_splitting(g, 1), "Degree splitting with 2 colors"),
        (CYCLE, vh.clustering, "Clusters"),
        (CYCLE, vh.three_coloring, "Edge coloring with 3 colors"),
        (MULTIGRAPH, lambda g: None, "Hypergraph"),
        (MULTIGRAPH, vh.sinkless_orientation, "Orientation"),
        (BIPARTITE, lambda g: vh.bipartite_matching(g, [0, 1]), "Subgraph with 2 edges"),
        (BIPARTITE, lambda g: vh.bipartite_weak_splitting(g, [0, 1]), "Weak splitting"),
        (vh.gadget(2, 1), lambda g: vh.saturate(g.hypergraph), "Matching"),
        (vh.gadget(2, 1), lambda g: vh.defeat(lambda view: -1, 0, 2), "A defeated algorithm"),
    ],
)
def test_every_result_of_the_library_is_drawn_as_what_it_is(instance, function, title):
    shown = texts(draw(instance, function(instance), layout="matrix"))
    assert title in shown and not any("Not valid" in text for text in shown)


def test_a_drawing_is_saved_and_displayed(tmp_path):
    drawing = draw(K4, None, tmp_path / "k4.svg", title="Four")
    assert (tmp_path / "k4.svg").read_text(encoding="utf-8") == drawing._repr_svg_() == drawing.svg
    assert repr(drawing) == "<Drawing: Four>"
    drawing.save(str(tmp_path / "k4.png"))
    with Image.open(tmp_path / "k4.png") as image:
        assert image.format == "PNG"


def test_a_wrong_result_is_called_wrong():
    assert "Not valid: vertex 'b' is unmatched" in texts(draw(vh.Hypergraph(["ab"]), {"a": 1}))
    shown = texts(draw(CYCLE, colored(CYCLE, [1] * 5), problem="edge-coloring"))
    assert "vertex at which a color repeats" in shown and any("Not valid" in t for t in shown)
    assert "vertex at which a color repeats" in texts(draw(CYCLE, colored(CYCLE, [1, 1])))


def test_a_dictionary_that_solves_two_problems_needs_a_name():
    graph = vh.Hypergraph([[1, 2]] * 6)
    with pytest.raises(PictureError, match='problem="hso" or problem="weak-splitting"'):
        draw(graph, vh.hso(graph))
    assert "Orientation" in texts(draw(graph, vh.hso(graph), problem="hso"))


def test_given_positions_are_kept_and_regions_are_named():
    layout = {0: (2, 0), 1: (0, 0), 2: (1, 0)}
    drawing = draw(nx.path_graph(3), layout=layout, shade={0: "ends", 2: "ends"})
    x = {e.text: float(e.get("x")) for e in ElementTree.fromstring(drawing.svg) if e.get("x")}
    assert x["1"] < x["2"] < x["0"] and "ends: {0, 2}" in x


@pytest.mark.parametrize(
    ("arguments", "keywords", "error", "message"),
    [
        ([[(0, 1)]], {}, TypeError, "a networkx graph or a Gadget, not list"),
        ([K4, 5], {}, TypeError, "a result of verified_hall, not int"),
        ([K4.to_directed()], {}, PictureError, "directed"),
        ([K4, CYCLE], {}, PictureError, "vertex 4 is not in the input"),
        ([CYCLE, K4], {}, PictureError, r"edge \(0, 2\) is not in the input"),
        ([K4, K4.to_directed()], {}, PictureError, "no further edge"),
        ([TRIPLES, K4], {}, PictureError, "on the networkx graph"),
        ([TRIPLES, {"z": "y"}], {}, PictureError, "cannot tell"),
        ([TRIPLES, {1: 1}], {"problem": "edge-coloring"}, PictureError, "no answer to"),
        ([K4], {"problem": "coloring"}, PictureError, "must be one of hso"),
        ([K4, None, "k4.pdf"], {}, PictureError, ".svg or .png"),
        ([K4], {"around": 9}, PictureError, "vertex 9 is not in the input"),
        ([K4], {"layout": "spring"}, PictureError, "layout must be"),
        ([K4], {"layout": {0: (0, 0)}}, PictureError, "for vertex 1"),
        ([TRIPLES], {"layout": {}}, PictureError, "positions are for graphs"),
        ([BIPARTITE], {"shade": {v: str(v) for v in BIPARTITE}}, PictureError, "5 tints"),
        ([K4], {"shade": {}, "clusters": {}}, PictureError, "only one"),
        ([nx.empty_graph(601)], {}, PictureError, "choose a vertex to draw around"),
    ],
)
def test_refusals(arguments, keywords, error, message):
    with pytest.raises(error, match=message):
        draw(*arguments, **keywords)


def test_losses_are_warnings():
    with pytest.warns(UserWarning, match="shortened"):
        texts(draw(nx.empty_graph(["x" * 40])))
