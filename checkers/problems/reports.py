"""What was read and what was solved, as JSON and as text."""

from collections.abc import Iterator, Sequence
from typing import Any

from checkers.problems.paper import color_limit
from checkers.problems.problem import SCHEMA, Answer, Definition, Instance, Settings
from verified_hall.formats.source import counted, printable
from verified_hall.formats.tables.table import inert, join
from verified_hall.hypergraph import Hypergraph


def document(problem: Definition, answer: Answer) -> dict[str, Any]:
    columns = problem.columns
    result = {
        "schema": SCHEMA,
        "problem": problem.name,
        "status": answer.status,
        "method": answer.method,
        "rounds": None if answer.phases is None else sum(answer.phases.values()),
        "solution": [dict(zip(columns, record, strict=True)) for record in answer.records],
        "violator": answer.violator,
    }
    if answer.solved_on:
        result["solved_on"] = answer.solved_on
    return result | {"reason": answer.reason} if answer.status == "refused" else result


def gathered(problem: Definition, documents: list[dict[str, Any]]) -> dict[str, Any]:
    """Return one document, however many graphs there were."""
    if len(documents) == 1:
        return documents[0]
    return {"schema": SCHEMA, "problem": problem.name, "results": documents}


def sizes(graphs: Sequence[Instance]) -> str:
    """Describe what was read. For many graphs, each figure is a range."""
    n, m, delta, top = map(_range, zip(*map(_figures, graphs), strict=True))
    many = f"{len(graphs)} graphs, each with " if len(graphs) > 1 else ""
    vertices, edges = "vertex" if n == "1" else "vertices", "edge" if m == "1" else "edges"
    name = "r" if isinstance(graphs[0], Hypergraph) else "Δ"
    return f"{many}{n} {vertices}, {m} {edges}, δ = {delta}, {name} = {top}"


def _range(values: Sequence[int]) -> str:
    least, most = min(values), max(values)
    return f"{least} to {most}" if least < most else str(least)


def _figures(graph: Instance) -> tuple[int, int, int, int]:
    if isinstance(graph, Hypergraph):
        return len(graph.vertices), len(graph.edges), graph.min_degree, graph.rank
    degrees = [degree for _, degree in graph.degree]
    return len(graph), sum(degrees) // 2, min(degrees, default=0), max(degrees, default=0)


def summary(
    problem: Definition, graph: Instance, answer: Answer, settings: Settings
) -> Iterator[str]:
    if answer.status == "refused":
        yield f"{problem.name}: refused: {answer.reason}"
        return
    if answer.phases is None:
        yield f"{problem.name}: {answer.status}, by the exact central matcher; no rounds claimed"
    else:
        rounds = counted(sum(answer.phases.values()), "round")
        yield f"{problem.name}: solved by the {answer.method} algorithm in {rounds}"
        yield from (f"  {phase}: {count}" for phase, count in answer.phases.items())
    if answer.reason:
        which = "local" if answer.phases is None else "paper's"
        yield f"the {which} algorithm does not apply: {answer.reason}"
    if answer.violator is not None:
        vertices = counted(len(answer.violator), "vertex", "vertices")
        edges = counted(len({e for v in answer.violator for e in graph.incident[v]}), "edge")
        yield f"Hall violator: {vertices}, touching {edges}"
    if "colors" in problem.flags:
        used = counted(len({color for _, _, color in answer.records}), "color")
        yield f"{used}, of at most {color_limit(problem.name, graph, settings)}"


def table(
    problem: Definition, answers: Sequence[Answer], delimiter: str, *, is_sheet: bool
) -> Iterator[str]:
    """Yield one header and a line a record, which `check` reads back. A sheet has no formula."""
    rows = [problem.columns, *answers[0].records]
    if len(answers) > 1:
        rows, gap = [("graph", *problem.columns, "violator")], [""] * len(problem.columns)
        for number, answer in enumerate(answers, 1):
            rows += [(number, *record, "") for record in answer.records]
            rows += [(number, *gap, v) for v in answer.violator or ()]
    elif answers[0].violator is not None:
        rows = [(v,) for v in ("violator", *answers[0].violator)]
    for row in rows:
        fields = [printable(str(value)) for value in row]
        yield join(map(inert, fields) if is_sheet else fields, delimiter) + "\n"
