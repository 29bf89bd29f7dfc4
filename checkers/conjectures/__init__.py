"""Testing a user's own conjecture or algorithm on every small instance."""

from checkers.conjectures.locality.auditing import check_locality as check_locality
from checkers.conjectures.questions.existence import Existence as Existence
from checkers.conjectures.questions.existence import find_hypergraph as find_hypergraph
from checkers.conjectures.questions.local_problems import local_problem as local_problem
from checkers.conjectures.questions.local_problems import under_all_ids as under_all_ids
from checkers.conjectures.questions.solvability import Solvability as Solvability
from checkers.conjectures.questions.solvability import find_algorithm as find_algorithm
from checkers.conjectures.result import SearchError as SearchError
from checkers.conjectures.result import SearchResult as SearchResult
from checkers.conjectures.solutions import check_solution as check_solution
from checkers.conjectures.trials.algorithms import check_algorithm as check_algorithm
from checkers.conjectures.trials.predicates import search as search
from checkers.problems.own import Problem as Problem
