"""Hall graphs: when they exist, and how near to a vertex one lies."""
