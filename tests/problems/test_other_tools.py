"""Solutions as R, pandas and NumPy lay them out, and what a user's validator is given."""

import io
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import pytest

from checkers import Problem, check_solution
from verified_hall import Hypergraph
from verified_hall.formats import FormatWarning

pytestmark = pytest.mark.filterwarnings("ignore::verified_hall.formats.FormatWarning")

PATH, LETTERS, TRIANGLE = nx.path_graph(4), nx.path_graph("abcd"), nx.cycle_graph(3)
DOUBLE = nx.MultiGraph([(0, 1), (0, 1)])
JOBS = Hypergraph({"x": ["a"], "y": ["a", "b"], "z": ["b"]})
MIS, MATCHING = "maximal-independent-set", "maximal-matching"


@pytest.fixture
def judged(tmp_path):
    """Return the result for a text, or None if it cannot be read."""

    def result(problem, instance, text):
        Path(tmp_path / "solution").write_text(text)
        try:
            return check_solution(problem, instance, tmp_path / "solution")
        except ValueError:
            return None

    return result


def saved(frame):
    text = io.StringIO()
    np.savetxt(text, frame[["color", "u", "v"]], header="color u v")
    return text.getvalue()


WRITERS = {
    "split": lambda frame: frame.to_json(orient="split"),
    "index": lambda frame: frame.to_json(orient="index"),
    "table": lambda frame: frame.to_json(orient="table"),
    "printed index": lambda frame: str(frame.to_dict("index")),
    "series": lambda frame: (
        frame.set_index(["u", "v"]).color.rename(0).rename_axis([None] * 2).to_csv()
    ),
    "printed array": lambda frame: str(frame.to_numpy()),
    "masked array": lambda frame: str(np.ma.masked_invalid(frame.to_numpy())),
    "savetxt": saved,
}


@pytest.mark.parametrize("writer", WRITERS)
@pytest.mark.parametrize(("color", "status"), [(2, "valid"), (1, "invalid"), (np.nan, "invalid")])
def test_tables_of_pandas_and_numpy(judged, writer, color, status):
    frame = pd.DataFrame([(0, 1, 1), (1, 2, color), (2, 3, 1)], columns=["u", "v", "color"])
    assert judged("edge-coloring", PATH, WRITERS[writer](frame)).status == status


