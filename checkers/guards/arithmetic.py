"""The guards of the arithmetic steps: twins, and the situations in which the proofs use them.

A twin notices a conclusion that says too little. A situation notices a hypothesis that asks too
much, such as a bound on Δ: the step would still be valid, but would not apply. Each is built
from the proof, at the boundary of its range, at usual values and at huge ones.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import partial
from itertools import product
from math import ceil

from checkers.framework.check import Check, Json
from checkers.framework.sweep import require
from checkers.framework.validity import Validity
from checkers.guards.control import ACCEPTED, control, each
from checkers.guards.twins import Weakening, implication_twins
from checkers.oracles.terms import evaluate

_SURPLUS = {"(< N S)": "(<= N S)", "(<= V E)": "(<= V (+ E 1))"}
_BALANCE = {
    f"(= delta (+ inner {edge}))": f"(<= 0 (- delta inner {edge}) 1)"
    for edge in ("enters", "leaves")
}
_COLORS = {  # the first twin fails in the degree that is left, the second in the colors
    "(= rest (- Delta (* 2 k)))": "(<= 0 (- Delta (* 2 k) rest) 1)",
    "(= k (div (- Delta 1) 2)) (= rest (- Delta (* 2 k)))": (
        "(<= k (div (+ Delta 1) 2)) (= rest (- 2 (mod Delta 2)))"
    ),
}
# The twins of each implication: a part of a hypothesis, and the little less that is too little.
WEAKER = {
    "surplus": _SURPLUS,
    "never-all": _SURPLUS,
    "no-violator": {"(<= 1 r delta)": "(<= 1 r (+ delta 0.01))", "(* r N)": "(+ (* r N) 0.01)"},
    "edge-count": {"(- delta 1)": "(- delta 0.99)", "(* r E)": "(+ (* r E) 0.01)"},
    "growth": {"(> (+ N L)": "(>= (+ N L)"},
    "base": {"(> delta r 1)": "(and (>= delta r) (> r 1))"},
    "block": _BALANCE,
    "chain": _BALANCE,
    "even": _COLORS,
    "odd": _COLORS,
    "breaks": {"(+ (* 2 breaks) 1)": "(+ (* 2 breaks) 1.01)"},
    "odd-cycle": {"(>= bound 2)": "(>= bound 1)"},
    "recurrence": {"(<= gamma 0.1)": "(<= gamma 0.21)"},
    "power": {"(* gamma i) 0.5": "(* gamma i) 0.51"},
    "colors": {"(/ (* epsilon Delta) 15)": "(/ (* epsilon Delta) 8.8)"},
}

Situations = Iterator[Mapping[str, int | Fraction]]
SIZES = (1, 2, 3, 4, 101, 10**30)
GAPS = (0, 1, 7, 10**30)
SMALL = (Fraction(1), Fraction(2, 3), Fraction(1, 10), Fraction(1, 10**30))
ANY = (*SMALL, Fraction(10**30))


def peeling() -> Situations:
    """A violator of S vertices touches N < S edges, and is not all of the vertices."""
    for s, others, surplus in product(SIZES, SIZES, GAPS):
        for touched in 0, s - 1:
            yield {"V": s + others, "E": s + others + surplus, "S": s, "N": touched}


def incidences() -> Situations:
    """S vertices of degree δ ≥ r or more have I incidences, and touch N ≥ I/r edges."""
    for r, gap, s, more, spare in product(SIZES, GAPS, GAPS, (0, 5), (0, 10**30)):
        count = (r + gap) * s + more
        yield {"delta": r + gap, "r": r, "S": s, "I": count, "N": Fraction(count, r) + spare}


def slowed_ball() -> Situations:
    """A ball of N vertices gains only L more, and the larger ball has I incidences in E edges."""
    for r, gap, n, more in product(SIZES, SIZES, SIZES, (0, 5)):
        for layer in 0, Fraction(gap * n, r - 1) if r > 1 else 10**30:
            count = (r + gap) * n + layer + more
            ball = {"delta": r + gap, "r": r, "N": n, "L": layer, "I": count}
            yield ball | {"E": Fraction(count, r) + more}


def growing_ball() -> Situations:
    """A ball of N ≥ P vertices gains L more, which makes it more than q times as large."""
    for above, p, gap, more in product(ANY, SIZES, GAPS, ANY):
        yield {"q": 1 + above, "P": p, "N": p + gap, "L": above * (p + gap) + more}


def surplus() -> Situations:
    """δ > r > 1."""
    return ({"delta": r + 1 + gap, "r": r + 1} for r, gap in product(SIZES, SIZES))


def block() -> Situations:
    """A block of the gadget uses both of the edges that enter and leave it, or neither."""
    for size, used in product(SIZES, (0, 1)):
        ends = dict.fromkeys(("first", "enters", "leaves"), used)
        yield {"delta": size + 1, "inner": size + 1 - used, **ends}


def extractions(rest: int) -> Situations:
    """After k extractions, the degree ``rest`` is left."""
    return ({"Delta": 2 * k + rest, "k": k, "rest": rest} for k in (0, *SIZES))


def breaks() -> Situations:
    """A vertex of degree d has p pairs of edges, and breaks at most one in each bucket of b."""
    for b, pairs, unpaired in product(SIZES, (0, *SIZES), (0, 1)):
        for broken in 0, ceil(Fraction(pairs, b)):
            node = {"d": 2 * pairs + unpaired, "b": b, "p": pairs, "breaks": broken}
            yield from (node | {"gap": gap} for gap in (unpaired, 2 * broken + unpaired))


def odd_cycle() -> Situations:
    """An odd cycle moves the balance of a vertex by 2, towards zero if it can."""
    for bound in 2, 3, 10**30:
        for before in -bound, -1, 0, 1, bound:
            yield {"bound": bound, "before": before, "after": before + (-2 if before > 0 else 2)}


def splitting() -> Situations:
    """One splitting takes a degree from ``now`` to ``next``."""
    for scale, a in product(SMALL, GAPS):
        gamma = scale / 10
        for now in 0, a + 5:
            for after in 0, (now + gamma * now + 4) / 2:
                yield {"gamma": gamma, "A": a, "now": now, "next": after}


def powers() -> Situations:
    """P stands for (1 + γ)^i."""
    for scale in SMALL:
        for gamma, i in (scale / 20, 0), (scale / 20, 1), (scale / 20, 1 / scale):
            yield from ({"gamma": gamma, "i": i, "P": p} for p in (1, 1 + 2 * gamma * i))


def palettes() -> Situations:
    """h splittings leave 2^h parts of degree at most D."""
    for epsilon, h, more, finer in product(SMALL, (1, 2, 100), (1, 2), (1, 10**30)):
        gamma, delta = epsilon / (20 * h * finer), 15 * 2**h * more / epsilon
        run = {"epsilon": epsilon, "Delta": delta, "parts": 2**h, "gamma": gamma, "h": h}
        for p in 1, 1 + 2 * gamma * h:
            yield from (run | {"P": p, "D": d} for d in (delta / 2**h, p * delta / 2**h + 5))


SITUATIONS: dict[str, Callable[[], Situations]] = {  # by the name of the implication
    "surplus": peeling,
    "never-all": peeling,
    "no-violator": incidences,
    "edge-count": slowed_ball,
    "growth": growing_ball,
    "base": surplus,
    "block": block,
    "chain": block,
    "even": partial(extractions, 2),
    "odd": partial(extractions, 1),
    "breaks": breaks,
    "odd-cycle": odd_cycle,
    "recurrence": splitting,
    "power": powers,
    "colors": palettes,
}


def of_arithmetic(step: Validity) -> list[Check]:
    """Return the twins of a step, and the control of its hypotheses."""

    def weaken(old: str, new: str, hypotheses: Sequence[str]) -> list[str]:
        return [hypothesis.replace(old, new) for hypothesis in hypotheses]

    def twins(key: str) -> list[Weakening]:
        return [partial(weaken, old, new) for old, new in WEAKER.get(key, {}).items()]

    def judge(given: Json) -> Iterator[str]:
        for situation in SITUATIONS[given["step"]]():
            values = {variable: str(value) for variable, value in situation.items()}
            for hypothesis in step.implications[given["step"]]().hypotheses:
                reason = f"the hypothesis {hypothesis} excludes a situation of the proof"
                require(evaluate(hypothesis, values), reason, values=values)
            yield ACCEPTED

    scope = f"the hypotheses of {step.name}, in least, usual and huge situations of the proof"
    steps = each("step", step.implications)
    applies = control(step.name, scope, steps, judge, cases=[ACCEPTED], method="sampling")
    return [implication_twins(step, twins), applies]
