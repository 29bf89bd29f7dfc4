"""Is a user's algorithm local? The audit of the claim ``locality``, on any algorithm."""

import json
import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import partial
from numbers import Real
from typing import Any

from checkers.audit import Algorithm, Audit, Leak
from checkers.conjectures.answers import posed_as
from checkers.conjectures.functions import (
    FAILURES,
    as_predicate,
    name_of,
    private,
    raised,
    require_arguments,
)
from checkers.conjectures.locality.inputs import given_inputs, hard_inputs
from checkers.conjectures.locality.outputs import PHASE, TakingIds, phases_of
from checkers.conjectures.result import SearchError, SearchResult, require_integer
from checkers.conjectures.trials.algorithms import family_of
from checkers.engine.progress import observed
from checkers.families.perturbations import all_changes_of
from checkers.families.records import to_json
from checkers.oracles import validators
from checkers.problems.own import Problem
from verified_hall import HypothesisError

STEERING = 10  # attempts, for each of the trials that an input gets


@dataclass(frozen=True)
class LocalityResult(SearchResult):
    """The outcome of an audit. ``instances`` counts the pairs of inputs that were compared."""

    rounds: int | None = None  # allowed on the pair where a change traveled farthest
    influence: float | None = None  # the rounds that this change needs; infinite across components
    inputs: tuple[tuple[Any, dict[Any, int]], ...] = ()  # if refuted, two pairs (instance, ids)
    vertex: Any = None  # whose view is the same in both
    outputs: tuple[Any, ...] = ()  # what it outputs in each

    def __str__(self) -> str:
        lines = ["no leak found" if self else f"{self.verdict}: {self.reason}"]
        lines += [f"scope: {self.scope}", f"compared: {self.instances:,} pairs of inputs"]
        if self.influence is not None:
            lines.append(f"farthest influence: {self.influence} of {self.rounds} rounds")
        return "\n".join(lines)

    def to_json(self) -> dict[str, Any]:
        inputs = [to_json(graph) | {"ids": [*map(list, ids.items())]} for graph, ids in self.inputs]
        outputs = [[*map(list, o.items())] if isinstance(o, dict) else o for o in self.outputs]
        outputs = json.loads(json.dumps(outputs, default=repr))  # a label may be anything
        influence = None if self.influence == math.inf else self.influence
        return super().to_json() | {"inputs": inputs, "outputs": outputs, "influence": influence}


@observed("check_locality")
def check_locality(
    algorithm: Callable[..., Any],
    problem: str | Problem,
    rounds: float | Callable[[Any], float],
    *,
    instances: Iterable[Any] | None = None,
    where: Callable[[Any], bool] | None = None,
    trials: int = 36,
    seed: int = 0,
) -> LocalityResult:
    """Look for two inputs on which a vertex has the same view after ``rounds``, and not one output.

    ``algorithm(instance, ids)`` returns a solution as for `check_algorithm`, which is compared and
    not validated. ``rounds`` is a number or a function of the instance. Each of the ``instances``,
    which may be a pair (instance, ids), is compared with ``trials`` perturbations that satisfy
    ``where``. By default they are long thin ones, grown until they outrun the rounds. Then
    the change that came closest to a leak is steered on. "holds" means that no leak was found.

    >>> from verified_hall import saturate
    >>> check_locality(lambda graph, ids: saturate(graph), "matching", rounds=20).verdict
    'refuted'
    """
    if problem == "hall-graph":
        raise SearchError("cannot audit problem 'hall-graph', whose answer is for one vertex")
    posed, family = posed_as(problem), family_of(problem)
    trials = require_integer("trials", trials, 1, 10**9)
    seed = require_integer("seed", seed, -(2**64), 2**64)
    taking_ids = TakingIds(algorithm)
    allowed, wanted = _as_bound(rounds), as_predicate(where) if where else None

    def hypothesis(instance: Any) -> bool:
        if family == "three-graphs" and any(validators.three_graph(instance)):
            return False
        return wanted is None or wanted(instance)

    audit = Audit(partial(phases_of, taking_ids, posed, allowed), hypothesis, all_changes_of)
    if instances is None:
        generator, kind, inputs = "built-in", "long thin", hard_inputs(posed, allowed, hypothesis)
    else:
        generator = kind = "given"
        inputs = given_inputs(posed.name, family == "hypergraphs", instances)
    compared, leaky = 0, "an input that the search has altered"
    for name, given in inputs:
        pairs = audit.pairs
        if hypothesis(given.instance):
            audit.examine(given, trials, seed + compared)
        if audit.pairs > pairs:
            compared += 1
        if audit.leak:
            leaky = name
            break
    sampled, tested = audit.pairs, audit.beyond(PHASE)
    if tested:
        audit.steer(STEERING * trials, seed)
    scope = (
        f"sampling, with up to {trials} perturbations of each of {compared} {kind} inputs, "
        f"{audit.pairs - sampled} steered ones and seed {seed}; "
        "solutions are compared, not validated"
    )
    result = LocalityResult("holds", scope, audit.pairs, audit.pairs, False, generator)
    if audit.found:
        found = audit.leak.influence if audit.leak else audit.farthest(PHASE)
        result = replace(result, rounds=found.rounds, influence=found.needed)
    if leak := audit.leak:
        _require_deterministic(algorithm, audit.algorithm, leak)
        return replace(
            result,
            verdict="refuted",
            reason=f"on {leaky}, {leak}",
            counterexample=leak.inputs[0].instance,
            inputs=tuple((given.instance, taking_ids.ids(given)) for given in leak.inputs),
            vertex=leak.influence.vertex,
            outputs=leak.influence.outputs,
        )
    if not audit.pairs:
        reason = (
            "nothing was compared, which takes an input longer than the rounds and a perturbation "
            "of it that both meet the hypothesis and have a solution"
        )
        return replace(result, verdict="inconclusive", reason=reason)
    if not tested:
        reason = "no output lay beyond the rounds, so nothing was tested; give longer instances"
        return replace(result, verdict="inconclusive", reason=reason)
    return result


def _require_deterministic(algorithm: Callable[..., Any], run: Algorithm, leak: Leak) -> None:
    """Fresh coins change outputs everywhere, which says nothing about locality."""
    for given, output in zip(leak.inputs, leak.influence.outputs, strict=True):
        again = run(given)
        at_vertex = [phase.outputs[leak.influence.vertex] for phase in again]
        if at_vertex != [output] or run(given) != again:  # one vertex may agree by chance
            advice = "derive its coins from a fixed seed and the ids"
            raise SearchError(f"{name_of(algorithm)} gives two outputs on one input; {advice}")


def _as_bound(rounds: Any) -> Callable[[Any], int | None]:
    """The bound is None on an instance that ``rounds`` refuses."""

    def bound(instance: Any) -> int | None:
        try:
            value = rounds(private(instance)) if callable(rounds) else rounds
        except HypothesisError:
            return None
        except FAILURES as error:
            raise SearchError(raised(rounds, error)) from error
        if not isinstance(value, Real) or not 0 <= float(value) < math.inf:
            raise SearchError(f"rounds must be a non-negative number, not {value!r:.80}")
        return math.floor(float(value))

    if callable(rounds):
        require_arguments(rounds, "instance")
    else:
        bound(None)
    return bound
