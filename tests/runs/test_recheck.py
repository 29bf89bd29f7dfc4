import json
import os
from html.parser import HTMLParser

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from checkers.engine import ledger, worker
from checkers.engine.errors import Failure
from checkers.runs import RunError, Settings, recheck, verify
from checkers.runs.directories import layout
from tests.runs import toys

CNF, PROOF, EXAMPLE = "true/proof-1.cnf", "true/proof-1.drat", "false/late-1.counterexample.json"
MANIFEST, LEDGER, REPORT = "manifest.json", "ledger.jsonl", "report.html"


@pytest.fixture
def out(stage, tmp_path, monkeypatch):
    monkeypatch.setattr("checkers.pictures.counterexample_svg", lambda _: None)  # for speed
    verify(["true", "false"], jobs=0, out=tmp_path / "run")
    return tmp_path / "run"


def forge(out, change=lambda manifest, records: None):
    """Change the manifest or the ledger, and bring every hash and checksum up to date."""
    manifest = json.loads((out / MANIFEST).read_text())
    records = [json.loads(line) for line in (out / LEDGER).read_text().splitlines()]
    change(manifest, records)

    def rehash(folder, names):
        return {n: layout.file_hash(folder / n) for n in names if (folder / n).is_file()}

    for record in records:
        record["files"] = rehash(out / record["claim"], record["files"])
        record["run"] = ledger.digest(layout.identity(manifest))
    (out / LEDGER).write_text("".join(json.dumps(ledger.with_checksum(r)) + "\n" for r in records))
    manifest["files"] = rehash(out, manifest["files"])
    (out / MANIFEST).write_text(json.dumps(ledger.with_checksum(manifest)))


def faults(out):
    result = recheck(out, jobs=0)
    assert (result.status, result.results) == ("tampered", None)
    return dict(result.faults)


def sweep(manifest):
    return manifest["results"]["claims"][0]["checks"][0]


def test_an_intact_directory_says_what_is_certified(invoke, out):
    before = toys.ran()
    result = invoke("recheck", out)
    assert result.exit_code == 0 and toys.ran() == before
    certified, refuted, recorded, end = result.stdout.split("\n\n")
    assert certified.startswith("Certified") and "true, proof" in certified
    assert "replayed" in refuted and "false, late" in refuted
    assert "can only be run again" in recorded and "true, sweep" in recorded
    assert "1 refuted" in end and "intact" in end


def test_the_command_names_a_fault_and_exits_1(invoke, out):
    (out / CNF).write_text("p cnf 1 1\n0\n")
    forge(out)
    (out / "\x1b[2J[red]").touch()
    result = invoke("recheck", out)
    assert result.exit_code == 1 and "Certified" not in result.stdout
    assert f"{CNF}: is not what" in result.stdout and r"\x1b[2J[red]: does not" in result.stdout
    data = invoke("recheck", out, "--json").data
    assert (data["status"], data["claims"], data["faults"][1]["file"]) == ("tampered", [], CNF)


def test_an_unfinished_run_exits_3_and_a_partial_one_says_so(invoke, stage, tmp_path):
    (stage / "raise-sweep-1").touch()
    verify(["true"], only=["sweep"], jobs=0, out=tmp_path / "run")
    result = invoke("recheck", tmp_path / "run")
    assert result.exit_code == 3 and "1 of 6 shards are unfinished" in result.stdout
    assert "PARTIAL: true was run without proof" in result.stdout
    assert "not run: proof" in (tmp_path / "run" / REPORT).read_text()


def test_what_is_no_run_directory_is_bad_input(invoke, tmp_path):
    assert invoke("recheck", tmp_path).exit_code == invoke("recheck", tmp_path / "x").exit_code == 2


def test_a_later_format_is_not_called_tampered(out):
    forge(out, lambda manifest, _: manifest.update(schema=layout.VERSION + 1))
    with pytest.raises(RunError, match="later version"):
        recheck(out)


def test_other_code_can_recheck(out):
    forge(out, lambda manifest, _: manifest.update(code="older"))
    result = recheck(out, jobs=0)
    assert (result.status, result.other_code) == ("intact", True)


