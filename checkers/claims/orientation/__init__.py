"""The algorithms for hypergraph sinkless orientation (HSO) and weak splitting."""
