"""`find_hypergraph` against enumeration, and against a solver that lies."""

from itertools import combinations, product

import psutil
import pytest

from checkers import SearchError, find_hypergraph
from checkers.conjectures.questions import existence
from checkers.families.hypergraphs import hypergraphs
from checkers.oracles import sat
from checkers.oracles.all_hypergraphs import with_properties
from checkers.oracles.hall import has_saturating_matching, largest_hall_vertices
from checkers.oracles.properties import Properties

MEANINGS = [
    ({"min_degree": 2}, lambda g: g.min_degree >= 2),
    ({"max_degree": 2}, lambda g: all(len(at) <= 2 for at in g.incident.values())),
    ({"min_edge_size": 2}, lambda g: all(len(ends) >= 2 for ends in g.members.values())),
    ({"max_rank": 2}, lambda g: g.rank <= 2),
    (
        {"linear": True},
        lambda g: all(len({*a} & {*b}) < 2 for a, b in combinations(g.incident.values(), 2)),
    ),
    ({"violator": True}, lambda g: not has_saturating_matching(g)),
    ({"no_hall_subgraph": True}, lambda g: not largest_hall_vertices(g)),
]


@pytest.mark.parametrize(("asked", "meaning"), MEANINGS)
def test_a_formula_admits_exactly_the_hypergraphs_with_its_property(asked, meaning):
    answers = set()
    for n, m in (3, 4), (4, 3), (4, 4):
        f = with_properties(n, m, Properties(**asked), sort=False)
        solver = sat.incremental(f)
        for graph in hypergraphs(n, m):
            entries = f.named("has").items()
            matrix = [x if v in graph.members[e + 1] else -x for (v, e), x in entries]
            assert solver.solve(matrix) == meaning(graph)
            if "violator" not in asked:
                assert any(Properties(**asked).violations(graph, ())) != meaning(graph)
            answers.add(meaning(graph))
    assert answers == {True, False}


@pytest.mark.parametrize(("n", "m"), [(1, 1), (3, 2), (3, 4), (4, 3)])
def test_combinations_agree_with_enumeration(n, m, in_process):
    profiles = {tuple(meaning(g) for _, meaning in MEANINGS) for g in hypergraphs(n, m)}
    verdicts = set()
    for chosen in combinations(range(len(MEANINGS)), 3):
        answer = find_hypergraph(n, m, **{k: v for i in chosen for k, v in MEANINGS[i][0].items()})
        assert bool(answer) == any(all(profile[i] for i in chosen) for profile in profiles)
        if answer:
            assert all(MEANINGS[i][1](answer.witness) for i in chosen)
        else:
            assert sat.proves_unsatisfiable(answer.cnf, answer.proof)
        verdicts.add(answer.verdict)
    assert verdicts == {"found", "none"}


def test_a_bound_of_zero_leaves_no_room_for_an_edge():
    assert not find_hypergraph(2, 1, max_degree=0, min_edge_size=1)
    assert not find_hypergraph(2, 1, max_rank=0, min_degree=1)


def test_the_fano_plane_is_the_smallest_of_its_kind():
    asked = {"min_degree": 3, "min_edge_size": 3, "linear": True, "timeout": 100}
    assert [bool(find_hypergraph(n, n, **asked)) for n in (5, 6, 7)] == [False, False, True]


def test_clauses_that_depend_on_labels_switch_symmetry_breaking_off(in_process):
    for v, e, sign in product(range(2), range(3), (1, -1)):
        answer = find_hypergraph(
            2, 3, clauses=lambda has, v=v, e=e, sign=sign: [[sign * has[v][e]]]
        )
        assert (v in answer.witness.members[e + 1]) == (sign > 0)
        assert answer.symmetry.startswith("off")
    vouched = find_hypergraph(2, 3, clauses=lambda has: [[-has[0][0]]], break_symmetry=True)
    assert vouched.verdict == "none" and "ASSUMES" in str(vouched)


@pytest.mark.parametrize(
    ("clauses", "symmetric"),
    [
        (lambda has: [[-x for x in row] for row in has], True),
        (lambda has: [[-x] for x in has[0]], False),
        (lambda has: [[-row[0]] for row in has], False),
        (lambda has: [[-x] for row in has[:2] for x in row], False),
        (
            lambda has: [
                [-x, y] for v in range(3) for x, y in zip(has[v - 1], has[v], strict=True)
            ],
            False,
        ),
    ],
)
def test_symmetry_is_broken_only_for_symmetric_clauses(clauses, symmetric, in_process):
    assert find_hypergraph(3, 3, clauses=clauses).symmetry.startswith("on") == symmetric
    assert find_hypergraph(3, 3, clauses=clauses, break_symmetry=False).symmetry == "off"


def test_auxiliary_variables_are_the_users_own():
    def all_positive(has):
        return [[x] for x in range(5, 60)] + [[-59, -has[0][1]]]

    assert find_hypergraph(2, 2, max_degree=1, clauses=all_positive).witness.members[2] == (1,)
    for contradiction in [[5], [-5]], [[]]:
        assert find_hypergraph(2, 2, clauses=lambda _, c=contradiction: c).verdict == "none"


@pytest.mark.parametrize("asked", [a for a, _ in MEANINGS] + [{"clauses": lambda has: [[-1]]}])
def test_a_wrong_witness_is_inconclusive(monkeypatch, asked):
    sparse = "min_degree" in asked or "min_edge_size" in asked
    entries = frozenset([2, 6, 10] if sparse else range(2, 11))  # the unit or the full 3 x 3 matrix
    monkeypatch.setattr(existence, "solve", lambda *_, **__: sat.Answer(entries))
    answer = find_hypergraph(3, 3, **asked)
    assert answer.verdict == "inconclusive" and "witness does not replay" in answer.reason


def test_a_wrong_proof_is_inconclusive(monkeypatch):
    monkeypatch.setattr(existence, "solve", lambda *_, **__: sat.Answer(None, "0\n"))
    assert "proof does not replay" in find_hypergraph(3, 3, min_degree=2).reason


def test_a_time_out_is_neither_yes_nor_no():
    before = psutil.Process().children()
    answer = find_hypergraph(40, 40, min_degree=5, max_rank=5, violator=True, timeout=0.2)
    assert (answer.verdict, answer.reason) == ("inconclusive", "the time ran out")
    assert set(psutil.Process().children()) <= set(before)
    with pytest.raises(SearchError, match="neither yes nor no"):
        bool(answer)


@pytest.mark.parametrize(
    ("asked", "message"),
    [
        ({"vertices": 0}, "vertices must be"),
        ({"vertices": 13, "no_hall_subgraph": True}, "from 1 to 12"),
        ({"min_degree": -1}, "min_degree must be"),
        ({"timeout": 0}, "positive"),
        ({"clauses": [[1]]}, "must be callable"),
        ({"clauses": lambda has: [has[7]]}, "raised IndexError"),
        ({"clauses": lambda has: has[0]}, "a clause is a list"),
        ({"clauses": lambda has: [[1, 0]]}, "non-zero"),
        ({"clauses": lambda has: [[not has[0][0]], [True]]}, "non-zero"),
        ({"clauses": lambda has: [[1.5]]}, "integers"),
    ],
)
def test_bad_requests(asked, message):
    with pytest.raises(SearchError, match=message):
        find_hypergraph(**{"vertices": 2, "edges": 2} | asked)
