import json
from itertools import combinations, combinations_with_replacement, permutations
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from checkers.problems.judging import violations
from checkers.problems.paper import PROBLEMS
from checkers.problems.problem import Answer, Settings
from checkers.problems.solving import solve
from verified_hall import Hypergraph

ONE_COLOR = "".join(f"0 {leaf} 1\n" for leaf in range(1, 11))


def infeasible(*violator):
    return json.dumps({"status": "infeasible", "violator": violator})


@pytest.mark.parametrize(
    ("task", "solution"),
    [
        ("hso triangle.txt", "1 a\n2 b\n3 c\n"),
        ("hso triangle.txt", "Tail;Edge;Note\r\na;1;x\r\nb;2\r\nc;3\r\n".encode("utf-16")),
        ("hso triangle.txt", "Output of run 7\nedge tail\n1.0 a\n2.000e+00 b\n03 c\n"),
        ("hso triangle.txt", "tail head\nb a\nc b\na c\n"),
        ("hso triangle.txt --columns tail,head", "a b\nb c\nc a\n"),
        ("hso thick.hgr --columns tail,head", "1 2\n" * 5 + "2 1\n"),
        ("hso triangle.txt", '[["1", "a"], [2, "b"], [3, "c"]]'),
        ("hso path.txt --excuse-low-degree", "1 b\n2 b\n"),
        ("matching thick.hgr", '[{"vertex": "1", "edge": "6"}, {"vertex": 2, "edge": 1}]'),
        ("hall-graph lollipop.txt", "a 1\nb 2\nc 3\n"),
        ("edge-coloring triangle.txt", "source,target,colour\nb,a,red\nb,c,green\na,c,0\n"),
        ("degree-splitting star.txt --epsilon 0.6", ONE_COLOR),
    ],
)
def test_valid_solutions(run, task, solution):
    result = run(f"check {task} -", solution)
    assert (result.exit_code, result.stdout) == (0, "valid\n")


@pytest.mark.parametrize(
    ("task", "solution", "violation"),
    [
        ("hso triangle.txt", "1 a\n2 b\n3 a\n", "vertex 'c' is a sink"),
        ("hso triangle.txt", "1 a\n2 b\n", "edge 3 is missing"),
        ("hso triangle.txt", "edge tail\n", "edge 1 is missing"),
        ("hso path.txt", '{"solution": [{"edge": 1, "tail": null}]}', "edge 1 is missing"),
        ("hso triangle.txt", "9 q\n1 a\n2 b\n3 c\n", "edge 9 is not in the input"),
        ("hso triangle.txt", "1 a\n1 b\n2 b\n3 c\n", "oriented more than once"),
        ("hso triangle.txt", "tail head\na b\nb a\nb c\nc a\n", "oriented more than once"),
        ("hso path.txt", "tail head\na c\n", "edge ('a', 'c') is not in the input"),
        ("hso triangle.txt", infeasible("a", "b", "c"), "no Hall violator"),
        ("hso triangle.txt", infeasible("q"), "vertex 'q' is not in the input"),
        ("hso triangle.txt", infeasible(), "no Hall violator"),
        ("hso path.txt --excuse-low-degree", infeasible("a", "b", "c"), "is excused"),
        ("matching triangle.txt", "a 1\nb 1\nc 2\n", "share edge 1"),
        ("hall-graph lollipop.txt", "a 1\n", "outside the Hall graph"),
        ("hall-graph lollipop.txt", "[]", "is empty"),
        ("hall-graph lollipop.txt --vertex x", "a 1\nb 2\nc 3\n", "vertex 'x' is unmatched"),
        ("hall-graph lollipop.txt --vertex a", infeasible(*"abcxyz"), "does not rule out"),
        ("weak-splitting triangle.txt", "1 1\n2 1\n3 2\n", "vertex 'b' does not see both"),
        ("edge-coloring path.txt", "a b 1\nb c 1.0\n", "('b', 'a') and ('b', 'c') share color 1"),
        ("edge-coloring path.txt", '[["a", "b", 1], ["b", "c", "1"]]', "share color 1"),
        ("edge-coloring path.txt --colors 1", "a b 1\nb c 2\n", "too many colors"),
        ("edge-coloring path.txt", infeasible("a", "b", "c"), "does not show"),
        ("degree-splitting star.txt", ONE_COLOR, "vertex 0 has discrepancy 10"),
    ],
)
def test_violations_are_named_in_the_labels_of_the_input(run, task, solution, violation):
    result = run(f"check {task} -", solution)
    assert result.exit_code == 1
    assert violation in result.stdout


def test_the_palette_depends_on_problem_and_flags(run):
    five = "a b 1\na c 2\na d 3\nb c 4\nb d 5\nc d 1\n"
    tasks = "edge-coloring", "edge-coloring --epsilon 1/6", "three-coloring --colors 5"
    assert [run(f"check {task} k4.txt -", five).exit_code for task in tasks] == [1, 0, 0]


SIX = "a b 1\nb a 2\nb c 3\nb c 4\nc a 5\nc a 6\n"


