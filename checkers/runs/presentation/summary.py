"""The summary that the terminal and the report share: a row a claim, and what limits it."""

from typing import NamedTuple

from checkers.engine.amounts import plural
from checkers.framework.errata import ERRATA, Erratum
from checkers.runs.planning.catalog import our_claim
from checkers.runs.planning.steps import overrides
from checkers.runs.presentation import wording
from checkers.runs.results import CheckResult, ClaimResult, Results

POWER_ERRATUM = 1  # which chooses the power of G that the clusters come from


class Row(NamedTuple):
    claim: str
    verdict: str
    evidence: str
    coq: str
    errata: str


HEADER = Row("claim", "verdict", "strongest evidence", "Coq", "errata")
BEYOND = "Beyond the paper"  # begins the ``result`` of a claim that is our own


def sections(results: Results) -> dict[str, list[Row]]:
    """Return the rows under their headings. The first rows have none."""
    rows: dict[str, list[Row]] = {"": []}
    for claim in results.claims:
        row = Row(
            claim=claim.id,
            verdict=claim.verdict,
            evidence=_evidence(claim),
            coq=_coq_mark(results, claim),
            errata=", ".join(map(str, claim.errata)),
        )
        rows.setdefault(_heading(results, claim), []).append(row)
    return rows


def _is_ours(claim: ClaimResult) -> bool:
    return our_claim(claim.id, claim.result) is not None


def _heading(results: Results, claim: ClaimResult) -> str:
    if _is_ours(claim):
        return f"{BEYOND}:" if claim.result.startswith(BEYOND) else ""
    return "Your claims:" if any(map(_is_ours, results.claims)) else ""


def _coq_mark(results: Results, claim: ClaimResult) -> str:
    """Say what Coq proves. That is never a refuted claim, nor one without its repairs."""
    as_printed = results.settings.as_published and claim.errata
    if not claim.coq or as_printed or claim.verdict == "refuted":
        return ""
    ours = our_claim(claim.id, claim.result)
    return ours.coq_proves if ours else "statement"


def coq_note(results: Results) -> str:
    """Explain the marks that occur in the column "Coq"."""
    marks = {_coq_mark(results, claim) for claim in results.claims}
    meanings = [meaning for mark, meaning in wording.PROVED.items() if mark in marks]
    if not meanings:
        return ""
    proved = "; or ".join(meanings)
    return f"For all sizes, Coq proves {proved}. `make proofs` checks that, not this run."


def coq_sentence(results: Results, claim: ClaimResult) -> str:
    """Name the theorem behind the mark of one of our claims, and say how the two differ."""
    ours = our_claim(claim.id, claim.result)
    return wording.coq_sentence(ours) if ours and _coq_mark(results, claim) else ""


def errata(results: Results) -> dict[int, Erratum]:
    return {n: ERRATA[n] for n in sorted({n for claim in results.claims for n in claim.errata})}


def errata_heading(results: Results) -> str:
    if results.settings.as_published:
        return "The errata of these claims (proofs_notes/errata.md):"
    return "Errata (proofs_notes/errata.md); the verdicts are on the repaired statements:"


def caveats(results: Results) -> list[str]:
    """Say what was asked for, and was not or could not be checked."""
    lines = []
    for name in overrides(results.settings):
        texts = [_missed(claim, name) for claim in results.claims]
        if missed := [text for text in texts if text]:
            lines.append(f"--{name.replace('_', '-')} does not reach {'; '.join(missed)}.")
    power = results.settings.power
    if power is not None and POWER_ERRATUM in errata(results):
        lines.append(f"--power {power} overrides the power in erratum {POWER_ERRATUM}.")
    for number, erratum in ERRATA.items():
        if ids := [claim.id for claim in results.claims if number in claim.unchecked_errata]:
            why = erratum.uncheckable or "no check in this run takes the printed form"
            lines.append(f"Not checked as printed: erratum {number} in {', '.join(ids)}, as {why}.")
    return lines


def _missed(claim: ClaimResult, setting: str) -> str:
    """Name the checks of a claim that a setting does not reach, by the shorter of two lists."""
    missed = [check.name for check in claim.checks if setting in check.unapplied]
    reached = [check.name for check in claim.checks if setting not in check.unapplied]
    if not missed:
        return ""
    if not reached:
        return f"{claim.id} (any check)"
    if len(reached) < len(missed):
        return f"{claim.id} (any check but {', '.join(reached)})"
    return f"{claim.id} ({', '.join(missed)})"


def _evidence(claim: ClaimResult) -> str:
    check = next((check for check in claim.checks if check.name == claim.strongest), None)
    if claim.verdict == "inconclusive" or check is None:
        text = "none"
    elif claim.verdict == "refuted":
        text = f"counterexample from {check.name}"
    else:
        text = _support(check, ours=_is_ours(claim))
    ran, omitted = len(claim.checks), len(claim.omitted_checks)
    return f"{text} (PARTIAL: {ran} of {ran + omitted} checks)" if omitted else text


def _support(check: CheckResult, ours: bool) -> str:
    method = {"sat": "SAT", "smt": "SMT", "fixpoint": "induction"}.get(check.method, check.method)
    if check.role != "evidence":
        return f"none, only a {check.role} check"
    if check.step:
        return f"{method}, one proof step"
    if check.all_sizes:
        return f"{method}, all sizes"
    if check.instances is None:
        return f"{method}, all up to a size" if ours else f"{method}, all instances in its scope"
    if check.relevant != check.instances:
        return f"{method}, {wording.instances(check)}"
    return f"{method}, {plural(check.instances, 'instance')}"
