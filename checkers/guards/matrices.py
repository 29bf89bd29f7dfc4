"""The guards of the formulas over incidence matrices."""

from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import permutations
from typing import Any

from checkers.families.records import hypergraph_of, to_json
from checkers.framework.check import Check, Json, Settings
from checkers.framework.refutation import Refutation
from checkers.framework.scopes import all_hypergraphs
from checkers.framework.sweep import OUTSIDE, require, valid
from checkers.guards.control import agrees, controls, each, named
from checkers.guards.hypergraph_validators import parts
from checkers.guards.meaning import all_assignments, compare, literals_of
from checkers.guards.twins import Twin, Twins, formula_twins
from checkers.oracles.all_hypergraphs import (
    SORTED,
    cube,
    decode,
    decode_violator,
    no_hall_subgraph,
    no_hso,
    uncovered,
    with_properties,
)
from checkers.oracles.brute_force import hall_sets, is_hall
from checkers.oracles.cnf import Formula
from checkers.oracles.hall import largest_hall_vertices
from checkers.oracles.properties import Properties
from checkers.oracles.sat import incremental
from checkers.witnesses.matrices import read
from checkers.witnesses.witness import Failure
from verified_hall import Hypergraph

NOT_EMPTY, ENOUGH, CUBE = "edges are not empty", "there are as many edges as vertices", "the cube"
DEGREE, RANK = "minimum degree", "rank"
BOUNDS = "min_degree", "max_degree", "min_edge_size", "max_rank"
FLAGS = "linear", "violator", "no_hall_subgraph"
NO_HALL_SUBGRAPH = Failure("there is no non-empty Hall subgraph")
NO_HSO = Failure("there is no HSO")
NO_CUBE = Failure("the matrix lies in no cube")


def of_hall_formulas(check: Refutation, settings: Settings) -> list[Check]:
    encoding = all_hypergraphs(
        settings.by_profile(4, 5, 5),
        4,
        settings.nauty,
        name="encoding",
        role="guard",
        note=", against the symbolic formula",
        judge=judge_encoding,
        cases=["admitted", "excluded"],
        cost=1e-3,
    )
    return [formula_twins(check, hall_twins), encoding, *controls("cubes")]


def of_hso_formulas(check: Refutation) -> list[Check]:
    return [formula_twins(check, hso_twins), *controls("symbolic", "properties")]


def rows(witness: Json) -> list[list[bool]]:
    stored = witness["hypergraph"]
    return [[v in ends for _, ends in stored["edges"]] for v in stored["vertices"]]


def matrix_violations(witness: Json) -> Iterator[str]:
    matrix = rows(witness)
    columns = [list(column) for column in zip(*matrix, strict=True)]
    if not all(map(any, columns)):
        yield NOT_EMPTY
    for lines in matrix, columns:
        if lines != sorted(lines, reverse=True):
            yield SORTED


def in_cube(degree: int, witness: Json) -> bool:
    first = rows(witness)[0]
    return all(first[:degree]) and not any(first[degree:])


def hall_violations(degree: int | None, witness: Json) -> Iterator[str]:
    graph = hypergraph_of(witness)
    yield from matrix_violations(witness)
    if len(witness["hypergraph"]["edges"]) < len(graph.vertices):
        yield ENOUGH
    if degree is not None and not in_cube(degree, witness):
        yield CUBE
    if not any(hall_sets(graph, graph.vertices)):
        yield NO_HALL_SUBGRAPH


def cover_violations(degrees: range, witness: Json) -> Iterator[str]:
    yield from matrix_violations(witness)
    if not any(in_cube(degree, witness) for degree in degrees):
        yield NO_CUBE


def hso_violations(delta: int, rank: int, witness: Json) -> Iterator[str]:
    graph = hypergraph_of(witness)
    yield from matrix_violations(witness)
    if graph.min_degree < delta:
        yield DEGREE
    if graph.rank > rank:
        yield RANK
    if not is_hall(graph, set(graph.vertices)):
        yield NO_HSO


