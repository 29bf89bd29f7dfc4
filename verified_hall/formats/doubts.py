"""A list must look like one. Each rule here notices rows that are something else.

What no list would have is refused. What a list can have by chance gets a warning. Either way,
the message names the flag for the other reading.
"""

import re
from collections.abc import Iterator
from itertools import groupby, zip_longest

from verified_hall.formats import adjacency, matrices
from verified_hall.formats.columns import ARROW
from verified_hall.formats.source import Source, excerpt, is_number
from verified_hall.formats.table import Row, Table, counts_up, distinct

_AS_IT_IS = "--format hyperedges if all are vertices"
_NOTATION = re.compile(rf"(?:{ARROW}|<-+|[-:=+]{{2,}}|[─-╿]+)")
_DATE = re.compile(r"\d{1,4}([-/.])\d\d?\1\d{1,4}\b.*|\d\d?:\d\d\b.*")
_TOTAL = re.compile(r"(grand |sub)?totals?:?|sum(me)?:?|gesamt", re.IGNORECASE)


def check_notation(source: Source, table: Table) -> None:
    """Brackets and arrows belong to some notation, and are no labels unless they are quoted."""
    rows = table.rows
    texts = {text for _, fields in rows for text in fields} - table.quoted
    texts = {text for text in texts if not text.isalnum()}
    stray = {
        text
        for text in texts
        if _NOTATION.fullmatch(text)
        or any(text.count(a) != text.count(b) for a, b in ("()", "[]", "{}"))
        or (table.delimiter != "\t" and re.fullmatch(r"[\[{].*[, ].*[\]}],?", text))
        or (text in ("-", "=", ":", "&", "~") and all(text in x[1:-1] for _, x in rows))
    }
    if len(rows) == 1 and re.match(r"\s*(\w*\()?[\[{]\s*\(", source.text):
        cause = "this looks like a printed Python list; write one edge a line, or JSON"
        raise source.error(rows[0][0], cause)
    if all(re.search(ARROW, text) for _, fields in rows for text in fields):
        stray = texts
    for number, fields in rows if stray else ():
        for text in filter(stray.__contains__, fields):
            cause = f"{excerpt(text)} is notation, not a label; write the labels of one edge a line"
            raise source.error(number, f"{cause}, or pass {_AS_IT_IS}")
    if all(len(fields) == 1 for _, fields in rows):
        marks = [re.fullmatch(r"\w+([^\w\s.'])\w.*", fields[0]) for _, fields in rows]
        if all(marks) and (mark := marks[0]):
            cause = f"is {excerpt(mark[0])} one label? Pass --delimiter {mark[1]!r} to split it"
            raise source.error(rows[0][0], f"{cause}, or {_AS_IT_IS}")


def check_total(source: Source, rows: list[Row]) -> None:
    number, last = rows[-1]
    word = next(filter(None, last), "")
    if _TOTAL.fullmatch(word) and rows[1:] and not any(word in fields for _, fields in rows[:-1]):
        source.warn(
            number, f"read {excerpt(' '.join(last))} as data; delete the row if it is a sum"
        )


def check_pairs(source: Source, table: Table) -> None:
    """Two columns of which the second numbers groups of rows can be vertices and their edges."""
    rows = table.rows
    if rows[0][1][1:] == ["0"] and not table.marked and not table.names:
        groups = [text for text, _ in groupby(table.column(1))]
        if 1 < len(groups) < len(rows) and counts_up(groups):
            cause = "read as the edges of a graph; pass --format incidences if each row is"
            source.warn(rows[0][0], f"{cause} a vertex and the number of one of its edges")


def check_members(source: Source, table: Table, rows: list[Row]) -> None:
    """The members of an edge differ, are of one kind, and do not follow a pattern by column."""
    line, widths = rows[0][0], {len(fields) for _, fields in rows}
    if widths == {1} and len({fields[0] for _, fields in rows}) > 1:
        source.warn(line, f"every edge has just one member; set --delimiter, or pass {_AS_IT_IS}")
    if max(widths) < 3:
        return
    check_repeats(source, rows)
    for cause in _odd_columns(rows, widths):
        raise source.error(line, f"{cause}, or {_AS_IT_IS}")
    if ends := [row for row in rows if row[1][2:] and is_number(row[1][-1])]:
        others = (x[:-1] if x[2:] else x for _, x in rows)
        if not any(any(map(is_number, fields)) for fields in others):
            cause = (
                f"{ends[0][1][-1]} is read as a vertex, but numbers stand only at the ends of rows"
            )
            source.warn(
                ends[0][0], f"{cause}; delete them if they are weights, or pass {_AS_IT_IS}"
            )
    if min(widths) > 2 and len(rows) > 2 and len({tuple(fields) for _, fields in rows}) > 1:
        for j in range(len(rows[0][1])) if len(widths) == 1 else (0, -1):
            if all(fields[j] == rows[0][1][j] for _, fields in rows):
                cause = f"{excerpt(rows[0][1][j])} is in every row, and is read as a vertex"
                source.warn(line, f"{cause}; {_to_ignore(j, len(rows[0][1]))}, or {_AS_IT_IS}")
                break
    if table.names or max(widths) > 3:
        check_transposed(source, rows)


