"""Edge coloring: extracting (3)-graphs, coloring them by clusters, and splitting degrees."""
