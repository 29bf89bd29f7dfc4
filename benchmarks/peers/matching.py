"""Read an hMETIS file, match with networkx or SciPy, and print the size of the matching."""

import sys
from typing import Any


def main(library: str, path: str) -> None:
    with open(path) as lines:
        m, n = map(int, next(lines).split())
        pairs = [(int(v) - 1, j) for j, line in enumerate(lines) for v in line.split()]
    if library == "networkx":
        import networkx as nx

        graph: nx.Graph[Any] = nx.Graph((v, n + j) for v, j in pairs)
        print(len(nx.bipartite.hopcroft_karp_matching(graph, range(n))) // 2)
    else:
        import numpy as np
        from scipy.sparse import csr_array
        from scipy.sparse.csgraph import maximum_bipartite_matching

        matrix = csr_array((np.ones(len(pairs)), np.array(pairs).T), shape=(n, m))
        print((maximum_bipartite_matching(matrix, perm_type="column") >= 0).sum())


if __name__ == "__main__":
    main(*sys.argv[1:])
