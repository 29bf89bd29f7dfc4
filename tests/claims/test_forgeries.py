"""No record refutes a true claim, whoever wrote it.

The records start from the witnesses of the twins, which lack just one hypothesis.
"""

import json
from random import Random

import pytest

from checkers.claims import CLAIMS
from checkers.framework.refutation import Refutation
from checkers.guards.twins import TwinCheck
from checkers.oracles.cnf import GOAL
from checkers.oracles.sat import solve
from checkers.runs import Settings, verify
from checkers.witnesses import extractions, induction

FORMULAS = {
    f"{claim_id}/{check.of.name}": check
    for claim_id, claim in CLAIMS.items()
    for check in claim.checks(Settings())
    if isinstance(check, TwinCheck) and isinstance(check.of, Refutation)
}
ODD = [None, True, False, "", "a", "1", [], {}, [[]], 0.5, float("nan"), -1, 10**30]


def near_misses(guard):
    for obligation in guard.of.obligations[:12]:
        f, twins = obligation.build(), guard.twins(obligation.name)
        decode = twins.decode or obligation.decode
        for dropped in dict.fromkeys([GOAL, *(twin.weakened for twin in twins.twins[:2])]):
            if model := solve(f.clauses(without=[dropped])).model:
                yield decode(f, model)
    if guard.of.name == "hard-clusters":  # a real counterexample, to the printed lemma
        printed = verify(["cluster-extension"], Settings(power=9), only=["hard-clusters"], jobs=0)
        yield from [printed.claims[0].counterexample] * 20


def everywhere(value, change):
    """Change all numbers below this place alike, as shifting all colors does."""
    if isinstance(value, dict):
        return {key: everywhere(part, change) for key, part in value.items()}
    if isinstance(value, list):
        return [everywhere(part, change) for part in value]
    return change(value) if type(value) is int else value


def mutated(value, random):
    if value and isinstance(value, dict | list) and random.random() < 0.8:
        copy = value.copy()
        key = random.choice(list(value) if isinstance(value, dict) else range(len(value)))
        if (draw := random.random()) < 0.1:
            del copy[key]
        elif draw < 0.25 and isinstance(value, list):
            copy.append(mutated(value[key], random) if draw < 0.2 else value[key])
        else:
            copy[key] = mutated(value[key], random)
        return copy
    shift = random.choice([-3, -1, -0.5, 0.0, 0.5, 1, 3])
    return random.choice(ODD) if random.random() < 0.2 else everywhere(value, lambda x: x + shift)


def test_every_formula_is_among_them():
    formulas = (c for claim in CLAIMS.values() for c in claim.checks(Settings()))
    assert sum(isinstance(check, Refutation) for check in formulas) == len(FORMULAS)


@pytest.mark.fault
@pytest.mark.parametrize("name", FORMULAS)
def test_no_mutated_record_replays(name):
    guard, random = FORMULAS[name], Random(0)
    records = json.loads(json.dumps(list(near_misses(guard))))
    for _ in range(600):
        record = random.choice(records)
        for _ in range(random.randint(1, 3)):
            record = mutated(record, random)
            assert not guard.of.replay("", record), record


def test_a_fractional_degree_is_no_counterexample():
    """No vertex has degree 3.5, so that no matching would have to take anything."""
    empty = {stage: [] for stage in ["M_Δ", "M_B", "second M_Δ", "second M_B", "M'"]}
    forged = {"delta": 3.5, "edges": [[0, 1], [0, 2], [0, 3]], "matchings": empty}
    assert list(extractions.violations(forged)) == [extractions.LEFT]
    assert not extractions.confirm(forged)


def test_other_colors_are_no_counterexample():
    turns = [{"head_degree": 3, "gets": [c], "blocked": []} for c in (4, 5, 6)]
    forged = {"step": "procedure", "turns": turns, "seen": [[3, 4], [3, 5], [3, 6]]}
    assert set(induction.violations(forged)) == set(induction.PATTERN.values())
    assert not induction.confirm(forged)
