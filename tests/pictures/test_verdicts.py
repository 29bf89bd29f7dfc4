"""``draw`` takes the result of a check, and shows the instance in it."""

from types import SimpleNamespace
from xml.etree import ElementTree

import networkx as nx
import pytest

from checkers import check_locality, find_algorithm, find_hypergraph, search, under_all_ids
from checkers.pictures import PictureError, draw
from checkers.pictures.verdicts import verdict_scene
from checkers.runs import Settings, verify
from verified_hall import Hypergraph, saturate


def texts(drawing):
    return [e.text for e in ElementTree.fromstring(drawing.svg).iterfind(".//{*}text")]


def lines(scene):
    return sorted((scene.nodes[u].label, scene.nodes[v].label) for u, v, _ in scene.lines)


def refuted(counterexample, **fields):
    return SimpleNamespace(verdict="refuted", counterexample=counterexample, **fields)


def test_a_search_shows_its_counterexample_and_the_reason(tmp_path):
    result = search(nx.is_bipartite, "graphs", max_vertices=4)
    assert lines(verdict_scene(result)) == [(0, 1), (0, 2), (1, 2)]
    drawing = draw(result, tmp_path / "second.svg")
    assert {"Counterexample", result.reason} <= set(texts(drawing))
    draw(result, path=tmp_path / "keyword.svg")
    assert [path.read_text(encoding="utf-8") for path in tmp_path.iterdir()] == [drawing.svg] * 2


@pytest.mark.parametrize("family", ["hypergraphs", "multigraphs", "three-graphs", "clusters"])
def test_a_counterexample_of_every_family_is_drawn(family):
    result = search(lambda instance: len(instance.edges) < 2, family, max_vertices=3, max_edges=3)
    assert len(verdict_scene(result).lines) >= 2
    assert "Counterexample" in texts(draw(result))


def test_directions_and_loops_are_kept():
    scene = verdict_scene(refuted(nx.DiGraph([(0, 1), (1, 0), (2, 1)])))
    assert lines(scene) == [(0, 1), (1, 0), (2, 1)]
    assert all(stroke.arrow for *_, stroke in scene.lines)
    assert lines(verdict_scene(refuted(nx.Graph([("v", "v")])))) == [("v", 1)]


def test_ids_stand_after_the_names():
    assert {"0: 7", "1: 0"} <= set(texts(draw(refuted(nx.path_graph(2), ids={0: 7, 1: 0}))))
    graph = Hypergraph([[1]])
    for ids, tags in ({1: 5}, ["5", ""]), ({("vertex", 1): 5, ("edge", 1): 6}, ["5", "6"]):
        assert [node.tag for node in verdict_scene(refuted(graph, ids=ids)).nodes] == tags


def test_a_leak_marks_its_vertex():
    result = check_locality(lambda graph, ids: saturate(graph), "matching", rounds=4)
    scene = verdict_scene(result)
    assert [scene.nodes[v].label for v in scene.witness] == [result.vertex]


def test_a_witness_is_shown_with_its_violator():
    assert repr(draw(find_hypergraph(2, 2))) == "<Drawing: Witness>"
    answer = find_hypergraph(3, 2, min_degree=2, violator=True)
    assert repr(draw(answer)) == "<Drawing: Hall violator: 3 vertices touch 2 hyperedges>"


def core(*instances):
    return SimpleNamespace(verdict="none", core=list(instances))


def test_a_core_is_shown_side_by_side_under_its_own_ids():
    result = core(nx.path_graph([1, 2, 3]), nx.path_graph([2, 3, 4]))
    scene = verdict_scene(result)
    assert lines(scene) == [(1, 2), (2, 3), (2, 3), (3, 4)]
    assert nx.number_connected_components(scene.skeleton()) == 2
    assert "A core of 2 instances" in texts(draw(result))


def test_the_core_of_find_algorithm_is_drawn():
    def proper(node, out):
        return all(out[u] != out[node.id] for u in node.neighbors)

    cycles = under_all_ids(nx.cycle_graph(6))
    answer = find_algorithm(cycles, 0, outputs=lambda node: "rgb", happy=proper)
    shown = verdict_scene(answer)
    edges = [
        tuple(sorted(e)) for cycle in answer.core[: len(shown.nodes) // 6] for e in cycle.edges
    ]
    assert sorted(tuple(sorted(line)) for line in lines(shown)) == sorted(edges) != []
    assert repr(draw(answer)) == f"<Drawing: A core of {len(answer.core)} instances>"


def test_the_nodes_of_a_disconnected_core_name_their_instance():
    scene = verdict_scene(core(nx.empty_graph(2), nx.path_graph(2)))
    assert [node.tag for node in scene.nodes] == ["#1", "#1", "#2", "#2"]


def test_a_long_core_says_what_is_left_out():
    scene = verdict_scene(core(*[nx.cycle_graph(7)] * 200))
    assert len(scene.nodes) == 70 and "200 instances" in scene.title
    assert "The picture has room for the first 10" in scene.remarks


def test_a_refuted_claim_is_drawn_from_the_run_the_claim_and_the_check():
    settings = Settings(as_published=True)
    results = verify(["three-coloring"], settings, only=["printed-power"], jobs=0)
    (claim,) = results.claims
    check = next(check for check in claim.checks if check.verdict == "refuted")
    assert repr(draw(results)) == "<Drawing: Counterexample to three-coloring>"
    for result in results, claim, check:
        assert len(verdict_scene(result).lines) == len(claim.counterexample["edges"])


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: search(lambda graph: True, "graphs", max_vertices=2), "verdict is 'holds'"),
        (lambda: find_hypergraph(2, 1, min_degree=2), "verdict is 'none'"),
        (lambda: SimpleNamespace(verdict="found", core=[]), "verdict is 'found'"),
        (lambda: SimpleNamespace(verdict="holds", claims=[]), "verdict is 'holds'"),
        (lambda: refuted({"delta": 640, "edges": 3}), "is no graph or hypergraph"),
        (lambda: refuted(5), "int, which is no graph"),
        (lambda: refuted(nx.DiGraph([(0, 0)])), "with a loop"),
    ],
)
def test_a_result_with_nothing_to_draw_is_refused(make, message):
    with pytest.raises(PictureError, match=message):
        draw(make())


def test_a_solution_needs_an_instance():
    with pytest.raises(PictureError, match=r"result\.counterexample"):
        draw(refuted(nx.path_graph(2)), {0: 1})
