from checkers import Problem


def uncovered(graph, cover):
    return [f"{u}-{v} is uncovered" for u, v in graph.edges if u not in cover and v not in cover]


vertex_cover = Problem("vertex-cover", labels="vertices", validate=uncovered)
