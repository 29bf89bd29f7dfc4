"""The gates and the counter of formulas, and the calls to the solvers, against truth tables."""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations, product

from checkers.framework.check import Json
from checkers.framework.sweep import require
from checkers.guards.control import ACCEPTED, each, named, same
from checkers.guards.twins import is_countermodel
from checkers.oracles import sat
from checkers.oracles.cnf import FALSE, TRUE, Formula
from checkers.oracles.smt import Implication, decide
from checkers.oracles.terms import evaluate

TERMS: dict[str, Callable[[int, int], bool]] = {
    "(< x y 2)": lambda x, y: x < y < 2,
    "(> (* x x 2) (+ y y 2) 0)": lambda x, y: x * x > y + 1 > 0,
    "(and (<= x y) (not (>= (- x) (- 3 y 2))))": lambda x, y: x <= y <= x,
    "(or (= (mod x 2) 1) (= (div x (- 2)) y))": lambda x, y: x % 2 == 1 or x == -2 * y,
    "(=> (< x 0) (= (abs x) (ite (> y 0) y 1)))": lambda x, y: x >= 0 or -x == max(y, 1),
    "(= (/ (* 3 x) 2) (- y 0.5))": lambda x, y: 3 * x + 1 == 2 * y,
    "(<= (- 2) x)": lambda x, y: True,
}


@named(
    "gates",
    "gates, counters and constraints with ≤ 5 inputs, against their truth tables",
    each("inputs", range(6)),
)
def judge_gates(given: Json) -> Iterator[str]:
    """Feed each gate every list of so many literals, among which are constants and repetitions."""
    size = given["inputs"]
    variables = list(range(2, 2 + max(size, 2)))
    options = [TRUE, FALSE, 2, -2, 3, -3]
    lists = list(product(options, repeat=size)) if size <= 3 else [tuple(variables)]
    for literals in lists:
        f = Formula()
        yield same("var", [f.var("input", x) for x in variables * 2], variables * 2)
        gates = {"all_of": f.all_of(*literals), "any_of": f.any_of(*literals)}
        for up_to in sorted({1, max(size - 1, 0), size + 1}):
            counted = f.count(iter(literals), up_to)
            yield same("count", len(counted), up_to + 1, literals=literals)
            gates |= {f"count {k} {up_to}": x for k, x in enumerate(counted)}
        f.constraint("clause")(*literals)
        f.at_most_one("at_most_one", iter(literals))
        f.exactly_one("exactly_one", literals)
        written = len(f.variables), f.clauses()
        yield same("dimacs", _parsed(f.dimacs()), written, literals=literals)
        yield from _truth_table(f, variables, literals, gates)


def _truth_table(
    f: Formula, variables: list[int], literals: Sequence[int], gates: dict[str, int]
) -> Iterator[str]:
    """Each gate can take its value and no other, and each constraint holds when it should."""
    names = {"clause", "at_most_one", "exactly_one"}
    solver = sat.incremental(f, without=names)
    for inputs in product(*((x, -x) for x in variables)):
        true = sum(x in (TRUE, *inputs) for x in literals)
        shown = {"inputs": inputs, "of": literals}
        require(solver.solve(inputs), "the definitions of the gates exclude an input", **shown)
        defined = {"all_of": true == len(literals), "any_of": true > 0}
        for name, x in gates.items():
            value = defined[name] if name in defined else true >= int(name.split()[1])
            answer = solver.solve([*inputs, x]), solver.solve([*inputs, -x])
            yield same(name, answer, (value, not value), **shown)
        met = {"clause": true > 0, "at_most_one": true < 2, "exactly_one": true == 1}
        for name, value in met.items():
            yield same(name, sat.satisfies([TRUE, *inputs], f.constraints[name]), value, **shown)


