"""A verdict says exactly what was checked."""

import re
from dataclasses import replace

import pytest

from checkers.claims import CLAIMS
from checkers.engine.versions import ROOT
from checkers.families import hypergraphs
from checkers.framework.errata import ERRATA
from checkers.runs import Settings, recheck, results, verify
from checkers.runs.planning.plan import make_plan
from checkers.runs.presentation import summary, wording
from checkers.runs.presentation.table import print_results
from tests.runs import toys


def test_all_claims_fit_one_screen(monkeypatch, capsys):
    """Every check is taken to hold on many instances, so that none has to run."""
    plan, conclude = make_plan((), Settings(), ()), results._conclude

    def held(step, tally):
        counts = {} if step.check.certified else {"instances": 99_999, "relevant": 9_999}
        return replace(conclude(step, tally), verdict="holds", **counts)

    monkeypatch.setattr(results, "_conclude", held)
    monkeypatch.setenv("COLUMNS", "80")
    print_results(results.conclude(plan, {step: results.Tally() for step in plan.steps}), False)
    lines = capsys.readouterr().out.splitlines()
    assert len(lines) <= 50 and max(map(len, lines)) <= 80
    assert sorted(line.split()[0] for line in lines if " holds " in line) == sorted(CLAIMS)
    assert "`make proofs` checks" in " ".join(lines)
    assert re.fullmatch(r"cluster-extension +holds +SAT, all up to a size +statement +1", lines[2])
    assert not any("refuted" in line for line in lines)
    n = len(CLAIMS)
    assert lines[-1] == f"{n} claims: {n} hold (repaired statements, profile quick)."


@pytest.mark.parametrize(("power", "row"), [(10, ("holds", "statement")), (9, ("refuted", ""))])
def test_a_refuted_claim_is_not_marked_as_proved(power, row):
    found = verify(["cluster-extension"], Settings(power=power), only=["hard-clusters"], jobs=0)
    assert [(r.verdict, r.coq) for r in summary.sections(found)[""]] == [row]


@pytest.mark.parametrize(
    ("claim", "check", "mark", "meaning"),
    [
        ("hall-theorem", "sweep", "statement", "proves this statement."),
        ("three-coloring", "sweep", "algorithm", "consistent with some run of algorithm 𝒜"),
        ("edge-coloring", "sweep", "bound", "proves this bound, by another algorithm"),
        ("weak-splitting", "tight", "bound", "proves this bound, by another algorithm"),
        ("sharp-radius", "formula", "in part", "That towers attain R* remains on paper"),
    ],
)
def test_the_coq_mark_says_what_is_proved(capsys, tmp_path, claim, check, mark, meaning):
    found = verify([claim], Settings(max_vertices=2), only=[check], jobs=0, out=tmp_path / "run")
    assert [row.coq for rows in summary.sections(found).values() for row in rows] == [mark]
    assert found.to_json()["claims"][0]["coq"] == CLAIMS[claim].coq
    print_results(found, verbose=True)
    report = (tmp_path / "run" / "report.html").read_text(encoding="utf-8")
    assert meaning in " ".join(capsys.readouterr().out.split())
    assert meaning in report and f"<td>{mark}</td>" in report


def test_a_user_keeps_an_id_that_a_later_claim_of_ours_took(tmp_path):
    file = tmp_path / "mine.py"
    file.write_text(
        "from checkers.claims import Claim, sampled\n"
        "check = sampled('one', [dict], judge=lambda _: [], cost=0)\n"
        "CLAIM = Claim('optimality', 'Mine', 'It is optimal.', lambda _: [check])\n"
    )
    found = verify(claims=file, jobs=0, out=tmp_path / "run")
    assert [(claim.result, claim.verdict) for claim in found.claims] == [("Mine", "holds")]
    assert not wording.is_ours(found) and not found.claims[0].errata
    assert recheck(tmp_path / "run", claims=file, jobs=0).status == "intact"


def test_details_appear_on_request_and_for_what_does_not_hold(invoke, stage, monkeypatch):
    monkeypatch.delitem(toys.CLAIMS, "huge")
    brief = invoke("verify", "--jobs", 1).stdout
    assert "17 is bad" in brief and "the scope is empty" in brief and "below 60" not in brief
    assert "below 60" in invoke("verify", "--jobs", 1, "--verbose").stdout


