"""A list must look like one. Each rule here notices rows that are something else.

What no list would have is refused. What a list can have by chance gets a warning. Either way,
the message names the flag for the other reading.
"""

import re
from collections.abc import Container, Iterable
from itertools import chain, groupby, islice, zip_longest

from verified_hall.formats.source import Source, excerpt, is_number
from verified_hall.formats.tables import adjacency, matrices
from verified_hall.formats.tables.table import Row, Table, counts_up, distinct

AS_IT_IS = "--format hyperedges if all are vertices"
_TOTAL = re.compile(r"(grand |sub)?totals?:?|sum(me)?:?|gesamt", re.IGNORECASE)
_MONTH = r"(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\.?"
_DATE = re.compile(
    r"\d{1,4}([-/.])\d\d?\1\d{1,4}([ T].*)?"  # 2026-04-02, 2.4.2026
    r"|\d\d?:\d\d\b.*"  # 10:30
    rf"|([a-z]+,? )?\d\d?[a-z.]{{0,2}}[- ]{_MONTH}(,?[- ]\d.*)?"  # Thu 2nd April 2026, 02-Apr-26
    rf"|([a-z]+,? )?{_MONTH} \d+[a-z]{{0,2}}(,? \d.*)?",  # April 2, 2026
    re.IGNORECASE,
)
_AMOUNT = re.compile(r"[$€£] ?\d[\d.,]*|-?\d[\d.,]* ?[%$€£]")


def check_total(source: Source, rows: list[Row]) -> None:
    """A last row may close the list with a word of its own, or with "0 0" or "-1 -1"."""
    number, last = rows[-1]
    word = next(filter(None, last), "")
    is_end = word.isalpha() and all(is_number(x) for _, fields in rows[:-1] for x in fields)
    is_sentinel = word in ("0", "-1") and last == [word, word]
    is_new = rows[1:] and (is_end or is_sentinel or _TOTAL.fullmatch(word))
    if is_new and not any(word in fields for _, fields in rows[:-1]):
        shown = excerpt(" ".join(last))
        source.warn(number, f"read {shown} as data; delete the row if it is a sum or an end mark")


def check_pairs(source: Source, table: Table) -> None:
    """Two columns can also hold names and lists of members, or vertices and their edges."""
    (line, first), keys = table.rows[0], table.column(0)
    are_lists = all(re.search("[,;|]", x[-1]) and "(" not in x[-1] for _, x in table.rows[1:])
    if are_lists and keys[2:] and distinct(keys) and not re.search("[,;|]", "".join(keys)):
        cause = f"{excerpt(table.rows[-1][1][-1])} is read as one label"
        source.warn(table.rows[-1][0], f"{cause}; the header 'edge,members' would split it")
    if first[1:] == ["0"] and not (table.marked or table.names):  # as XGI numbers its edges
        groups = [text for text, _ in groupby(table.column(1))]
        if 1 < len(groups) < len(keys) and counts_up(groups) and {*groups} & {*keys}:
            cause = "read as the edges of a graph; pass --format incidences if each row holds"
            source.warn(line, f"{cause} a vertex and one of its edges")


def check_transposed(source: Source, rows: list[Row]) -> None:
    if len(rows) == 2 and len(rows[0][1]) == len(rows[1][1]) > 2:
        advice = "if it lists all first ends and then all second ends, transpose it"
        source.warn(rows[0][0], f"read as two edges; {advice}")


def check_ragged(source: Source, table: Table, *, is_guess: bool) -> None:
    """Rows of any length are also what an adjacency list has, and a file that is cut short."""
    rows, widths = table.rows, [len(fields) for _, fields in table.rows]
    is_cut = bool(table.delimiter) and widths[-1] < min(widths[:-1], default=0)
    is_closed = is_guess and max(widths) > 1 and adjacency.is_closed(rows)
    if is_closed and (len(set(widths)) > 1 or adjacency.is_symmetric(rows)):
        cause = "read as a list of edges; pass --format adjlist if each row is a vertex and its"
        cut = ", and check that the file is not cut short" if is_cut else ""
        source.warn(rows[0][0], f"{cause} neighbors, or {AS_IT_IS}{cut}")
    elif is_cut:
        source.check_last_line()


def check_members(source: Source, table: Table, rows: list[Row]) -> None:
    """The members of an edge differ, are of one kind, and do not follow a pattern by column.

    ``rows`` are those of ``table`` without their weights.
    """
    if max(widths := {len(fields) for _, fields in rows}) < 3:
        return
    check_transposed(source, rows if table.names or max(widths) > 3 else [])
    check_repeats(source, rows)
    if cause := _odd_column(source, rows, widths) or column_apart(rows, widths):
        source.warn(rows[0][0], f"{cause}, or {AS_IT_IS}")


def check_repeats(source: Source, rows: list[Row]) -> None:
    for number, fields in rows:
        if len(set(fields)) < len(fields) > 2 and not distinct(list(filter(None, fields))):
            is_counter = is_numbered(rows) or _is_sized(rows)
            index = "--index if the first column counts rows or members, " if is_counter else ""
            raise source.error(
                number,
                f"{excerpt(fields)} repeats a label, so it is no edge; pass {index}"
                f"{matrices.FORMATS} for a matrix, --format adjlist for lists of neighbors, "
                f"--format edges --weights to ignore all but two columns, or {AS_IT_IS}",
            )


