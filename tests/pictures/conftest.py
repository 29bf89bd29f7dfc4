import random

import pytest


@pytest.fixture
def two_trees():
    """Two tree clusters of 19 and 21 vertices, whose 8 + 8 leaves are matched in one color."""
    edges, cluster_of, leaves = [], [[0, 0], [1, 1]], []
    for center, branching in (1, (2, 2, 1, 2)), (0, (2, 1, 2, 1, 2)):
        layer = [center]
        for children in branching:
            parents = [v for v in layer for _ in range(children)]
            layer = list(range(len(cluster_of), len(cluster_of) + len(parents)))
            edges += map(list, zip(parents, layer, strict=True))
            cluster_of += [[v, center] for v in layer]
        leaves.append(layer)
    random.Random(1).shuffle(leaves[1])
    across = list(zip(*leaves, strict=True))
    return {
        "edges": edges + [list(e) for e in across],
        "centers": [0, 1],
        "cluster_of": cluster_of,
        "boundary": [{"u": u, "v": v, "color": 1} for u, v in across],
    }
