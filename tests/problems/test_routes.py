"""A solution gets the right verdict by every route (object, file, program) and in every form."""

import json
from pathlib import Path
from random import Random

import networkx as nx
import numpy as np
import pandas as pd
import pytest

from checkers import check_algorithm, check_solution
from checkers.conjectures.answers import as_judged, posed_as
from checkers.conjectures.programs.processes import Ending
from checkers.conjectures.programs.program import fault_of_run
from checkers.problems.problem import Settings
from tests.problems.cases import KINDS, OWN_PROBLEMS, only_true, spoiled
from verified_hall import Hypergraph
from verified_hall.formats import write

TRIALS = 8
MISSING_TEXTS = ["NA", "<NA>", "NaN", "nan", "None", "null", "NULL", "NaT", "NA_integer_", "--"]
MISSING_OBJECTS = [None, float("nan"), np.float32("nan"), pd.NA, pd.NaT, np.ma.masked, "NA"]


def rows_of(kind, solution, missing=None):
    rows = []
    for key, label in solution.items():
        row = [*key] if kind.columns[0] == "u" else [key]
        if kind.labels is not only_true:
            row.append(missing if label is None else label)
        rows.append(tuple(row))
    return rows


def classes_of(solution):
    classes = {}
    for key, label in solution.items():
        if label is not None:
            classes.setdefault(label, []).append(key)
    return classes


def objects(kind, instance, solution, random):
    """Yield the forms that Python prints so that they can be read back."""
    rows = rows_of(kind, solution)
    yield "mapping", solution
    if kind.labels is only_true:
        yield "list", list(solution)
        yield "set", set(solution)
        if kind.columns == ("vertex",):
            yield "flags", {v: v in solution for v in instance}
    else:
        yield "items", solution.items()
        yield "list of items", list(solution.items())
        yield "NumPy's values", {key: np.array([x])[0] for key, x in solution.items()}
        yield "NaN", {key: np.nan if x is None else x for key, x in solution.items()}
    if kind.columns[0] == "u":
        yield "reversed", {(v, u): x for (u, v), x in solution.items()}
        yield "both orders", solution | {(v, u): x for (u, v), x in solution.items()}
    if not isinstance(kind.problem, str):
        return  # its validator is given the object itself, and knows only these
    yield "objects", [dict(zip(kind.columns, row, strict=True)) for row in rows]
    yield "columns", {name: [row[i] for row in rows] for i, name in enumerate(kind.columns)}
    if kind.name == "sinkless-orientation":
        edges = Hypergraph(instance).members
        if all(tail in edges[e] for e, tail in solution.items()):
            yield "arcs", [(v, *set(edges[e]) - {v}) for e, v in solution.items()]
    elif len(kind.columns) > 1:
        yield "records", rows
    if kind.columns[-1] == "color":
        yield "classes", list(classes_of(solution).values())
        yield "classes as sets", [set(keys) for keys in classes_of(solution).values()]
        yield "classes by color", classes_of(solution)
        yield "colors as lists", {k: x and [x, 0, 0] for k, x in _from_one(solution).items()}
    if kind.columns == ("u", "v", "color"):
        yield "attributes", [(u, v, {"color": c}) for u, v, c in rows]
        yield "neighbors", _by_neighbor(solution)
    if kind.name == "maximal-matching" and nx.is_matching(instance, set(solution)):
        partner = dict(list(solution)) | {v: u for u, v in solution}
        yield "partners", {v: partner.get(v) for v in instance}
    if kind.columns == ("vertex", "edge") and isinstance(next(iter(solution)), str):
        yield "both orders", rows + [(e, v) for v, e in rows]


def _from_one(solution):
    return {key: None if color is None else color + 1 for key, color in solution.items()}


def _by_neighbor(solution):
    nested = {}
    for (u, v), color in solution.items():
        nested.setdefault(u, {})[v] = nested.setdefault(v, {})[u] = color
    return nested


def other_objects(kind, instance, solution, random):
    if not isinstance(kind.problem, str):
        return
    mark = random.choice(MISSING_OBJECTS)
    yield f"missing as {mark!r}", {k: mark if x is None else x for k, x in solution.items()}
    yield "data frame", pd.DataFrame(rows_of(kind, solution), columns=kind.columns)
    yield "series", pd.Series(solution)
    yield "iterator", iter(solution if kind.labels is only_true else solution.items())
    if kind.columns == ("u", "v", "color"):
        yield "graph", nx.Graph([(u, v, {"color": c}) for (u, v), c in solution.items()])


