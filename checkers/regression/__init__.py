"""Regression checks: does our code still behave in every detail as it did?

They ask more than correctness: the very output, the exact rounds, the words of an error. So they
never refute a claim, and run only in the tests or when ``--check`` names them. A new test of
this kind belongs in tests/regression/.
"""

from dataclasses import replace

from checkers.framework.check import Check, Settings
from checkers.regression import charges, colorings, hypergraphs


def checks(claim_id: str, settings: Settings) -> list[Check]:
    found = [*hypergraphs.checks(claim_id), *colorings.checks(claim_id, settings)]
    if claim_id == "locality":
        found.append(charges.check(settings))
    return [replace(check, role="regression") for check in found]
