"""A claim may gain, lose and change checks, and its stored runs keep their meaning."""

import json
from dataclasses import replace

import pytest

from checkers.runs import RunError, recheck, verify
from tests.runs import toys
from tests.runs.test_recheck import MANIFEST, faults, forge

OLD = toys.CLAIMS["true"]


@pytest.fixture
def out(stage, tmp_path):
    verify(["true"], jobs=0, out=tmp_path / "run")
    return tmp_path / "run"


@pytest.fixture
def later(out, monkeypatch):
    """A later release: the sweep is wider, the proof is gone, and there is a new check."""

    def checks(settings):
        wider = toys.Numbers(name="sweep", scope="all numbers below 90", tens=9, revision=2)
        return [wider, toys.Numbers(name="new", scope="a few", tens=1)]

    monkeypatch.setitem(toys.CLAIMS, "true", replace(OLD, checks=checks, superseded=OLD.checks))
    monkeypatch.setattr("checkers.runs.directories.rechecking.fingerprint", lambda: "later")


def test_the_manifest_names_checks_and_versions(out):
    manifest = json.loads((out / MANIFEST).read_text())
    assert manifest["schema"] == 3
    assert manifest["checks"] == {"true": {"run": {"sweep": 1, "proof": 1}, "omitted": []}}
    assert {"canonaut", "dratify", "python-sat", "z3-solver"} <= manifest["versions"].keys()


def test_a_stored_run_is_rebuilt_as_it_was_and_says_what_it_lacks(out, later, capsys):
    from checkers.runs.presentation.receipt import print_recheck

    found = recheck(out, jobs=0)
    stored = json.loads((out / MANIFEST).read_text())["results"]
    assert (found.status, found.results.to_json()) == ("intact", stored)
    assert found.to_json()["lacking"] == [
        {"claim": "true", "check": "sweep", "revision": 2, "stored_revision": 1},
        {"claim": "true", "check": "new", "revision": 1, "stored_revision": None},
    ]
    print_recheck(found)
    assert "lacks these of today's checks: sweep in revision 2" in capsys.readouterr().out


@pytest.mark.parametrize(
    "only, ran",
    [
        ([], [("sweep", 2), ("new", 1)]),
        (["*"], [("sweep", 2), ("new", 1)]),
        (["sweep"], [("sweep", 2)]),
        (["proof"], [("proof", 1)]),
        (["pr*", "new"], [("new", 1), ("proof", 1)]),
    ],
)
def test_a_retired_name_still_selects_its_check(later, tmp_path, only, ran):
    results = verify(["true"], only=only, jobs=0, out=tmp_path / "again")
    assert [(check.name, check.revision) for check in results.claims[0].checks] == ran
    assert recheck(tmp_path / "again", jobs=0).results == results


def test_old_shards_do_not_cover_the_scope_of_a_new_revision(out, later):
    def promote(manifest, _):
        manifest["checks"]["true"]["run"]["sweep"] = 2
        manifest["results"]["claims"][0]["checks"][0].update(
            revision=2, scope="all numbers below 90"
        )

    forge(out, promote)
    assert MANIFEST in faults(out)


def hide(name):
    def change(manifest, records):
        claim = manifest["results"]["claims"][0]
        del manifest["checks"][claim["id"]]["run"][name]
        claim["checks"] = [check for check in claim["checks"] if check["name"] != name]
        records[:] = [record for record in records if record["check"] != name]

    return change


def test_a_check_cannot_be_left_out_unnoticed(out):
    forge(out, hide("sweep"))
    assert faults(out) == {MANIFEST: "leaves out the check sweep of true"}
    forge(out, lambda manifest, _: manifest.update(code="older"))
    assert [lack.check for lack in recheck(out, jobs=0).lacking] == ["sweep"]


def test_no_release_lacked_a_check_of_the_first(tmp_path):
    from checkers.runs import Settings

    verify(["hall-theorem"], Settings(max_vertices=2), jobs=0, out=(out := tmp_path / "run"))
    forge(out, hide("sweep"))
    forge(out, lambda manifest, _: manifest.update(code="older"))
    assert "leaves out the check sweep" in faults(out)[MANIFEST]


def test_an_unknown_revision_is_forged_or_later(out):
    forge(out, lambda manifest, _: manifest["checks"]["true"]["run"].update(sweep=7))
    assert "does not exist" in faults(out)[MANIFEST]
    forge(out, lambda manifest, _: manifest.update(code="later"))
    with pytest.raises(RunError, match="needs a later"):
        recheck(out, jobs=0)


@pytest.mark.parametrize(
    "change", [{"instances": -10}, {"cases": {"even": -1}}, {"cases": {"": "x"}}]
)
def test_a_ledger_holds_counts(out, change):
    forge(out, lambda _, records: records[-1].update(change))
    assert "ledger.jsonl" in faults(out)
