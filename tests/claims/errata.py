"""The checks that search for an erratum's counterexample."""

from checkers.claims import CLAIMS
from checkers.oracles import sat, smt
from checkers.runs import Settings, verify

PUBLISHED = Settings(as_published=True)
ERRATA = {
    f"{claim.id}/{check.name}": check
    for claim in CLAIMS.values()
    for check in claim.checks(PUBLISHED)
    if check.erratum
}
# These depend on how our algorithms break ties, so tests/regression/ runs them.
TRAP_CHECKS = ("hard-ball", "facing-trees", "printed-heads")
TRAPS = [name for name in ERRATA if ERRATA[name].name in TRAP_CHECKS]


def counterexample(claim_id, name, settings=PUBLISHED):
    return verify([claim_id], settings, only=[name], jobs=0).claims[0].counterexample


def require_found_and_replayed(check, monkeypatch):
    """The check finds a counterexample, and confirms it, but no empty one, without a solver."""
    outcomes = ((shard.name, check.run(shard.name, False)) for shard in check.shards())
    shard, found = next((name, o.counterexample) for name, o in outcomes if o.verdict == "refuted")
    monkeypatch.setattr(sat, "Cadical195", None)
    monkeypatch.setattr(sat, "Minisat22", None)
    monkeypatch.setattr(smt, "decide", None)
    assert check.replay(shard, found)
    emptied = found | {"edges": [], "centers": [], "cluster_of": [], "boundary": []}
    assert not check.replay(shard, emptied)
