import networkx as nx

import verified_hall as vh
from verified_hall.progress import listening, tracked


def test_a_listener_hears_the_phases_and_changes_nothing():
    graph, heard = nx.petersen_graph(), []
    with listening(lambda *news: heard.append(news)):
        watched = vh.edge_coloring(graph)
        vh.sinkless_orientation(graph)
    assert {"maximal matching", "centers", "extension", "Hall graphs"} <= {p for p, *_ in heard}
    assert all(0 <= done <= total for _, done, total in heard)
    heard.clear()
    assert nx.utils.graphs_equal(watched.output, vh.edge_coloring(graph).output)
    assert not heard


def test_a_long_loop_reports_on_its_way_and_loses_no_item():
    heard = []
    with listening(lambda phase, done, total: heard.append(done)):
        assert list(tracked("counting", range(10_000))) == list(range(10_000))
    assert heard == [0, 4096, 8192, 10_000]
