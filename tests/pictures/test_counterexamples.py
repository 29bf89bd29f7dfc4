from xml.etree import ElementTree

import pytest

from checkers.pictures import counterexample_svg, palette
from checkers.pictures.counterexamples import counterexample_scene


def texts(svg):
    return [e.text for e in ElementTree.fromstring(svg).iterfind(".//{*}text")]


def test_the_cluster_picture_has_shading_centers_and_boundary_colors(two_trees):
    scene = counterexample_scene(two_trees)
    label = [node.label for node in scene.nodes]
    assert {node.label for node in scene.nodes if node.shape.ring} == {0, 1}
    assert {n.label: label[n.cluster] for n in scene.nodes} == dict(two_trees["cluster_of"])
    tagged = {(label[u], label[v], stroke.tag) for u, v, stroke in scene.lines if stroke.tag}
    assert tagged == {(b["u"], b["v"], "1") for b in two_trees["boundary"]}
    svg = counterexample_svg(two_trees)
    assert {*map(str, range(40)), "cluster", "boundary color 1"} <= set(texts(svg))
    assert all(f"stroke: {tint}" in svg for tint in palette.TINTS[:2])


def test_a_lone_cluster_with_uncolored_dangling_edges():
    lone = {
        "edges": [[0, 1]],
        "centers": [0],
        "cluster_of": [[0, 0], [1, 0]],
        "boundary": [{"u": 1, "v": 2, "color": None}, {"u": 3, "v": 1, "color": 2}],
        "reason": "ignored",
    }
    assert [node.cluster for node in counterexample_scene(lone).nodes] == [0, 0, None, None]
    shown = texts(counterexample_svg(lone))
    assert {"boundary edge without a color", "boundary color 2"} <= set(shown)


def test_a_hypergraph_keeps_parallel_edges_empty_edges_and_isolated_vertices():
    edges = [["p", ["u", [1, 2]]], ["q", ["u", [1, 2]]], ["empty", []]]
    svg = counterexample_svg({"hypergraph": {"vertices": ["alone"], "edges": edges}})
    assert {"p", "q", "empty", "u", "[1, 2]", "alone"} <= set(texts(svg))


@pytest.mark.parametrize(
    "stored",
    [
        {},
        {"vertices": 5, "edges": 7},
        {"edges": [[1, 2, 3]]},
        {"edges": [[1, 1]]},
        {"edges": [[None, 1]]},
        {"edges": [[1, 2]], "boundary": [3]},
        {"edges": [[1, 2]], "boundary": [{"u": 1, "v": 2, "color": []}]},
        {"edges": [[1, 2]], "cluster_of": [[1, 9]]},
        {"hypergraph": "text"},
        {"edges": [[v, v + 1] for v in range(600)]},
    ],
)
def test_nothing_is_drawn_for_numbers_malformed_data_or_huge_graphs(stored):
    assert counterexample_svg(stored) is None


def test_labels_are_literal_text_and_the_element_can_share_a_page():
    literal = ["$x^2$", r"$\nope$", "<script>", "&amp;", "]]>", '"', "東京", "1.23456", "<g>"]
    escaped = {"a\nb": r"a\nb", "\x00\x7f": r"\x00\x7f", "\ud800": r"\ud800", "\u202e": r"\u202e"}
    svg = counterexample_svg({"edges": [["hub", label] for label in [*literal, *escaped]]})
    assert {*literal, *escaped.values()} <= set(texts(svg))
    elements = list(ElementTree.fromstring(svg).iter())
    assert svg.startswith("<svg")
    assert {e.tag.split("}")[1] for e in elements} == {"svg", "path", "text"}
    assert not any("id" in e.attrib for e in elements)