def test_counts_and_steps_are_called_what_they_are(invoke, tmp_path):
    flags = "--check", "sweep", "--check", "counting", "--max-vertices", 2, "--max-edges", 2
    table = invoke("verify", "hso-exists", *flags, "--jobs", 1, "--out", tmp_path / "run").stdout
    report = (tmp_path / "run" / "report.html").read_text()
    # Of the 10 hypergraphs, δ ≥ r ≥ 1 holds for one or two loops, a loop each, and a double edge.
    assert "4 of 10" in table and "4 of 10" in report
    assert "+ counting" in table and "covers all sizes" not in table
    assert ">proof step<" in report and ">all sizes<" not in report
    assert report.index("strongest evidence") < report.index("<h2")


def test_a_setting_that_misses_a_check_is_named(invoke, stage):
    flags = "--max-vertices", 6, "--power", 9, "--jobs", 1
    table = invoke("verify", "true", *flags).stdout
    assert "--max-vertices does not reach true (proof)." in table
    assert "--power does not reach true (any check)." in table
    checks = invoke("verify", "true", *flags, "--json").data["claims"][0]["checks"]
    assert [check["unapplied"] for check in checks] == [["power"], ["max_vertices", "power"]]


def test_a_printed_statement_that_is_not_checked_is_named(invoke):
    flags = "--as-published", "--check", "sweep", "--max-vertices", 1, "--jobs", 1
    assert "Not checked as printed: erratum 8" in invoke("verify", "weak-splitting", *flags).stdout


def test_every_erratum_is_checked_as_printed_or_says_why_not():
    for number, erratum in ERRATA.items():
        for claim in erratum.claims:
            tried = {check.erratum for check in CLAIMS[claim].checks(Settings(as_published=True))}
            assert (number in tried) != bool(erratum.uncheckable), (number, claim)


def test_the_errata_page_gives_the_same_severities():
    page = (ROOT / "proofs_notes" / "errata.md").read_text(encoding="utf-8")
    found = re.findall(r"^## (\d+)\. .*\n\n\*\*Severity\.\*\* ([\w ]+)", page, re.MULTILINE)
    assert {int(n): s.lower() for n, s in found} == {n: e.severity for n, e in ERRATA.items()}


@pytest.mark.parametrize(
    "settings, verdict",
    [({}, "inconclusive"), ({"power": 9}, "inconclusive"), ({"max_vertices": 2}, "holds")],
)
def test_a_case_that_a_profile_never_reaches_is_doubt(stage, monkeypatch, settings, verdict):
    def checks(settings):
        return [replace(toys._true(settings)[0], cases=("even", "negative"))]

    monkeypatch.setitem(toys.CLAIMS, "true", replace(toys.CLAIMS["true"], checks=checks))
    [check] = verify(["true"], Settings(**settings), jobs=0).claims[0].checks
    assert (check.verdict, "'negative'" in check.reason) == (verdict, verdict != "holds")


@pytest.mark.parametrize("more", [[], ["--timeout", 5]])
def test_a_million_sizes_are_refused_without_building_them(invoke, monkeypatch, more):
    built, family = [], hypergraphs.Family
    monkeypatch.setattr(hypergraphs, "Family", lambda *given: built.append(1) or family(*given))
    result = invoke("verify", "--max-vertices", 1000, "--max-edges", 1000, *more)
    assert (result.exit_code, result.stdout) == (2, "") and "Lower the bounds" in result.stderr
    assert len(built) < 100


@pytest.mark.parametrize("power", [None, 9])
def test_the_summary_says_when_a_flag_undoes_a_repair(capsys, power):
    settings = Settings(max_vertices=2, power=power)
    print_results(verify(["three-coloring"], settings, only=["sweep"], jobs=0), verbose=False)
    assert ("--power 9 overrides the power in erratum 1." in capsys.readouterr().out) == bool(power)


def test_a_bound_that_suits_the_sweeps_keeps_every_check_within_reach():
    plan = make_plan((), Settings(max_vertices=6, max_edges=6), ())
    assert max(step.size[1] for step in plan.steps) < 60  # estimated, not timed
