from copy import deepcopy

import networkx as nx
import pytest

from checkers.claims import hall_subgraph
from checkers.oracles import validators
from checkers.oracles.coloring import extension_oracle
from checkers.runs import Settings
from checkers.witnesses import stuck_graph
from tests.claims.errata import ERRATA, TRAPS, counterexample, require_found_and_replayed
from verified_hall import three_coloring


def test_the_errata_that_are_searched_for():
    assert {check.erratum for check in ERRATA.values()} == {1, 2, 3, 5, 6, 7, 9, 11, 12, 15}


@pytest.mark.parametrize("name", [name for name in ERRATA if name not in TRAPS])
def test_each_is_found_and_replays_without_a_solver(name, monkeypatch):
    require_found_and_replayed(ERRATA[name], monkeypatch)


@pytest.mark.parametrize(
    ("claim_id", "name", "size"),
    [
        ("dense-ball", "printed", (2, 4)),
        ("local-hall", "printed-diameter", (2, 5)),
        ("local-hall", "printed-bicliques", (18, 81)),
        ("local-hall", "printed-removal", (2, 4)),
        ("local-hall", "printed-empty-edges", (1, 1)),
    ],
)
def test_the_sizes_that_the_notes_quote(claim_id, name, size):
    found = counterexample(claim_id, name)["hypergraph"]
    assert (len(found["vertices"]), len(found["edges"])) == size


@pytest.fixture(scope="module")
def stuck():
    return counterexample("cluster-extension", "hard-clusters")


def test_the_cluster_has_eight_edges_in_a_graph_that_the_repair_colors(stuck):
    graph = nx.Graph(stuck["edges"])
    assert (len(graph), len(stuck["boundary"])) == (40, 8)
    given = {(e["u"], e["v"]): e["color"] for e in stuck["boundary"]}
    assert not extension_oracle([tuple(e) for e in stuck["edges"]])(given)
    colored = three_coloring(graph, ids={v: v for v in graph}).output
    assert list(validators.edge_coloring(graph, colored.edges(data="color"), 3)) == []


def test_a_spoiled_cluster_is_not_confirmed(stuck):
    assert stuck_graph.confirm(9, 9, stuck)
    assert not stuck_graph.confirm(10, 9, stuck)
    recolored, moved = deepcopy(stuck), deepcopy(stuck)
    recolored["boundary"][0]["color"] = 2
    moved["cluster_of"][2][1] = 0
    assert not stuck_graph.confirm(9, 9, recolored)
    assert not stuck_graph.confirm(9, 9, moved)


def test_an_illegal_clustering_is_not_confirmed(stuck):
    extra = deepcopy(stuck)
    extra["edges"].append([100, 101])
    extra["centers"] += [100, 101]
    extra["cluster_of"] += [[100, 100], [101, 101]]
    extra["boundary"].append({"u": 100, "v": 101, "color": 1})
    assert not stuck_graph.confirm(9, 9, extra)


@pytest.mark.parametrize(
    "graph", [{"vertices": [], "edges": []}, {"vertices": [0], "edges": [[1, []]]}]
)
def test_a_degenerate_hypergraph_is_not_confirmed(graph):
    assert not hall_subgraph.confirm({"hypergraph": graph})


def test_too_high_a_threshold_fails_on_the_twelve_edge_cluster():
    found = counterexample("cluster-extension", "hard-clusters", Settings(threshold=13))
    assert len(found["boundary"]) == 12
