"""Nothing trusted lacks a guard, and a false statement leaves a counterexample that replays."""

import inspect
import json
import re
from dataclasses import replace
from functools import partial
from importlib import import_module

import networkx as nx
import pytest

from checkers.claims import CLAIMS, cluster_extension, gadget_matching
from checkers.framework.check import PROFILES
from checkers.framework.refutation import Refutation
from checkers.framework.sweep import Refuted
from checkers.guards.control import ACCEPTED, REJECTED
from checkers.guards.graph_validators import judge_edge_coloring
from checkers.guards.twins import TwinCheck
from checkers.oracles import closure, validators
from checkers.oracles.cnf import Formula
from checkers.pictures import counterexample_svg
from checkers.runs import Settings, recheck, verify
from checkers.witnesses import extractions, gadgets, induction, neighborhoods
from verified_hall import gadget


@pytest.mark.parametrize("claim_id", CLAIMS)
@pytest.mark.parametrize("settings", [*map(Settings, PROFILES), Settings(as_published=True)])
def test_every_formula_has_a_twin(claim_id, settings):
    checks = CLAIMS[claim_id].checks(settings)
    twinned = {
        (check.of.name, o.name)
        for check in checks
        if isinstance(check, TwinCheck) and isinstance(check.of, Refutation)
        for o in check.of.obligations
        if check.twins(o.name).twins and f"{check.name}.{o.name}" in check.shard_names(0)
    }
    # The formula of a printed statement is there to be satisfied.
    stated = [check for check in checks if isinstance(check, Refutation) and not check.erratum]
    assert {(check.name, o.name) for check in stated for o in check.obligations} <= twinned


TRUSTED = {  # what a claim's file may call, and the control of it
    r"Hypergraph": "hypergraph",
    r"validators\.(subgraph|whole_edges)": "subgraph",
    r"validators\.edge_coloring|require_coloring": "edge-coloring",
    r"has_saturating_matching|largest_hall|smallest_hall|is_hall|hall_sets": "hall-oracles",
    r"balls|ball_of": "hall-oracles",
    r"half_step|is_trivial|same_up_to_names": "half-step",
    r"radius_of|paper_radius|floor_log": "radius",
    r"has_edge_coloring|extension_oracle|extends_into_tree": "coloring-oracles",
    r"count_perfect_matchings": "matching-count",
    r"short_paths": "short-paths",
    r"Refutation|has_saturating_matching|smallest_hall": "wide-gates",
    r"Validity|arithmetic_step": "smt",
    r"view": "views",
    r"audits": "audit",
}


@pytest.mark.parametrize("claim_id", CLAIMS)
def test_a_claim_lists_the_control_of_all_that_it_calls(claim_id):
    source = inspect.getsource(import_module(f"checkers.claims.{claim_id.replace('-', '_')}"))
    due = {name for calls, name in TRUSTED.items() if re.search(rf"(?<!\w)({calls})\w*\(", source)}
    called = set(re.findall(r"validators\.(\w+)\(", source)) - {"whole_edges"}
    due |= {name.replace("_", "-") for name in called}
    listed = {c.name for c in CLAIMS[claim_id].checks(Settings()) if c.role == "guard"}
    assert {f"control-{name}" for name in due} <= listed


@pytest.mark.parametrize("edges", ["01 01", "01 01 12", "01 12 12", "01 10 01", "01 01 23 23"])
def test_the_validator_of_multigraphs_agrees_with_the_definition(edges, monkeypatch):
    graph = nx.MultiGraph([tuple(map(int, e)) for e in edges.split()])
    assert set(judge_edge_coloring(graph)) == {ACCEPTED, REJECTED}
    monkeypatch.setattr(validators, "multigraph_coloring", validators.edge_coloring)
    with pytest.raises(Refuted):
        list(judge_edge_coloring(graph))


def give_up(module, hypothesis, monkeypatch):
    """Take a hypothesis out of the statement: out of every formula, and out of its definitions."""
    clauses, violations = Formula.clauses, module.violations
    monkeypatch.setattr(
        Formula, "clauses", lambda f, without=(): clauses(f, [*without, hypothesis])
    )
    monkeypatch.setattr(module, "violations", lambda w: set(violations(w)) - {hypothesis})


def one_more_edge(monkeypatch):
    least = cluster_extension.least_boundary
    monkeypatch.setattr(
        cluster_extension, "least_boundary", lambda p: (least(p)[0] + 1, least(p)[1])
    )


def one_state_fewer(monkeypatch):
    states = closure.closure()
    fewer = [s for s in states if s != max(states, key=lambda s: len(s.signature))]
    for module in closure, induction:
        monkeypatch.setattr(module, "closure", lambda: fewer)


def spare_vertex(monkeypatch):
    def unbalanced(delta, blocks):
        (graph := gadget(delta, blocks).graph.copy()).add_edge("v1.1.9", "e1.1.1")
        return replace(gadget(delta, blocks), graph=graph)

    for module in gadgets, gadget_matching:
        monkeypatch.setattr(module, "gadget", unbalanced)


@pytest.mark.fault
@pytest.mark.parametrize(
    ("claim", "check", "falsify"),
    [
        ("extraction", "every-choice", partial(give_up, extractions, extractions.MAXIMAL)),
        (
            "intercluster-paths",
            "neighborhood",
            partial(give_up, neighborhoods, neighborhoods.APART),
        ),
        ("cluster-extension", "boundary", one_more_edge),
        ("cluster-extension", "any-depth", one_state_fewer),
        ("gadget-matching", "block", spare_vertex),
    ],
)
def test_a_counterexample_is_drawn_and_replays(claim, check, falsify, monkeypatch, tmp_path):
    with monkeypatch.context() as patch:
        falsify(patch)
        (result,) = verify([claim], Settings(), only=[check], jobs=0, out=tmp_path / "run").claims
        assert result.verdict == "refuted"
        assert recheck(tmp_path / "run", jobs=0).status == "intact"
    assert counterexample_svg(result.counterexample).startswith("<svg")
    (true,) = (c for c in CLAIMS[claim].checks(Settings()) if c.name == check)
    assert not true.replay("", json.loads(json.dumps(result.counterexample)))
