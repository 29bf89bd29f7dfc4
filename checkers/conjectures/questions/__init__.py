"""`find_hypergraph` and `find_algorithm`: questions that one SAT formula answers."""