def test_a_real_formula_and_proof_cannot_be_forged(invoke, tmp_path):
    out = tmp_path / "run"
    verify(["gadget-matching"], only=["block"], jobs=0, out=out)
    assert invoke("recheck", out).exit_code == 0
    first, *_, last = sorted(out.glob("*/*.cnf"))
    first.write_text("p cnf 1 2\n1 0\n-1 0\n")
    last.with_suffix(".drat").write_text("0\n")
    forge(out)
    assert [out / name for name in faults(out)] == [first, last.with_suffix(".drat")]


DAMAGE = {
    "missing": lambda path: path.unlink(),
    "emptied": lambda path: path.write_bytes(b""),
    "cut": lambda path: path.write_bytes(path.read_bytes()[:-3]),
    "edited": lambda path: path.write_bytes(path.read_bytes().replace(b"1", b"2", 1)),
    "binary": lambda path: path.write_bytes(b"\xff\xfe\0\n"),
    "nested": lambda path: path.write_text("[" * 100_000 + "\n"),
    "pipe": lambda path: (path.unlink(), os.mkfifo(path)),
    "folder": lambda path: (path.unlink(), path.mkdir()),
    "link": lambda path: path.symlink_to(path.rename(toys.cue("moved"))),
}


@pytest.mark.parametrize("name", [CNF, PROOF, EXAMPLE, MANIFEST, LEDGER, REPORT])
@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_file_is_named(out, name, damage):
    DAMAGE[damage](out / name)
    assert name in faults(out)


@pytest.mark.parametrize("name", [CNF, PROOF, EXAMPLE])
@pytest.mark.parametrize("damage", ["missing", "cut", "edited", "binary"])
def test_updating_the_hashes_hides_nothing(out, name, damage):
    DAMAGE[damage](out / name)
    forge(out)
    assert list(faults(out)) == [name]


@pytest.mark.parametrize("forged", [False, True])
def test_swapped_files_are_named(out, forged):
    one, two = out / CNF, out / "true/proof-2.cnf"
    texts = one.read_text(), two.read_text()
    two.write_text(texts[0])
    one.write_text(texts[1])
    if forged:
        forge(out)
    assert list(faults(out)) == [CNF, "true/proof-2.cnf"]


@pytest.mark.parametrize(
    "name", ["extra.cnf", "true/extra.drat", ".lock", "true/.0123456789abcdef.tmp"]
)
def test_an_extra_file_is_named(out, name):
    (out / name).write_text("0\n")
    assert list(faults(out)) == [name]


def test_a_linked_folder_is_not_entered(out, tmp_path):
    (out / "true").symlink_to((out / "true").rename(tmp_path / "outside"))
    assert faults(out)["true"] == "is a symbolic link" and faults(out)[CNF] == "is missing"


@pytest.mark.parametrize("absolute", [False, True])
def test_no_stored_path_is_opened(out, tmp_path, monkeypatch, absolute):
    (outside := tmp_path / "outside").write_text("secret")

    def lead_outside(manifest, records):
        manifest["files"][str(outside) if absolute else "../outside"] = ""
        records[0]["files"][str(outside) if absolute else "../../outside"] = ""

    forge(out, lead_outside)
    opened, file_hash = [], layout.file_hash
    monkeypatch.setattr(layout, "file_hash", lambda path: opened.append(path) or file_hash(path))
    assert list(faults(out)) == [LEDGER, MANIFEST]
    assert opened and all(out in path.resolve().parents for path in opened)


FORGERIES = {
    "a wider scope": lambda m, _: sweep(m).update(scope="all numbers"),
    "a larger count": lambda m, _: sweep(m).update(instances=61),
    "a sweep called certified": lambda m, _: sweep(m).update(certified=True),
    "a sweep called general": lambda m, _: sweep(m).update(all_sizes=True),
    "larger bounds": lambda m, _: m["request"]["settings"].update(max_vertices=7),
    "other stated settings": lambda m, _: m["results"]["settings"].update(profile="deep"),
    "bounds out of range": lambda m, _: m["request"]["settings"].update(power=10**9),
    "an unknown claim": lambda m, _: m["request"]["claims"].append("../true"),
    "a better verdict": lambda m, _: m["results"]["claims"][1].update(verdict="holds"),
    "a hidden check": lambda m, _: m["results"]["claims"][1]["checks"].pop(),
    "a hidden claim": lambda m, _: m["results"]["claims"].pop(),
    "a repeated claim": lambda m, _: m["results"]["claims"].append(m["results"]["claims"][0]),
    "a dropped shard": lambda _, records: records.pop(-3),
    "a shard's count": lambda _, records: records[-3].update(instances=11),
}