def check_transposed(source: Source, rows: list[Row]) -> None:
    if len(rows) == 2 and len(rows[0][1]) == len(rows[1][1]) > 2:
        cause = (
            "read as two edges; if it lists all first ends and then all second ends, transpose it"
        )
        source.warn(rows[0][0], cause)


def check_ragged(source: Source, table: Table, *, is_guess: bool) -> None:
    """Rows of any length are also what an adjacency list has, and a file that is cut short."""
    rows, widths = table.rows, [len(fields) for _, fields in table.rows]
    is_cut = bool(table.delimiter) and widths[-1] < min(widths[:-1], default=0)
    is_closed = is_guess and max(widths) > 1 and adjacency.is_closed(rows)
    if is_closed and (len(set(widths)) > 1 or adjacency.is_symmetric(rows)):
        cause = "read as a list of edges; pass --format adjlist if each row is a vertex and its"
        cut = ", and check that the file is not cut short" * is_cut
        source.warn(rows[0][0], f"{cause} neighbors, or {_AS_IT_IS}{cut}")
    elif is_cut:
        source.check_last_line()


def check_repeats(source: Source, rows: list[Row]) -> None:
    for number, fields in rows:
        if len(fields) > 2 and not distinct(list(filter(None, fields))):
            index = "--index if the first column numbers the rows, " * is_numbered(rows)
            raise source.error(
                number,
                f"{excerpt(fields)} repeats a label, so it is no edge; pass {index}"
                f"{matrices.FORMATS} for a matrix, --format adjlist for lists of neighbors, "
                f"--format edges --weights to ignore all but two columns, or {_AS_IT_IS}",
            )


def check_row_names(source: Source, table: Table, rows: list[Row]) -> None:
    """A first column that counts up, or is of another kind than the next two, may name the rows."""
    if source.options.get("index") is not None or any(len(fields) < 3 for _, fields in rows):
        return
    is_long = len(rows) > 2 or (rows[0][1][0] == "0" and table.delimiter != " ")
    kinds = [{_kind(fields[j]) for _, fields in rows[:100]} for j in range(3)]
    if (is_long and is_numbered(rows)) or (kinds[1] == kinds[2] and not kinds[0] & kinds[1]):
        cause = "the first column is read as vertices; pass --index if it names the rows"
        source.warn(rows[0][0], f"{cause}, or --no-index to confirm")


def is_numbered(rows: list[Row]) -> bool:
    prefix = rows[0][1][0].rstrip("0123456789")
    return counts_up([fields[0].removeprefix(prefix) for _, fields in rows])


def _odd_columns(rows: list[Row], widths: set[int]) -> Iterator[str]:
    """Describe the columns that are of another kind than all before them."""
    columns = zip_longest(*(fields[:10] for _, fields in rows), fillvalue="")
    kinds = [set(map(_kind, set(column) - {""})) for column in columns]
    width = max(widths)
    for j in range(1, len(kinds)):
        is_full = j < min(widths) and len(rows) > 1
        is_weight = (j, width) == (2, 3) and "word" not in kinds[j]  # that some edges lack
        if (is_full or is_weight) and kinds[j] and not kinds[j] & set().union(*kinds[:j]):
            odd = 0 if j == 1 and kinds[2] <= kinds[1] else j
            advice = _to_ignore(odd, width if len(widths) == 1 or odd < 2 else 0)
            kind = min(kinds[odd], default="gap")
            yield f"column {odd + 1} holds {kind}s, unlike the columns beside it; {advice}"
    if len(widths) > 1 and min(widths) > 1:
        last = {_kind(fields[-1]) for _, fields in rows}
        if not any(_kind(text) in last for _, fields in rows for text in fields[:-1]):
            yield f"the last column holds {min(last)}s, unlike the others; {_to_ignore(-1, 0)}"


def _to_ignore(column: int, width: int) -> str:
    if column in (0, 1):
        return "delete that column" if column else "pass --index to ignore the first column"
    last, rest = "--weights to ignore the last column", "--format edges --weights to keep just two"
    if column == -1 or (column, width) == (2, 3):
        return f"pass {last}"
    return f"pass {last}, {rest}" if column == width - 1 else f"pass {rest} columns"


def _kind(text: str) -> str:
    if text.isdecimal():
        return "whole number" if len(text) < 10 else "time stamp"
    if is_number(text):
        return "whole number" if text.lstrip("-+").isdecimal() else "fraction"
    return "date" if _DATE.fullmatch(text) else "word"
