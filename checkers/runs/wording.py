"""Phrases that the table and the report share."""

import json
from collections import Counter

from checkers.claims.kinds.check import Settings
from checkers.runs.results import CheckResult, Results

EVIDENCE = {
    "certificate": "certificate",
    "counterexample": "counterexample",
    "record": "can only be run again",
    "none": "none",
}


def request(settings: Settings, only: list[str]) -> str:
    """Say what was asked for.

    >>> request(Settings(max_vertices=6, as_published=True), ["sw*"])
    'statements as published, profile quick, max vertices 6, only checks named sw*'
    """
    words = ["statements as published" if settings.as_published else "repaired statements"]
    words.append(f"profile {settings.profile}")
    for name in "max_vertices", "max_edges", "power", "threshold":
        if getattr(settings, name) != getattr(Settings, name):
            words.append(f"{name.replace('_', ' ')} {getattr(settings, name)}")
    if only:
        words.append(f"only checks named {' or '.join(only)}")
    return ", ".join(words)


def summary(results: Results) -> str:
    """Count the claims by verdict."""
    counts = Counter(claim.verdict for claim in results.claims)
    verdicts = ", ".join(f"{count} {verdict}" for verdict, count in sorted(counts.items()))
    if counts["holds"] > 1:
        verdicts = verdicts.replace("holds", "hold")
    return f"{plural(len(results.claims), 'claim')}: {verdicts}"


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def scope(check: CheckResult) -> str:
    """Return the scope of a check, with the source of its instances."""
    sources = [f"{check.generator} generator"] if check.generator else []
    sources += [] if check.seed is None else [f"seed {check.seed}"]
    return f"{check.scope} ({', '.join(sources)})" if sources else check.scope


def instances(check: CheckResult) -> str:
    return "-" if check.instances is None else f"{check.instances:,}"


def cases(check: CheckResult) -> str:
    return "; ".join(f"{case}: {count:,}" for case, count in check.cases.items())


def value(datum: object) -> str:
    """Write a finding or a part of a counterexample, so that lines break between list items.

    >>> value([[1, 2], [2, 3]])
    '[[1,2], [2,3]]'
    """
    if isinstance(datum, list):
        items = (json.dumps(item, ensure_ascii=False, separators=(",", ":")) for item in datum)
        return f"[{', '.join(items)}]"
    return datum if isinstance(datum, str) else json.dumps(datum, ensure_ascii=False)
