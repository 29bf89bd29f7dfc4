"""A user's file of claims gets all that ours get."""

import shutil

import pytest

from checkers.engine.versions import ROOT
from checkers.runs import RunError, Settings, recheck, verify

HEAD = "from checkers.claims import *\ndel CLAIMS\n"
ONE = "CLAIM = Claim({!r}, '', '', lambda s: {})\n"
SAMPLE = "[sampled('one', [dict], judge={}, cost=0)]"
FORMULAS = "[Refutation(name='formulas', scope='some', obligations={})]"


@pytest.fixture
def file(tmp_path):
    return shutil.copy(ROOT / "docs" / "examples" / "my_claims.py", tmp_path)


def test_they_run_in_workers_leave_evidence_and_recheck(invoke, file, tmp_path):
    out = tmp_path / "run"
    result = invoke("verify", "--claims", file, "--jobs", 1, "--out", out, "--json")
    verdicts = {claim["id"]: claim["verdict"] for claim in result.data["claims"]}
    assert verdicts == {"regular": "holds", "almost": "refuted", "at-most-one": "holds"}
    assert (out / "at-most-one" / "formula.5.drat").exists()
    assert "<svg" in (out / "report.html").read_text()
    again = invoke("recheck", out, "--claims", file, "--jobs", 1, "--json")
    assert (again.exit_code, again.data["other_code"]) == (0, False)
    assert again.data["claims"] == result.data["claims"]


def test_recheck_runs_no_code_unless_it_is_told_to(invoke, tmp_path):
    (file := tmp_path / "loud.py").write_text(
        f"{HEAD}open({str(tmp_path / 'ran')!r}, 'w').close()\n"
        + ONE.format("c", SAMPLE.format("lambda _: []"))
    )
    verify(claims=file, jobs=0, out=tmp_path / "run")
    (tmp_path / "ran").unlink()
    result = invoke("recheck", tmp_path / "run")
    assert result.exit_code == 2 and "--claims" in result.stderr
    assert not (tmp_path / "ran").exists()
    assert "loud" not in (tmp_path / "run" / "manifest.json").read_text()


def test_they_mix_with_ours_and_are_listed(invoke, file):
    results = verify(["regular", "hall-theorem"], Settings(max_vertices=3), claims=file, jobs=0)
    assert [claim.verdict for claim in results.claims] == ["holds", "holds"]
    assert "almost  (Conjecture 2)" in invoke("claims", "--claims", file).stdout


@pytest.mark.parametrize("edited", ["mine.py", "beside_mine.py"])
def test_a_run_resumes_only_with_the_same_file_and_its_neighbors(spawn, tmp_path, edited):
    (tmp_path / "beside_mine.py").write_text("print('hello')\ndef judge(_): return []\n")
    (file := tmp_path / "mine.py").write_text(
        f"{HEAD}from beside_mine import judge\n" + ONE.format("c", SAMPLE.format("judge"))
    )
    command = "-m", "checkers", "verify", "--claims", file, "--out", tmp_path / "run", "--json"
    assert spawn(*command, "--jobs", 1).communicate()[0].startswith("{")
    assert "Resuming" in spawn(*command).communicate()[1]
    with (tmp_path / edited).open("a") as source:
        source.write("# edited\n")
    assert "another file of claims" in spawn(*command).communicate()[1]


@pytest.mark.parametrize(
    "text, message",
    [
        ("x = (\n", "bad.py:3: SyntaxError"),
        ("\n1 / 0\n", "bad.py:4: ZeroDivisionError"),
        ("raise SystemExit(0)\n", "bad.py:3: SystemExit"),
        ("", "must set CLAIM"),
        (ONE.format("../up", "[]"), "is not made of letters"),
        (ONE.format("hso", "[]"), "already is a claim hso"),
        (ONE.format("c", "s.nothing"), "bad.py:3: AttributeError"),
        (ONE.format("c", "__import__('sys').exit(0)"), "bad.py:3: SystemExit"),
        (ONE.format("c", FORMULAS.format("[Obligation('a', Formula)] * 2")), "2 obligations named"),
        (ONE.format("c", "[1]"), "needs checks"),
        (ONE.format("c", SAMPLE.format("print") + " * 2"), "two checks named samples"),
    ],
)
def test_a_bad_file_is_named_with_its_line(invoke, tmp_path, text, message):
    (file := tmp_path / "bad.py").write_text(HEAD + text)
    result = invoke("verify", "--claims", file)
    assert result.exit_code == 2 and message in result.stderr


@pytest.mark.parametrize(
    "body, error", [("1/0", "ZeroDivisionError"), ("__import__('sys').exit(0)", "SystemExit")]
)
def test_a_judge_that_raises_is_inconclusive_and_named(tmp_path, body, error):
    claim = ONE.format("c", SAMPLE.format(f"lambda _: {body}"))
    (file := tmp_path / "bad.py").write_text(HEAD + claim)
    [check] = verify(claims=file, jobs=0).claims[0].checks
    assert check.verdict == "inconclusive" and f"bad.py:3: {error}" in check.reason


def test_another_file_cannot_stand_in(file, tmp_path):
    verify(["at-most-one"], claims=file, jobs=0, out=tmp_path / "run")
    (other := tmp_path / "other.py").write_text(HEAD + ONE.format("c", "[]"))
    with pytest.raises(RunError, match="does not define"):
        recheck(tmp_path / "run", claims=other, jobs=0)
