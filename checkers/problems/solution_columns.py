"""Solutions as plain columns, one record a row."""

from collections.abc import Iterator, Sequence

from checkers.problems.labels import Labels
from checkers.problems.problem import PROBLEMS, Answer, Instance, Problem, Refusal
from checkers.problems.records import layouts, resolve
from verified_hall.formats.columns import Row
from verified_hall.formats.source import Source, excerpt, is_number
from verified_hall.hypergraph import Hypergraph

_SYNONYMS = {"node": "vertex", "hyperedge": "edge", "colour": "color"}
_ENDS = {
    "source": ("u", "tail"),
    "from": ("u", "tail"),
    "target": ("v", "head"),
    "to": ("v", "head"),
}


def stated_problem(rows: list[Row], columns: Sequence[str] | None) -> Problem | None:
    """Return the first problem that has these columns."""
    headers = [columns] if columns else [fields for _, fields in rows[:2]]
    return next((p for names in headers for p in PROBLEMS.values() if _layout(p, names)), None)


def answer(
    source: Source,
    rows: list[Row],
    columns: Sequence[str] | None,
    problem: Problem,
    graph: Instance,
) -> Answer:
    if not rows:
        source.warn(None, "there are no records in it")
    header, rows = _take_heading(source, rows, problem, graph)
    names = columns or header or problem.columns
    if not (found := _layout(problem, names)):
        usable = " or ".join(",".join(layout) for layout in layouts(problem))
        raise Refusal(f"--columns must name {usable}")
    layout, positions = found
    line = None

    def values() -> Iterator[list[str]]:
        nonlocal line
        for line, fields in rows:
            picked = [fields[i] for i in positions if i < len(fields) and fields[i]]
            if len(picked) < len(layout) or len(fields) > len(names):
                cause = f"expected the columns {', '.join(names)}, found {excerpt(fields)}"
                raise source.error(line, f"{cause}; --columns names others")
            yield picked

    try:
        return resolve(graph, layout, values(), Labels.from_text)
    except Refusal as refusal:
        raise source.error(line, str(refusal)) from None


def _layout(problem: Problem, names: Sequence[str]) -> tuple[tuple[str, ...], list[int]] | None:
    """Return the layout that ``names`` spell, and where each of its columns is."""
    words = [name.strip().lower() for name in names]
    words = [_SYNONYMS.get(word, word) for word in words]
    words = [_ENDS[w]["tail" in problem.columns] if w in _ENDS else w for w in words]
    for layout in layouts(problem):
        if all(words.count(column) == 1 for column in layout):
            return layout, [words.index(column) for column in layout]
    return None


def _take_heading(
    source: Source, rows: list[Row], problem: Problem, graph: Instance
) -> tuple[list[str] | None, list[Row]]:
    """Split off a title and a header. A row that may be a record stays, to be judged."""
    spaces = [graph.vertices, graph.edges] if isinstance(graph, Hypergraph) else [graph]
    for index, (line, fields) in enumerate(rows[:2]):
        known = [any(text in labels for labels in spaces) for text in fields]
        if _layout(problem, fields):
            return fields, rows[index + 1 :]
        words = [not k and not is_number(x) for k, x in zip(known, fields, strict=True)]
        is_title = words[0] and (" " in fields[0] or len(fields) > len(problem.columns))
        if not (all(words) or (is_title and sum(words) > len(fields) // 2)):
            return None, rows[index:]
        other = next((p for p in PROBLEMS.values() if _layout(p, fields)), None)
        if other:
            raise source.error(line, f"these are the columns of {other.name}, not {problem.name}")
        source.warn(line, f"skipped {excerpt(' '.join(fields))} as a title or a header")
    return None, rows[2:]