@pytest.mark.parametrize("forgery", FORGERIES)
def test_the_manifest_is_not_trusted(out, forgery):
    forge(out, FORGERIES[forgery])
    assert MANIFEST in faults(out)


@pytest.mark.parametrize("change", [{}, {"shard": "sweep-6"}, {"check": "other"}])
def test_a_shard_counts_once_and_only_within_the_scope(out, change):
    forge(out, lambda _, records: records.append(records[-3] | change))
    assert list(faults(out)) == [LEDGER]


def test_a_consistent_but_false_counterexample_is_caught(out):
    for name in EXAMPLE, LEDGER, MANIFEST:
        (out / name).write_text((out / name).read_text().replace('"number": 17', '"number": 16'))
    forge(out)
    assert faults(out) == {EXAMPLE: "is no counterexample: it does not replay"}


@pytest.mark.parametrize("error", [ZeroDivisionError, MemoryError])
@pytest.mark.parametrize("kind, method", [("Numbers", "replay"), ("Contradiction", "audit")])
def test_a_failure_of_ours_is_no_fault_of_the_directory(out, monkeypatch, kind, method, error):
    def fail(*_):
        raise error

    monkeypatch.setattr(getattr(toys, kind), method, fail)
    with pytest.raises(Failure, match="could not be rechecked"):
        recheck(out, jobs=0)
    (out / REPORT).unlink()
    assert list(faults(out)) == [REPORT]


def test_a_worker_that_dies_exits_3_with_one_line(invoke, out, monkeypatch):
    monkeypatch.setattr(worker, "PROGRAM", "import os; os.kill(os.getpid(), 9)\n")
    result = invoke("recheck", out, "--jobs", 1)
    assert (result.exit_code, result.stdout, result.stderr.count("\n")) == (3, "", 1)
    assert "signal 9" in result.stderr


@settings(
    derandomize=True, deadline=None, max_examples=200, suppress_health_check=list(HealthCheck)
)
@given(st.data())
def test_no_record_causes_a_traceback(out, data):
    name = data.draw(st.sampled_from([MANIFEST, LEDGER]))
    original = (out / name).read_text()
    records = list(map(json.loads, original.splitlines() if name == LEDGER else [original]))
    node = data.draw(st.sampled_from(records))
    while True:
        key = data.draw(st.sampled_from(list(node if isinstance(node, dict) else range(len(node)))))
        if not (node[key] and isinstance(node[key], dict | list) and data.draw(st.integers(0, 3))):
            break
        node = node[key]
    values = [None, -1, 10**400, "x", [], [[]], {}, {"a": []}]
    node[key] = data.draw(st.sampled_from([value for value in values if value != node[key]]))
    (out / name).write_text("".join(json.dumps(record) + "\n" for record in records))
    try:
        assert name in faults(out)
    finally:
        (out / name).write_text(original)


def test_the_report_is_self_contained_and_escaped(stage, tmp_path):
    verify(["true", "false"], Settings(as_published=True), jobs=0, out=tmp_path / "run")
    tags, attributes, texts = set(), [], []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, pairs: (tags.add(tag), attributes.extend(pairs))
    parser.handle_data = texts.append
    parser.feed((tmp_path / "run" / REPORT).read_text())
    assert "svg" in tags and tags.isdisjoint({"b", "i", "script", "link", "img"})
    assert all(value.startswith("#") for key, value in attributes if key.endswith(("href", "src")))
    for text in "any <i>variable</i>", "<b>x</b>", "17 is bad", CNF, "can only be run again":
        assert text in "".join(texts)
    assert " Really, none is." in texts and "With any repairs" not in "".join(texts)  # no errata


@pytest.mark.parametrize(
    "more", [{"instances": 10**9}, {"findings": {"n": "any"}}, {"cases": {"formulas refuted": 9}}]
)
def test_a_certified_record_states_no_more_than_its_certificate(out, more):
    def embellish(manifest, records):
        next(record for record in records if record["check"] == "proof").update(more)

    forge(out, embellish)
    assert "than its certificate shows" in faults(out)[LEDGER]
