"""Edge coloring: extracting (3)-graphs, coloring them, and the two full colorings."""
