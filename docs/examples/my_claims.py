"""Three claims for `verified-hall verify --claims my_claims.py`. The second is false."""

from functools import partial

from checkers.claims import (
    GOAL,
    OUTSIDE,
    Claim,
    Formula,
    Obligation,
    Refutation,
    all_hypergraphs,
    require,
)
from verified_hall import Violator, saturate


def judge(slack, graph):
    """Judge one hypergraph against "δ + slack ≥ r gives every vertex its own edge"."""
    if not graph.min_degree or graph.min_degree + slack < graph.rank:
        return [OUTSIDE]
    require(not isinstance(saturate(graph), Violator), "there is a Hall violator")
    return ["tight" if graph.min_degree + slack == graph.rank else "loose"]


def sweep(slack, settings):
    n, m = settings.vertices(4, 5, 6), settings.edges(4, 5, 6)  # quick, standard, deep
    how = {"name": "sweep", "judge": partial(judge, slack), "cases": ["tight", "loose"]}
    return [all_hypergraphs(n, m, settings.nauty, **how)]


def two_owners(n):
    """Satisfiable exactly when the at-most-one constraint lets two of n vertices own an edge."""
    f = Formula()
    owns = [f.var("owns", v) for v in range(n)]
    f.at_most_one("an edge has one owner", owns)
    f.constraint(GOAL)(f.count(owns, 2)[2])
    return f


def formulas(settings):
    n = settings.vertices(5, 10, 20)
    obligations = [Obligation(f"{k}", partial(two_owners, k)) for k in range(2, n + 1)]
    return [Refutation(name="formula", scope=f"2 to {n} vertices", obligations=obligations)]


CLAIMS = [
    Claim("regular", "Lemma 1", "If δ ≥ r, there is a saturating matching.", partial(sweep, 0)),
    Claim("almost", "Conjecture 2", "So there is if δ ≥ r - 1.", partial(sweep, 1)),
    Claim("at-most-one", "Lemma 3", "The encoding allows no two owners.", formulas),
]
