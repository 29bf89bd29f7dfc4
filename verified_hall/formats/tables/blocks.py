"""Noticing that a table holds several graphs, which must not be merged into one."""

import re
from itertools import pairwise

from verified_hall.formats.source import Source, is_zero
from verified_hall.formats.tables.heading import names_columns
from verified_hall.formats.tables.table import Row, Table, distinct

_HEADING = re.compile(r"(?i)graph\b|\b(matrix|instance|solution|GMT|nodes:)|^\W*G$")
_ADVICE = "give each graph its own file, or pass --format {} if all rows belong to one"


def check(source: Source, table: Table, *, may_count: bool) -> None:
    """Refuse a heading that comes again, or a row of counts if the table ``may_count``."""
    line = _second_heading(table)
    if may_count and not line:
        line = _second_count(table.rows)
    if line:
        raise source.error(line, f"another graph begins here; {_ADVICE.format('hyperedges')}")


def check_gaps(source: Source, table: Table, format: str) -> None:
    """Blocks between blank lines or comments are graphs if they start over, or are matrices."""
    rows = table.rows
    if rows[-1][0] - rows[0][0] < len(rows) or format == "adjacency-matrix":
        return
    cuts = [i for i in range(1, len(rows)) if rows[i][0] > rows[i - 1][0] + 1]
    blocks = [rows[i:j] for i, j in pairwise([0, *cuts, len(rows)])]
    if not cuts or 2 * len(blocks) > len(rows):
        return
    width = 1 if format == "adjlist" else None
    keys = [[tuple(fields[:width]) for _, fields in block] for block in blocks]
    repeats = len(set().union(*keys)) < len(rows) == sum(len(set(x)) for x in keys)
    starts_over = repeats and not distinct([block[0][1][0] for block in blocks])
    line, advice = blocks[1][0][0], _ADVICE.format(format)
    diagonals = (x[i] if len(x) == len(b) > 2 else "" for b in blocks for i, (_, x) in enumerate(b))
    are_alike = format == "incidence-matrix" and len(set(map(len, blocks))) == 1
    if starts_over or are_alike or all(map(is_zero, diagonals)):
        raise source.error(line, f"another graph seems to begin here; {advice}")
    is_commented = {rows[i][0] - 1 for i in cuts} <= {number for number, _ in table.comments}
    if (repeats or not is_commented) and not any("\n" in text for text in table.quoted):
        source.warn(line, f"the blocks of rows are read as one graph; {advice}")


def _second_heading(table: Table) -> int | None:
    """Return the line where the first row or a comment above it recurs, but for its numbers."""
    top, first = table.rows[0]
    above = set(filter(_HEADING.search, (_shape(x) for n, x in table.comments if n < top)))
    for number, text in table.comments:
        if top < number < table.rows[-1][0] and _shape(text) in above:
            return number
    shape = _shape(text := " ".join(first))
    is_header = names_columns(first) and max(map(len, first)) > 3 and shape == text and first[1:]
    rows = table.rows[1:] if is_header or (_HEADING.search(shape) and not table.keyed) else ()
    again = (row for row in rows if not row[1][0].isdecimal())
    return next((number for number, fields in again if _shape(" ".join(fields)) == shape), None)


def _shape(text: str) -> str:
    return re.sub(r"\d+", "", text)


def _second_count(rows: list[Row]) -> int | None:
    """Follow rows "vertices edges" from each to the next. Return the second if the last fits."""
    starts, at = [], 0
    while at < len(rows) and re.fullmatch(r"\d{1,9} \d{1,9}", " ".join(rows[at][1])):
        n, m = map(int, rows[at][1])
        ends = (x for i in range(at + 1, min(at + 1 + m, len(rows))) for x in rows[i][1])
        if m < 2 or not all(x.isdecimal() and len(x) < 10 and int(x) <= n for x in ends):
            return None
        starts.append(rows[at][0])
        at += 1 + m
    return starts[1] if at == len(rows) and starts[1:] else None