@named(
    "wide-gates",
    "gates, counters and constraints with 8, 13, 33 and 64 inputs, of which few or most hold",
    each("inputs", [8, 13, 33, 64]),
    cases=[ACCEPTED],
    method="sampling",
)
def judge_wide_gates(given: Json) -> Iterator[str]:
    """Make no input true, one, two, all but one, or all."""
    f, size = Formula(), given["inputs"]
    xs = [f.var("input", i) for i in range(size)]
    gates = [f.any_of(*xs), f.all_of(*xs), *f.count(xs, 3)]
    wrong = {}  # for each number of true inputs: some gate has the wrong value
    for k in 0, 1, 2, size - 1, size:
        values = [k > 0, k == size, *(k >= j for j in range(4))]
        wrong[k] = f.any_of(*(-x if value else x for x, value in zip(gates, values, strict=True)))
    f.at_most_one("at_most_one", xs)
    f.exactly_one("exactly_one", xs)
    free = sat.incremental(f, without=["at_most_one", "exactly_one"])
    most = sat.incremental(f, without=["exactly_one"])
    one = sat.incremental(f, without=["at_most_one"])
    for k in wrong:
        for true in map(set, combinations(xs, k)):
            inputs = [x if x in true else -x for x in xs]
            found = [solver.solve(inputs) for solver in (most, one, free)]
            found += [free.solve([*inputs, wrong[k]])]
            yield same("of gates", found, [k <= 1, k == 1, True, False], true=sorted(true))


def _parsed(dimacs: str) -> tuple[int, list[list[int]]] | None:
    """Read the number of variables and the clauses back. A malformed text gives None."""
    header, *lines = (line.split() for line in dimacs.splitlines() if not line.startswith("c"))
    _, _, variables, number = header
    if len(lines) != int(number) or any(line[-1] != "0" for line in lines):
        return None
    return int(variables), [list(map(int, line[:-1])) for line in lines]


@named(
    "sat",
    "models and proofs for all sets of ≤ 4 clauses over two variables, against their truth tables",
    each("clauses", range(1, 5)),
)
def judge_sat(given: Json) -> Iterator[str]:
    """Take every set of so many clauses over two variables."""
    options = [[2], [-2], [3], [-3], [2, 3], [2, -3], [-2, 3], [-2, -3]]
    for clauses in combinations(options, given["clauses"]):
        f, models = Formula(), []
        f.var("x")  # which are the variables 2 and 3
        f.var("y")
        for clause in clauses:
            f.constraint("given")(*clause)
        for model in (set(part) for k in range(5) for part in combinations([2, -2, 3, -3], k)):
            consistent = len({abs(x) for x in model}) == len(model)
            defined = consistent and all(model & {*c} for c in clauses)
            found = sat.satisfies(model, clauses)
            yield same("satisfies", found, defined, model=sorted(model), cnf=clauses)
            if defined:
                models.append(model)
        yield same("satisfiable", sat.satisfiable(f), bool(models), cnf=clauses)
        answer = sat.solve(f.clauses(), prove=True)
        found = answer.model is not None and answer.model - {TRUE} in models
        yield same("solve", found, bool(models), cnf=clauses)
        proof = "2 0\n0\n" if models else answer.proof
        proved = sat.proves_unsatisfiable(f.dimacs(), proof)
        yield same("proves_unsatisfiable", proved, not models, cnf=clauses, proof=proof)
        if models:
            yield same("proves_unsatisfiable", sat.proves_unsatisfiable(f.dimacs(), "x"), False)


@named(
    "smt",
    "Z3's answers and the replay of its models, for terms in two integers from -2 to 2",
    each("term", TERMS),
)
def judge_smt(given: Json) -> Iterator[str]:
    """Decide the term and its negation for integers x and y from -2 to 2."""
    term, grid = given["term"], list(product(range(-2, 3), repeat=2))
    for x, y in grid:
        value = evaluate(term, {"x": str(x), "y": str(y)})
        yield same("evaluate", value, TERMS[term](x, y), x=x, y=y)
    for conclusion, wanted in (term, True), (f"(not {term})", False):
        box = ["(<= (- 2) x 2)", "(<= (- 2) y 2)"]
        stated = Implication(ints="x y", hypotheses=box, conclusion=conclusion)
        failing = [{"x": str(x), "y": str(y)} for x, y in grid if TERMS[term](x, y) != wanted]
        answer, values = decide(stated.query())
        yield same("decide", answer, "sat" if failing else "unsat", conclusion=conclusion)
        yield same("decide", values in failing, bool(failing), values=values)
        others = {"x": "3", "y": "0"}, {"x": "1/2", "y": "0"}, {"x": "0", "y": "1"}
        for point in filter(None, [values, *others]):
            yield same("is_countermodel", is_countermodel(stated, point), point in failing, **point)
    if term == "(<= (- 2) x)":  # the one valid term: only its hypotheses have a model
        valid = Implication(reals="x", hypotheses=["(< 0 x 1)"], conclusion=term)
        answers = decide(valid.query())[0], decide(valid.query(negate=False))[0]
        yield same("query", answers, ("unsat", "sat"))