@pytest.mark.parametrize(
    ("problem", "instance", "text", "status"),
    [
        # R
        (MIS, PATH, '"x"\n"1" 0\n"2" 2\n', "valid"),
        (MIS, PATH, '"1" 0\n"2" 2\n', "valid"),
        (MIS, PATH, '"x"\n"1" 1\n"2" 0\n"3" 1\n', None),
        (MIS, PATH, "[1] 0 2\n", None),
        (MIS, PATH, "[[0], [2]]", "valid"),
        (MIS, PATH, '{"0": [true], "1": [false], "2": [true], "3": [false]}', "valid"),
        (MATCHING, LETTERS, '"V1" "V2"\n"1" "a" "b"\n"2" "c" "d"\n', "valid"),
        (MATCHING, PATH, '[{"u": 1, "v": 2, "_row": "r"}, {"_row": "s"}]', "valid"),
        ("matching", JOBS, '{"a": ["x"], "b": ["y"]}', "valid"),
        ("vertex-coloring", LETTERS, '{"a": [], "b": 1, "c": 2, "d": 1}', "invalid"),
        # pandas
        ("vertex-coloring", LETTERS, "0,1\na,1\nb,2\nc,1\nd,2\n", "valid"),
        ("vertex-coloring", LETTERS, "a  1\nb  2\nc  1\nd  2\nName: c, dtype: int64\n", "valid"),
        (MIS, PATH, "0    1\n1    3\ndtype: int64\n", "valid"),
        (MATCHING, PATH, ",0,1\n0,0,1\n1,2,3\n", "valid"),
        ("hso", Hypergraph(TRIANGLE), '{"columns": ["edge", "tail"], "data": [[1, 0]]}', "invalid"),
        ("hso", JOBS, '{"columns": ["edge", "tail"], "data": [["x"]]}', None),
        ("hso", JOBS, '{"columns": ["p", "q"], "data": [["x", "a"]]}', None),
        # what is no solution, or only a part of one
        ("vertex-coloring", PATH, "0  1\n..  ..\n3  2\n", None),
        (MIS, PATH, "[0, ..., 2]", None),
        (MIS, PATH, "1\n0\n1\n0\n", None),
        (MIS, PATH, "Set 0 2:\n1\n3\n", None),
        (MIS, PATH, "violator\n0\n2\n", None),
        (MATCHING, PATH, "[1, 0, 3, 2]", None),
        (MATCHING, PATH, '{"result": [[0, 1], [2, 3]]}', None),
        ("vertex-coloring", PATH, '{"x": [1, 2, 1, 2]}', None),
        ("vertex-coloring", TRIANGLE, '{"color": [0, 1, 2]}', None),
        ("edge-coloring", PATH, "Found 1 coloring in 2 seconds\n0 1 1\n", "invalid"),
        ("edge-coloring", PATH, "Edges,,Result\nu,v,color\n0,1,1\n1,2,2\n2,3,1\n", "valid"),
        # a mark for "missing" beside a complete solution
        ("edge-coloring", PATH, "0 1 1\n1 2 2\n2 3 1\n1 0 NA\n", "invalid"),
        ("edge-coloring", PATH, "0 1 1\n1 2 2\n2 3 1\nNA 0 3\n", "invalid"),
        ("edge-coloring", PATH, "0 1 1\n1 2 2\n2 3 1\nNA NA NA\n", "valid"),
        ("vertex-coloring", TRIANGLE, "0 1\n1 2\n2 3\n0 NA\n", "invalid"),
        ("vertex-coloring", TRIANGLE, "0 1\n1 2\n2 3\nNA 1\n", "invalid"),
        ("hso", JOBS, "x a\ny a\nz b\ny NA\n", "invalid"),
        ("hso", JOBS, "x a\ny a\nz b\nNA b\n", "invalid"),
        ("matching", JOBS, "a x\nb y\nz NA\n", "valid"),
        ("matching", JOBS, "a x\nb y\ny NA\n", "invalid"),
        (MIS, PATH, "[0, 2, None]", "invalid"),
        ("edge-coloring", PATH, "0,1,1\n1,2,#NA\n2,3,1\n", "invalid"),
        ("edge-coloring", PATH, "0,1,1\n1,2,-1.#IND\n2,3,1\n", "invalid"),
        ("edge-coloring", PATH, "{(0, 1): 1, (1, 2): b'NA', (2, 3): 1}", "invalid"),
        # one key, written twice
        ("edge-coloring", DOUBLE, "{(0, 1, 0): 1, (1, 0, 0): 2}", "invalid"),
        ("edge-coloring", DOUBLE, "{(0, 1, 0): 1, (1, 0, 0): 1, (0, 1, 1): 2}", "valid"),
        ("edge-coloring", PATH, "0 1 1\n1 2 2\n2 3 1\n0 1 1\n", "invalid"),
        ("vertex-coloring", TRIANGLE, "0 1\n1 2\n2 3\n0 2\n", "invalid"),
        ("matching", JOBS, "a x\nb y\nz a\n", "invalid"),
        # which labels are the same, and which pairs are records
        ("vertex-coloring", TRIANGLE, '{"0": 1, "1": "1", "2": 2}', "invalid"),
        ("vertex-coloring", TRIANGLE, "0 1\n1 true\n2 2\n", "valid"),
        ("vertex-coloring", TRIANGLE, "0.0 [1, 0]\n1.0 [1, 1]\n2.0 [1, 2]\n", "valid"),
        ("vertex-coloring", TRIANGLE, "[[0, 1], [1, 2], [2, 0]]", "valid"),
        ("edge-coloring", PATH, "{(0, 1): [(0, 2)], (1, 2): [(0, 3)], (2, 3): [(1, 3)]}", "valid"),
        ("sinkless-orientation", TRIANGLE, "[[0, 1], [1, 2], [2, 0]]", "valid"),
        ("sinkless-orientation", TRIANGLE, "{(0, 1): 0, (1, 2): 1, (0, 2): 2}", "valid"),
        ("sinkless-orientation", TRIANGLE, "{(0, 1): 1, (1, 2): 1, (2, 0): 2}", "invalid"),
    ],
)
def test_statuses(judged, problem, instance, text, status):
    result = judged(problem, instance, text)
    assert getattr(result, "status", None) == status, result


def test_a_header_of_pandas_that_may_be_a_record_gets_a_hint(judged):
    result = judged("edge-coloring", PATH, "0,1,2\n0,1,1\n1,2,2\n2,3,1\n")
    assert not result and "without its first row" in result.hint


def test_a_column_that_is_taken_for_flags_is_named(judged):
    with pytest.warns(FormatWarning, match="'degree' is taken to say what is chosen"):
        judged(MIS, PATH, "vertex,degree\n0,1\n2,2\n")


@pytest.fixture
def spy():
    """Return a problem, and the list of what its validator is given."""
    given = []
    return Problem("spy", "vertices", lambda graph, solution: given.append(solution) or []), given


@pytest.mark.parametrize(
    ("text", "labels"),
    [
        ("0 True\n1 (1,2)\n2 02\n3 None\n", {0: "True", 1: "(1,2)", 2: 2}),
        ("0 (1, 2)\n1 True\n", {0: (1, 2), 1: True}),
        ("vertex,label\n0,TRUE\n1,FALSE\n", {0: True, 1: False}),
    ],
)
def test_single_words_reach_a_validator_as_they_are_written(judged, spy, text, labels):
    problem, given = spy
    judged(problem, PATH, text)
    assert given == [labels]


def test_the_word_false_does_not_choose(judged, spy):
    problem, given = spy
    judged(problem, PATH, "0 true\n1 false\n")
    assert given == [{0: "true", 1: "false"}]
    assert [v for v, label in given[0].items() if label] == [0]


def test_an_object_reaches_a_validator_as_it_is_unless_it_is_a_table_or_classes(spy):
    problem, given = spy
    chosen = [0, 2]
    for solution in chosen, [{0, 2}, {1}], pd.DataFrame({"vertex": [0], "label": [7]}):
        check_solution(problem, PATH, solution)
    assert given == [chosen, {0: 0, 2: 0, 1: 1}, {0: 7}]
    assert given[0] is chosen