@pytest.mark.parametrize(
    ("task", "solution", "judged_on", "violation"),
    [
        ("doubled.txt", SIX, "multigraph", None),
        ("both-ways.txt", SIX, "multigraph", None),
        ("doubled.txt", "a b 1\nb c 2\nc a 3\n", "merged graph", None),
        ("doubled.txt", "a b 1\nb c 2\nc a 2\n", "merged graph", "share color 2"),
        ("doubled.txt", SIX.replace("2", "1"), "multigraph", "('a', 'b') and ('b', 'a') share"),
        ("doubled.txt", SIX.replace("6", "3"), "multigraph", "share color 3"),
        ("doubled.txt", SIX[:-6], "multigraph", "('a', 'c') is missing, 1 of 2 times"),
        ("doubled.txt --colors 7", SIX + "a b 7\n", "multigraph", "more often than it occurs"),
        ("doubled.txt --colors 7", SIX + "a z 7\n", "multigraph", "not in the input"),
        ("doubled.txt --colors 5", SIX, "multigraph", "6 are used and 5 allowed"),
        ("both-ways.txt --merge-reversed", SIX, None, "colored more than once"),
        ("triangle.txt", SIX, None, "colored more than once"),
    ],
)
def test_parallel_edges_are_judged_as_colored(run, task, solution, judged_on, violation):
    document = json.loads(run(f"check edge-coloring {task} - --json", solution).stdout)
    assert document.get("judged_on") == judged_on
    assert violation in document["violations"][0] if violation else document["status"] == "valid"
    verdict = run(f"check edge-coloring {task} -", solution).stdout.splitlines()[0]
    assert f"judged on the {judged_on}" in verdict if judged_on else "judged" not in verdict


def test_only_the_first_violations_are_listed(run):
    document = json.loads(run("check hso star.txt - --json", "[]").stdout)
    assert (document["status"], document["violation_count"]) == ("invalid", 21)
    assert len(document["violations"]) == 10
    assert run("check hso star.txt -", "[]").stdout.endswith("and 11 more\n")


@pytest.mark.parametrize(
    ("task", "solution", "message"),
    [
        ("hso path.txt", "1 a\n2\n", "line 2: expected the columns edge, tail"),
        ("hso path.txt", "1 a b\n", "line 1: expected the columns edge, tail"),
        ("hso path.txt", "vertex edge\na 1\n", "line 1: these are the columns of matching"),
        ("hso path.txt --columns x,y", "1 a\n", "--columns must name"),
        (
            "hso path.txt",
            '{"solution": [\n{"edge": 1}]}',
            'line 2: expected an object with the key "tail"',
        ),
        ("hso path.txt", "", "there are no records in it"),
        ("hso path.txt", '{"solution": [', "cut short"),
        ("hso path.txt", '{"schema": 2}', "reads schema 1"),
        ("hso path.txt", '{"problem": "matching"}', "which is not hso"),
        ("hso path.txt", '{"status": "infeasible", "violator": null}', "must be a list"),
        ("hso many.g6", "1 0\n", "use JSON"),
        ("hso many.g6", '{"solution": []}', "1 result for 2 graphs"),
        ("hso path.txt --colors 3", "", "applies only to"),
        ("hso -", "", "only one of"),
    ],
)
def test_an_unreadable_solution_is_bad_input_and_no_verdict(run, task, solution, message):
    result = run(f"check {task} -", solution)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_labels_match_in_any_unicode_form_but_twins_need_json(run):
    Path("accent.txt").write_text("é é\n", "utf-8")
    assert run("check hso accent.txt -", "1 e\u0301\n").exit_code == 0
    Path("twins.json").write_text('{"incidences":[{"edge":"e","node":1},{"edge":"f","node":"1"}]}')
    assert run("check hso twins.json -", '[["e", 1], ["f", "1"]]').exit_code == 0
    assert "only JSON tells them apart" in run("check hso twins.json -", "e 1\nf 1\n").stderr


def test_no_violator_rules_out_a_hall_graph_that_exists():
    """Against brute force, on all hypergraphs with 3 vertices and up to 3 edges."""
    problem, vertices = PROBLEMS["hall-graph"], "abc"
    subsets = [s for size in (1, 2, 3) for s in combinations(vertices, size)]
    for edges in (e for m in range(4) for e in combinations_with_replacement(subsets, m)):
        graph = Hypergraph(edges, vertices)
        covered = {
            v
            for chosen in subsets
            for taken in permutations(edges, len(chosen))
            if all(u in e and set(e) <= set(chosen) for u, e in zip(chosen, taken, strict=True))
            for v in chosen
        }
        for v in vertices:
            wanted = Settings(vertex=v)
            assert (solve(problem, graph, wanted).status == "solved") == (v in covered)
            for claimed in subsets if v in covered else ():
                assert any(violations(problem, graph, Answer("infeasible", [], [*claimed]), wanted))


WORDS = "schema problem status results solution violator edge tail head u v color solved infeasible"
KEYS = st.sampled_from(WORDS.split())
VALUES = st.recursive(
    st.none() | st.booleans() | st.integers(0, 3) | st.floats() | st.sampled_from("abc") | KEYS,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(KEYS, inner, max_size=3),
    max_leaves=8,
)
COLUMNS = st.lists(KEYS | st.sampled_from('abc12 \n\n,;"#(²'), max_size=14).map(" ".join)


@pytest.mark.parametrize("problem", ["hso", "hall-graph", "edge-coloring"])
@settings(
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)
@given(solution=VALUES.map(json.dumps) | COLUMNS | st.binary(max_size=12))
def test_no_solution_file_ends_in_a_traceback(run, problem, solution):
    result = run(f"check {problem} k4.txt -", solution)
    assert result.exit_code in (1, 2)
    assert result.stdout.startswith("invalid") or "Error: standard input" in result.stderr