def check_row_names(source: Source, table: Table, rows: list[Row]) -> None:
    """A first column that counts up, or is of another kind than the next two, may name the rows.

    A second column of its own kind may be the verb in "1 knows 2".
    """
    if source.options.get("index") is not None or any(len(fields) < 2 for _, fields in rows):
        return
    if not (wide := list(islice((fields for _, fields in rows if fields[2:]), 100))):
        return
    is_long = len(rows) > 2 or (rows[0][1][0] == "0" and table.delimiter != " ")
    is_counter = (is_long and is_numbered(rows)) or (len(rows) > 3 and _is_sized(rows))
    kinds = [{kind(fields[j]) for fields in wide} for j in range(3)]
    if not kinds[1] & (kinds[0] | kinds[2]) and {x[0] for x in wide} & {x[2] for x in wide}:
        cause = "the second column is read as vertices; delete it if it names a relation"
        source.warn(rows[0][0], f"{cause}, or pass --no-index to confirm")
    elif is_counter or (kinds[1] == kinds[2] and not kinds[0] & kinds[1]):
        cause = "the first column is read as vertices; pass --index if it names the rows"
        source.warn(rows[0][0], f"{cause} or counts their members, or --no-index to confirm")


def is_numbered(rows: list[Row]) -> bool:
    prefix = rows[0][1][0].rstrip("0123456789")
    return counts_up(fields[0].removeprefix(prefix) for _, fields in rows)


def _is_sized(rows: list[Row]) -> bool:
    return all(fields[0] == str(len(fields) - 1) for _, fields in rows)


def _odd_column(source: Source, rows: list[Row], widths: set[int]) -> str | None:
    """Refuse a column of another kind than all before it, or describe it if it may hold labels.

    Words beside whole numbers can be the sides of a partite hypergraph, if no columns mix.
    """
    if len(_kinds(chain.from_iterable(fields for _, fields in rows))) < 2:
        return None
    kinds = list(map(_kinds, zip_longest(*(fields[:10] for _, fields in rows), fillvalue="")))
    for j in range(1, len(kinds)):
        is_full = j < min(widths) and len(rows) > 1
        is_weight = (j, max(widths)) == (2, 3) and "word" not in kinds[j]  # that some edges lack
        if (is_full or is_weight) and kinds[j] and not kinds[j] & set().union(*kinds[:j]):
            odd = 0 if j == 1 and kinds[2] <= kinds[1] else j
            cause = f"column {odd + 1} holds {min(kinds[odd], default='gap')}s, unlike the others"
            if kinds[odd] <= {"word", "whole number"} and not _do_columns_mix(rows):
                return f"{cause}; {_to_ignore(odd)}"
            raise source.error(rows[0][0], f"{cause}; {_to_ignore(odd)}, or {AS_IT_IS}")
    last = _kinds(fields[-1] for _, fields in rows) if len(widths) > 1 < min(widths) else None
    if last and not any(kind(text) in last for _, fields in rows for text in fields[:-1]):
        cause = f"the last column holds {min(last)}s, unlike the others"
        raise source.error(rows[0][0], f"{cause}; {_to_ignore(-1)}, or {AS_IT_IS}")
    inner = (text for _, fields in rows for text in fields[: max(2, len(fields) - 1)])
    if not any(map(is_number, inner)) and any(is_number(fields[-1]) for _, fields in rows):
        return (
            "numbers that end rows of words are read as vertices; delete them if they are weights"
        )
    return None


def column_apart(rows: list[Row], widths: set[int]) -> str | None:
    """Describe a column whose labels are of the usual kind, but occur in no other column."""
    if (width := min(widths)) < 3 or all(fields == rows[0][1] for _, fields in rows):
        return None
    columns = [width - 1, *range(min(width - 1, 10))]
    if len(widths) > 1:
        columns.insert(0, -1)  # the last field of each row
    for j in columns:
        column = {fields[j] for _, fields in rows}
        if "" in column or any(len(column.intersection(fields)) > 1 for _, fields in rows):
            continue
        is_constant = len(column) == 1
        do_others_mix = (is_constant or j in (-1, 0, width - 1)) and _do_columns_mix(rows, column)
        # Two rows prove little, so they must show both signs.
        is_apart = (
            (is_constant or do_others_mix) if len(rows) > 2 else (is_constant and do_others_mix)
        )
        if is_apart:
            cause = f"the column of {excerpt(rows[-1][1][j])} shares no label with the others"
            return f"{cause}, but is read as vertices; {_to_ignore(j)}"
    return None


def _do_columns_mix(rows: list[Row], apart: Container[str] = ("",)) -> bool:
    """Tell whether some label stands in two columns."""
    places = {(j, x) for _, fields in rows for j, x in enumerate(fields) if x not in apart}
    return len({x for _, x in places}) < len(places)


def _to_ignore(column: int) -> str:
    if column in (0, 1):
        return "delete that column" if column else "pass --index to ignore the first column"
    return "pass --weights to ignore the last column, --format edges --weights to keep just two"


def _kinds(texts: Iterable[str]) -> set[str]:
    labels = set(texts) - {""}
    if "".join(labels).isdecimal():  # then the shortest and the longest stand for all
        labels = {min(labels, key=len), max(labels, key=len)}
    return set(map(kind, labels))


def kind(text: str) -> str:
    if text.isdecimal():
        return "whole number" if len(text) < 10 else "time stamp"
    if is_number(text):
        return "whole number" if text.lstrip("-+").isdecimal() else "fraction"
    if _AMOUNT.fullmatch(text):
        return "amount"
    return "date" if _DATE.fullmatch(text) else "word"
