"""Testing a user's own conjecture or algorithm on every small instance."""

from checkers.conjectures.algorithms import check_algorithm
from checkers.conjectures.predicates import search
from checkers.conjectures.result import SearchError, SearchResult

__all__ = ["SearchError", "SearchResult", "check_algorithm", "search"]