def hall_twins(obligation: str) -> Twins:
    """An empty edge is as good as a missing one."""
    size, _, part = obligation.partition("-")
    n = int(size)
    if part == "cover":
        return Twins([Twin(NOT_EMPTY, NO_CUBE)], partial(cover_violations, range(1, n + 1)), read)
    if not part:
        last_is_free = Twin(NOT_EMPTY, NO_HALL_SUBGRAPH, lambda f: f.constraints[NOT_EMPTY][:-1])
        return Twins([last_is_free], partial(hall_violations, None))
    degree = int(part.removeprefix("degree-"))
    if degree < n:
        return Twins([Twin(NOT_EMPTY, NO_HALL_SUBGRAPH)], partial(hall_violations, degree))
    one_edge_fewer = Twin(ENOUGH, NO_HALL_SUBGRAPH, build=partial(cube, n, n - 1, n - 1))
    return Twins([one_edge_fewer], partial(hall_violations, n - 1))


def hso_twins(obligation: str) -> Twins:
    """With degrees of r or more, a violator has r + 1 vertices or more, and never all n."""
    n, _, r = map(int, obligation.split("-"))
    weakened = [DEGREE, RANK] if r + 1 < n else [DEGREE]
    return Twins([Twin(name, NO_HSO) for name in weakened], partial(hso_violations, r, r))


def judge_encoding(graph: Hypergraph) -> list[str]:
    """The formula admits this class exactly if it has no Hall subgraph; sorting loses no class."""
    n, m = len(graph.vertices), len(graph.edges)
    if not m:
        return [OUTSIDE]
    f, sorting, whole = _solvers(n, m)
    largest = _largest_matrix(graph)
    given = literals_of(f, {("has", v, e): largest[v][e] for v in range(n) for e in range(m)})
    require(sorting.solve(given), "symmetry breaking drops this class")
    admitted = whole.solve(given)
    require(admitted != bool(largest_hall_vertices(graph)), "formula and oracle disagree")
    return ["admitted" if admitted else "excluded"]


def _largest_matrix(graph: Hypergraph) -> list[tuple[bool, ...]]:
    """Return the rows of the incidence matrix that is lexicographically largest, row by row."""
    matrices = []
    for order in permutations(graph.vertices):
        columns = [[v in ends for v in order] for ends in graph.members.values()]
        matrices.append(list(zip(*sorted(columns, reverse=True), strict=True)))
    return max(matrices)


@cache
def _solvers(n: int, m: int) -> tuple[Formula, Any, Any]:
    f = no_hall_subgraph(n, m)
    return f, incremental(f, without=f.constraints.keys() - {SORTED}), incremental(f)


def _compare(f: Formula, violations: Callable[[Json], Iterator[str]]) -> Iterator[str]:
    hypotheses = [NOT_EMPTY, SORTED, CUBE, DEGREE, RANK]
    return compare(f, read, violations, hypotheses, all_assignments(f, "has"))


@named(
    "cubes",
    "the cubes and their cover against their definitions, on all matrices of 3 × 3 and 2 × 3",
    each("degree", [1, 2]),
)
def judge_cube(given: Json) -> Iterator[str]:
    degree = given["degree"]
    yield from _compare(cube(3, 3, degree), partial(hall_violations, degree))
    degrees = range(1, degree + 1)
    yield from _compare(uncovered(2, 3, degrees), partial(cover_violations, degrees))


@named(
    "symbolic",
    "the formula of symbolic against its definitions, on all matrices with 3 rows and ≤ 3 columns",
    each("edges, δ and r", [[1, 1, 3], [2, 1, 1], [3, 1, 2], [3, 2, 1]]),
)
def judge_hso(given: Json) -> Iterator[str]:
    m, delta, rank = given["edges, δ and r"]
    return _compare(no_hso(3, m, delta, rank), partial(hso_violations, delta, rank))


@named(
    "properties",
    "each property that a formula can ask of a hypergraph against its test, on all 3 × 3 matrices",
    each("properties", [{}, *({name: 2} for name in BOUNDS), *({name: True} for name in FLAGS)]),
)
def judge_properties(given: Json) -> Iterator[str]:
    wanted = Properties(**given["properties"])
    f = with_properties(3, 3, wanted, sort=False)
    solver = incremental(f)
    for matrix in all_assignments(f, "has"):
        literals = literals_of(f, matrix)
        graph, admitted = decode(f, frozenset(literals)), solver.solve(literals)
        if admitted:
            chosen = decode_violator(f, frozenset(solver.get_model()))
            valid(wanted.violations(graph, chosen), **to_json(graph))
        tried = parts(graph.vertices) if wanted.violator else [[]]
        fewest = min((list(wanted.violations(graph, tuple(part))) for part in tried), key=len)
        excused = given["properties"] or () in graph.members.values()
        require(admitted or excused, "nothing is asked, yet it is excluded")
        yield agrees("of properties", fewest, admitted, **to_json(graph))
