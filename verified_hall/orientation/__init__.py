"""Hypergraph sinkless orientation and the problems that reduce to it."""