def texts(kind, instance, solution, random):
    for form, value in objects(kind, instance, solution, random):
        if form != "arcs" or len(value) > 1:
            yield f"printed {form}", f"{value}\n"
    rows = rows_of(kind, solution)
    frame = pd.DataFrame(rows, columns=kind.columns)
    yield "pandas CSV", frame.to_csv()
    yield "pandas CSV without names", frame.to_csv(index=False, header=False)
    yield "pandas TSV", frame.to_csv(sep="\t", index=False)
    yield "printed data frame", frame.to_string()
    for orient in "records", "columns":
        yield f"pandas JSON by {orient}", frame.to_json(orient=orient)
    yield "JSON mapping", json.dumps({str(key): x for key, x in solution.items()})
    marked = rows_of(kind, solution, random.choice(MISSING_TEXTS))
    random.shuffle(marked)
    lines = [" ".join(map(str, row)) for row in marked]
    yield "columns", "".join(f"{line}\n" for line in lines)
    yield "titled", "Output of my solver\n" + "".join(f"{line}\n" for line in lines)
    header = " ".join(f'"{name}"' for name in kind.columns)
    yield "R", header + "".join(f'\n"{i}" {line}' for i, line in enumerate(lines, 1))
    if kind.labels is not only_true:
        yield "an item a line", "".join(f"{item}\n" for item in solution.items())
        yield "a key and a label a line", "".join(f"{k} {x}\n" for k, x in solution.items())
    if kind.columns == ("u", "v", "color"):
        graph = nx.Graph([(u, v, {"color": c}) for (u, v), c in _from_one(solution).items()])
        for _, _, attributes in graph.edges(data=True):
            attributes["color"] = attributes["color"] and [attributes["color"], 0]
        yield "edge list", "\n".join(nx.generate_edgelist(graph))


def cases(kind):
    random = Random(kind.name)
    for trial in range(TRIALS):
        n = random.randint(3, 6)
        instance = kind.instance(random, random.choice([list(range(n)), list("pqrstw"[:n])]))
        solution = kind.solve(instance)
        if trial % 4:
            solution = spoiled(kind, instance, solution, random)
        stated = {key: label for key, label in solution.items() if label is not None}
        yield instance, solution, kind.is_valid(instance, stated), random


@pytest.mark.filterwarnings("ignore::verified_hall.formats.FormatWarning")
@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.name)
def test_every_route_and_form_gives_the_verdict_of_the_definition(run, kind):
    Path("mine.py").write_text(OWN_PROBLEMS)
    flags = "" if isinstance(kind.problem, str) else "--problems mine.py"
    posed, verdicts = posed_as(kind.problem), set()
    for instance, solution, is_valid, random in cases(kind):
        verdicts.add(is_valid)
        given = kind, instance, solution, random
        for form, value in *objects(*given), *other_objects(*given):
            verdict = check_solution(kind.problem, instance, value)
            assert bool(verdict) == is_valid, (form, value, verdict)
        write(instance if isinstance(instance, Hypergraph) else Hypergraph(instance), "input.hif")
        for form, text in texts(*given):
            checked = run(f"check {kind.name} input.hif - {flags}", text)
            assert checked.exit_code == (0 if is_valid else 1), (form, text, checked.output)
            printed = Ending(0, "", text.encode(), "")
            fault = fault_of_run(posed, as_judged(posed, instance), Settings(), printed)
            assert (not fault) == is_valid and "unreadable" not in fault, (form, text, fault)
    assert verdicts == {True, False}


@pytest.mark.parametrize("stuck", ["None", "NA", "nan"])
def test_a_real_program_that_is_stuck_is_refuted_like_the_function(stuck):
    script = (
        "{ for (c = 1; at[$1, c] || at[$2, c]; c++); at[$1, c] = at[$2, c] = 1;"
        f' print $1, $2, (c > 2 ? "{stuck}" : c) }}'
    )
    result = check_algorithm(["awk", script], "edge-coloring", max_vertices=3, labelings=1)
    assert result.reason == "edge (1, 2) is missing"
