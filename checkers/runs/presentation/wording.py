"""Phrases that the table and the report share."""

import json
from collections import Counter

from checkers.engine.amounts import plural
from checkers.framework.check import UNSATISFIABLE, Claim, Proved
from checkers.runs.planning.catalog import our_claim
from checkers.runs.planning.steps import overrides
from checkers.runs.results import CheckResult, ClaimResult, Results

EVIDENCE = {
    "certificate": "certificate",
    "counterexample": "counterexample",
    "record": "can only be run again",
    "none": "none",
}
CASES = {UNSATISFIABLE: "formulas shown unsatisfiable"}  # "refuted" is kept for verdicts
PROVED: dict[Proved, str] = {
    "statement": "this statement",
    "algorithm": "this algorithm, with simpler subroutines",
    "bound": "this bound, by another algorithm or argument",
    "in part": "this claim in part",
}


def is_ours(results: Results) -> bool:
    """Are these the claims that come with verified-hall, and none of a user's?"""
    return all(our_claim(claim.id, claim.result) for claim in results.claims)


def coq_sentence(claim: Claim) -> str:
    """Say what the Coq theorem of a claim proves, if it has one."""
    if not claim.coq:
        return ""
    return f"Coq's {claim.coq} proves {PROVED[claim.coq_proves]}. {claim.coq_remark}".strip()


def request(results: Results) -> str:
    """Say what was asked for."""
    settings, words = results.settings, []
    if settings.as_published:
        words.append("statements as published")
    elif is_ours(results):
        words.append("repaired statements")
    words.append(f"profile {settings.profile}")
    for name in overrides(settings):
        words.append(f"{name.replace('_', ' ')} {getattr(settings, name)}")
    if results.only:
        words.append(f"only checks named {' or '.join(results.only)}")
    return ", ".join(words)


def folded(results: Results, claim: ClaimResult) -> tuple[list[CheckResult], list[CheckResult]]:
    """Return the checks to show, and the guards that hold, which share a line.

    Checks that were selected by name are all shown.
    """
    if results.only:
        return list(claim.checks), []
    quiet = [c for c in claim.checks if c.role == "guard" and c.verdict == "holds"]
    return [check for check in claim.checks if check not in quiet], quiet


def summary(results: Results) -> str:
    """Count the claims by verdict."""
    counts = Counter(claim.verdict for claim in results.claims)
    verdicts = ", ".join(f"{count} {verdict}" for verdict, count in sorted(counts.items()))
    if counts["holds"] > 1:
        verdicts = verdicts.replace("holds", "hold")
    return f"{plural(len(results.claims), 'claim')}: {verdicts}"


def scope(check: CheckResult) -> str:
    """Return the scope of a check, with the source of its instances."""
    sources = []
    if check.generator:
        sources.append(f"{check.generator} generator")
    if check.seed is not None:
        sources.append(f"seed {check.seed}")
    text = f"{check.scope} ({', '.join(sources)})" if sources else check.scope
    return text if check.role == "evidence" else f"{check.role}: {text}"


def instances(check: CheckResult) -> str:
    """Count the instances, and first those that meet the hypothesis if some do not."""
    if check.instances is None:
        return "-"
    some = check.relevant is not None and check.relevant != check.instances
    return f"{check.relevant:,} of {check.instances:,}" if some else f"{check.instances:,}"


def reach(check: CheckResult) -> str:
    """Label a check that is one step of a proof, or that has no bound on size."""
    if check.step:
        return "proof step"
    return "all sizes" if check.all_sizes else ""


def cases(check: CheckResult) -> str:
    return "; ".join(f"{CASES.get(case, case)}: {count:,}" for case, count in check.cases.items())


def value(datum: object) -> str:
    """Write a finding or a part of a counterexample, so that lines break between list items.

    >>> value([[1, 2], [2, 3]])
    '[[1,2], [2,3]]'
    """
    if isinstance(datum, list):
        items = (json.dumps(item, ensure_ascii=False, separators=(",", ":")) for item in datum)
        return f"[{', '.join(items)}]"
    return datum if isinstance(datum, str) else json.dumps(datum, ensure_ascii=False)
