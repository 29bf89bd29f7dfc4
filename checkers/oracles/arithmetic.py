"""The arithmetic of the proofs, for all values of their parameters.

Where the quantities are integers but the step holds for reals too, it is stated for reals,
whose polynomial arithmetic is decidable.
"""

from checkers.oracles.smt import Implication

PEELING = {
    # V vertices and E edges lose a violator of S vertices and the N edges that it touches.
    "surplus": Implication(
        ints="V E S N",
        hypotheses=["(<= 1 S V)", "(<= V E)", "(<= 0 N)", "(< N S)"],
        conclusion="(< (- V S) (- E N))",
    ),
    # A violator of all vertices would touch all edges, as none is empty.
    "never-all": Implication(
        ints="V E S N",
        hypotheses=["(<= 1 S V)", "(<= V E)", "(< N S)", "(=> (= S V) (= N E))"],
        conclusion="(>= (- V S) 1)",
    ),
}

DOUBLE_COUNTING = {
    # S vertices have I incidences with the N edges that they touch.
    "no-violator": Implication(
        reals="delta r S N I",
        hypotheses=["(<= 1 r delta)", "(>= S 0)", "(>= I (* delta S))", "(<= I (* r N))"],
        conclusion="(>= N S)",
    ),
}

BALL_GROWING = {
    # A ball of N vertices has L in the next layer, and the E edges touching it have I incidences.
    "edge-count": Implication(
        reals="delta r N L E I",
        hypotheses=[
            "(and (>= r 1) (> delta r) (>= N 1) (>= L 0))",
            "(<= (* (- r 1) (+ N L)) (* (- delta 1) N))",
            "(>= I (+ (* delta N) L))",
            "(<= I (* r E))",
        ],
        conclusion="(>= E (+ N L))",
    ),
    # The induction step of |ball x| > q^x while growing goes on; P stands for q^x.
    "growth": Implication(
        reals="q P N L",
        hypotheses=["(> q 1)", "(>= N P 1)", "(> (+ N L) (* q N))"],
        conclusion="(> (+ N L) (* q P))",
    ),
    "base": Implication(
        reals="delta r",
        hypotheses=["(> delta r 1)"],
        conclusion="(> (/ (- delta 1) (- r 1)) (/ delta r))",
    ),
}

GADGET_COUNTING = {
    # A block has δ nodes a side. They are matched by `inner` edges, and by the edge that enters
    # on one side or the edge that leaves on the other.
    "block": Implication(
        ints="delta inner enters leaves",
        hypotheses=["(>= delta 2)", "(= delta (+ inner enters))", "(= delta (+ inner leaves))"],
        conclusion="(= enters leaves)",
    ),
    # The induction step along a chain whose first edge is `first`.
    "chain": Implication(
        ints="delta first inner enters leaves",
        hypotheses=["(= first enters)", "(= delta (+ inner enters))", "(= delta (+ inner leaves))"],
        conclusion="(= first leaves)",
    ),
}

_EXTRACTIONS = "(and (>= Delta 1) (= k (div (- Delta 1) 2)) (= rest (- Delta (* 2 k))))"
COLOR_COUNT = {
    "even": Implication(
        ints="Delta k rest",
        hypotheses=[_EXTRACTIONS, "(= (mod Delta 2) 0)"],
        conclusion="(and (= rest 2) (= (+ (* 3 k) 3) (div (* 3 Delta) 2)))",
    ),
    "odd": Implication(
        ints="Delta k rest",
        hypotheses=[_EXTRACTIONS, "(= (mod Delta 2) 1)"],
        conclusion="(and (= rest 1) (= (+ (* 3 k) 1) (div (* 3 Delta) 2)))",
    ),
}

DISCREPANCY = {
    # A node of degree d has p full pairs, `breaks` of them broken, and perhaps one edge more.
    "breaks": Implication(
        reals="d b p breaks gap",
        hypotheses=[
            "(and (>= b 1) (<= 0 (* 2 p) d))",
            "(<= (* breaks b) (+ p b (- 1)))",
            "(<= gap (+ (* 2 breaks) 1))",
        ],
        conclusion="(<= gap (+ (/ d b) 3))",
    ),
    "odd-cycle": Implication(
        ints="before after bound",
        hypotheses=[
            "(and (>= bound 2) (<= (abs before) bound))",
            "(= after (ite (> before 0) (- before 2) (+ before 2)))",
        ],
        conclusion="(<= (abs after) bound)",
    ),
}

HALVING = {
    # Δ_i ≤ A + 5 with A = ((1+γ)/2)^i·Δ gives the same for i + 1.
    "recurrence": Implication(
        reals="gamma A now next",
        hypotheses=[
            "(and (< 0 gamma) (<= gamma 0.1) (>= A 0))",
            "(<= 0 now (+ A 5))",
            "(<= next (/ (+ now (* gamma now) 4) 2))",
        ],
        conclusion="(<= next (+ (* (/ (+ 1 gamma) 2) A) 5))",
    ),
    # P = (1+γ)^i ≤ 1 + 2γi gives the same for i + 1, while γi ≤ 1/2. No exponential is needed.
    "power": Implication(
        reals="gamma i P",
        hypotheses=[
            "(and (> gamma 0) (>= i 0) (<= (* gamma i) 0.5))",
            "(<= P (+ 1 (* 2 gamma i)))",
        ],
        conclusion="(<= (* P (+ 1 gamma)) (+ 1 (* 2 gamma (+ i 1))))",
    ),
    # There are `parts` = 2^h parts, each of degree at most D, and P = (1+γ)^h.
    "colors": Implication(
        reals="epsilon Delta parts gamma h P D",
        hypotheses=[
            "(and (< 0 epsilon) (<= epsilon 1) (>= Delta 1))",
            "(<= 1 parts (/ (* epsilon Delta) 15))",
            "(<= (* gamma h) (/ epsilon 20))",
            "(<= P (+ 1 (* 2 gamma h)))",
            "(<= (* parts D) (+ (* P Delta) (* 5 parts)))",
        ],
        conclusion="(<= (* parts 1.5 D) (* (+ 1.5 epsilon) Delta))",
    ),
}
