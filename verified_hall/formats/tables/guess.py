"""A guess needs plain labels.

Reading every field as a vertex is the last resort. Without ``--format``, it is refused if the
fields look like the syntax of another format, or the rows like a table of other things.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterable
from itertools import chain, takewhile

from verified_hall.formats.source import FormatError, Source, excerpt, is_number
from verified_hall.formats.tables import heading
from verified_hall.formats.tables.columns import ARROW
from verified_hall.formats.tables.doubts import AS_IT_IS, column_apart, kind
from verified_hall.formats.tables.table import Row, Table, has_stray_bracket

# The words under which other formats list the parts of a graph.
_SECTION = re.compile(r"(?i)\W*(nodes|vertices|(hyper)?edges|links|arcs)\W*")
_SAMPLE = 100  # rows, and columns, from which the kind of a table is judged
_NOT_PLAIN = re.compile(r"[^\w. \n]|\.(?!\w)")
# An arrow, a line, nothing but punctuation, or a label with the mark that ends it.
_PUNCTUATION = re.compile(rf"{ARROW}|[─-╿]+|[!-/:-@\[-^`{{-~]+|.*(?:[;,]|(?<!:):|\)\.)|;.*")
_ARROW = re.compile(ARROW)
_CODE = re.compile(
    r"(?!\w+://|www\.)"  # an address on the web may hold anything
    r"(?:.*(?:=[^=]|[<>]).*"  # 1=true, <edge
    r"|\\.*|.*\\\[.*"  # \draw, 1 \[UndirectedEdge] 2
    r"|\d*\[[\d.]+\]|\d+\([\d.]+\)|\$[a-z]\w*)"  # [1], 2(0.5), $name
)
_END_OF_SENTENCE = re.compile(r"[a-z]{2,}\.")
_CALL = re.compile(r".*\w ?\(.*,.*\)|.*\w\[.*,.*\]")  # edge(1, 2), UndirectedEdge[1, 2]
_SET = re.compile(r"[\[{].*[, ].*[\]}]")
_TUPLE = re.compile(r"\(.*[, ].*\)")
_TERM = re.compile(r"\w+(?:[*+]\w+)+")  # x1*x2
_CHAIN = re.compile(r"\w+(?:-\w+)+")  # 1-2


def check(source: Source, table: Table, *, is_named: bool) -> None:
    """Refuse rows that are no plain list. ``is_named`` tells that the file's name promises one."""
    rows = table.rows
    if _keeps_two_columns(source, table):
        rows = [(number, fields[:2]) for number, fields in rows]
    if not is_named:
        _check_heading(source, table)
    if table.keyed and table.attributes:
        line, text = table.attributes[0]
        raise _refusal(source, rows, line, f"{excerpt(text.strip())} is notation")
    if _NOT_PLAIN.search(source.text.replace(table.delimiter or " ", " ")):
        syntax = _syntax(table, rows, is_named=is_named)
        for number, fields in rows:
            if not syntax.isdisjoint(fields):
                text = next(text for text in fields if text in syntax)
                raise _refusal(source, rows, number, f"{excerpt(text)} is notation")
    if not is_named and (row := _section(table) or _preamble(table)):
        raise _refusal(source, rows, row[0], f"{excerpt(row[1][0])} is a heading")


def _keeps_two_columns(source: Source, table: Table) -> bool:
    """Further columns are ignored on request, and in a graph whose header accounts for a third."""
    has_third = bool(table.delimiter) and len(table.names) == 3
    return bool(source.options.get("weights")) or (source.for_graph and has_third)


def _refusal(source: Source, rows: list[Row], line: int, finding: str) -> FormatError:
    if _are_pairs(rows):
        closest = "an edge list: write two labels a line, or pass --format edges if these are such"
    else:
        closest = f"a hyperedge list: write the labels of one edge a line, or pass {AS_IT_IS}"
    return source.error(line, f"{finding}, not a label. The closest format is {closest}")


def _syntax(table: Table, rows: list[Row], *, is_named: bool) -> set[str]:
    """Return the fields that belong to some notation. What stands in quotes is a label."""
    counts = Counter(chain.from_iterable(fields for _, fields in rows))
    unplain = {text for text in filter(_NOT_PLAIN.search, counts) if not is_number(text)}
    unplain -= table.quoted
    marks = set(filter(_is_mark, unplain))
    if marks and not _are_marks_labels(rows, marks, counts):
        return marks
    odd = marks | _matching(_ARROW.search, unplain)
    odd |= _compounds(table, rows, unplain, counts, is_named=is_named)
    if not is_named:
        odd |= _matching(_CODE.fullmatch, unplain)
    if not is_named and table.delimiter == " " and not _are_pairs(rows):
        odd |= _matching(_END_OF_SENTENCE.fullmatch, unplain)
    if not odd or _are_ends(rows, odd):
        return set()
    if 2 * len(odd) > len(counts):
        return odd
    return _odd_column(rows, odd) or _odd_row(rows, odd, counts, keyed=table.keyed)


def _matching(match: Callable[[str], object], texts: Iterable[str]) -> set[str]:
    return set(filter(match, texts))


def _is_mark(text: str) -> bool:
    """Tell whether ``text`` is punctuation, ends in some, or has a stray bracket."""
    return has_stray_bracket(text) or _PUNCTUATION.fullmatch(text) is not None


def _are_marks_labels(rows: list[Row], marks: set[str], counts: Counter[str]) -> bool:
    """A mark such as "+" or ":-)" is a label only as a rare one among words."""
    if 5 * len(marks) > len(counts):
        return False
    if not (counts.keys() - marks).isdisjoint(text.strip("()[]{},;:.") for text in marks):
        return False  # "b;" beside "b"
    for _, fields in rows:
        is_key = fields[0] in marks and fields[0].endswith(":")
        is_rule = marks.issuperset(fields)  # a line drawn across the table
        if is_key or is_rule:
            return False
    plain = _plain_rows(rows, marks)
    if _are_numbers(plain):
        return False
    widths = set(map(len, plain))
    have_usual_widths = all(min(widths) <= len(fields) <= max(widths) for _, fields in rows)
    return have_usual_widths and (widths == {2} or 2 * len(plain) > len(rows))


def _plain_rows(rows: list[Row], odd: set[str]) -> list[list[str]]:
    return [fields for _, fields in rows if odd.isdisjoint(fields)]


def _are_numbers(rows: Iterable[list[str]]) -> bool:
    return all(is_number(text) for fields in rows for text in fields if text)


def _compounds(
    table: Table, rows: list[Row], texts: set[str], counts: Counter[str], *, is_named: bool
) -> set[str]:
    """Return the fields that seem to be whole edges, such as e(1, 2), {1, 2} or x1*x2.

    Vertices have such names too. But a vertex comes again in another edge, and an edge does not.
    """

    def unless_recurring(found: set[str]) -> set[str]:
        if not found:
            return found
        seen: set[str] = set()
        for _, fields in rows:
            if not seen.isdisjoint(fields):
                return set()
            seen.update(found.intersection(fields))
        return found

    calls = _matching(_CALL.fullmatch, texts)
    found = unless_recurring(calls) | {text for text in calls if "edge" in text.lower()}
    if table.delimiter != "\t":
        found |= _matching(_SET.fullmatch, texts)
    if is_named:
        return found
    found |= unless_recurring(_matching(_TERM.fullmatch, texts))
    if len(rows) == 1 and len(counts) > 2:
        found |= _matching(_CHAIN.fullmatch, texts)
    tuples = unless_recurring(_matching(_TUPLE.fullmatch, texts))
    if tuples and (table.keyed or table.names or not _are_pairs(rows)):
        per_row = [len(tuples.intersection(fields)) for _, fields in rows]
        if max(per_row) in (1, len(tuples)):  # each statement has one, or one row lists them all
            found |= tuples
    return found


def _are_pairs(rows: list[Row]) -> bool:
    return all(len(fields) == 2 for _, fields in rows)


def _are_ends(rows: list[Row], odd: set[str]) -> bool:
    """In a list of pairs, what is now the first and now the second field is the end of an edge."""
    if not _are_pairs(rows) or all(map(is_number, rows[0][1])):  # numbers on top may be counts
        return False
    pairs = [fields for _, fields in rows if fields[0] != fields[1]]
    return bool(odd & {u for u, _ in pairs} & {v for _, v in pairs})


def _odd_column(rows: list[Row], odd: set[str]) -> set[str]:
    """Return the odd fields that fill a column, unless they are the center of a star."""
    if len(rows) < 2:
        return set()
    for j in (-1, *range(min(len(fields) for _, fields in rows))):
        column = {fields[j] for _, fields in rows}
        if column <= odd and (len(column) > 1 or not _are_pairs(rows)):
            return column
    return set()


def _odd_row(rows: list[Row], odd: set[str], counts: Counter[str], *, keyed: bool) -> set[str]:
    """Return the odd fields that fill a row and stand in no other, if that row is out of place.

    Only a short row further down, among like rows of words, is taken for an edge that stands alone.
    """
    plain = _plain_rows(rows, odd)
    usual_widths = set() if _are_numbers(plain) else set(map(len, plain))
    for i, (_, fields) in enumerate(rows):
        members = fields[1:] if keyed else fields
        if not members or not odd.issuperset(members):
            continue
        is_alone = all(counts[text] == k for text, k in Counter(members).items())
        is_usual = i > 0 and not keyed and len(fields) <= 2 and len(fields) in usual_widths
        if is_alone and not is_usual:
            return set(members)
    return set()


def _section(table: Table) -> Row | None:
    """Return a row such as "EDGES", "edges 3" or "nodes: a b", whose first word is no label."""
    worded = [row for row in table.rows if not row[1][0].isdecimal()]
    if table.keyed and len(worded) < 10:
        roles = heading.roles([fields[0] for _, fields in worded if len(fields[0]) > 1])
        if "source" in roles and "target" in roles:
            return worded[0]
    for row in worded:
        if not _SECTION.fullmatch(word := row[1][0]):
            continue
        rest = row[1][1:]
        is_count = len(worded) < len(table.rows) and all(map(str.isdecimal, rest))
        if table.keyed or not rest or is_count:
            is_label = any(word in fields[1:] for _, fields in table.rows)
            return None if is_label else row
    return None


def _preamble(table: Table) -> Row | None:
    """Return the first of several rows of words that stand above a list of numbers, unlike it."""
    if table.keyed or table.names or table.header is False:
        return None
    above = list(takewhile(lambda row: not is_number(row[1][0]), table.rows))
    below = [fields for _, fields in table.rows[len(above) :]] if len(above) > 1 else []
    if len(below) < 2 or not _are_numbers(below):
        return None
    widths = set(map(len, below))
    return None if all(len(fields) in widths for _, fields in above) else above[0]


def _check_heading(source: Source, table: Table) -> None:
    """Refuse a sheet whose header we do not know, rather than take its words for vertices."""
    if table.header is not None or table.keyed:
        return
    titles = list(takewhile(lambda row: len(row[1]) == 1, table.rows))
    rows = table.rows[len(titles) :]
    if table.names:
        line, names = table.rows[0][0] - 1, table.names
        used = names[:2] if _keeps_two_columns(source, table) else names
        finding = _column_of_dates(table.rows, used)
    elif len(rows) > 1:
        line, names = rows[0]
        finding = _sign_of_header(table, titles, rows)
    else:
        return
    if finding:
        skip = f"--skip-lines {line - 1} " if line > 1 else ""
        raise source.error(
            line,
            f"{excerpt(' '.join(names))} seems to head a table of other things: {finding}. The "
            f"closest format is an edge list: name two columns source and target, or pass {skip}"
            f"--header --format edges --weights to keep the first two, or {AS_IT_IS}",
        )


def _sign_of_header(table: Table, titles: list[Row], rows: list[Row]) -> str | None:
    """Say what shows that the first of ``rows`` is a header.

    That its words occur in no other row is not enough, since an edge may stand alone.
    """
    (line, names), body = rows[0], rows[1:]
    if _are_numbers([names]):
        return None
    widths = Counter(len(fields) for _, fields in body)
    if max(widths) > len(names):
        return None
    is_alone = len(body) > 1 and heading.stands_alone(rows)
    if (is_alone or len(names) > 2) and (finding := _column_of_dates(body, names)):
        return finding
    if not is_alone:
        return None
    is_full = 2 * widths[len(names)] > len(body)
    if table.has_title or (is_full and _are_titles(table, titles, line)):
        return "a title stands above it"
    kinds = list(map(kind, names))
    if is_full and kinds.count("date") > 1 and "date" not in map(kind, body[0][1]):
        return "dates name its columns"
    # Numbers are usual labels, so a few of them below each other are no evidence.
    if is_full and set(kinds) == {"word"} and (len(body) > 3 or table.delimiter != " "):
        for j in range(min(len(names), _SAMPLE)):
            if len(column := _column(body, j)) > 1 and all(map(is_number, column)):
                return f"column {j + 1} holds numbers"
    if is_full and len(body) > 3 and column_apart(body, set(widths)):
        return "a column shares no label with the others"
    return None


def _column_of_dates(body: list[Row], names: list[str]) -> str | None:
    """Describe a column below a word that holds mostly dates, or amounts such as $5 or 10%."""
    for j, name in enumerate(names[:_SAMPLE]):
        kinds = Counter(map(kind, _column(body, j)))
        for other in "date", "amount":
            if kind(name) == "word" and 2 * kinds[other] > len(body[:_SAMPLE]):
                return f"column {j + 1} holds {other}s"
    return None


def _column(body: list[Row], j: int) -> list[str]:
    return [fields[j] for _, fields in body[:_SAMPLE] if j < len(fields) and fields[j]]


def _are_titles(table: Table, titles: list[Row], line: int) -> bool:
    """A single word above ``line`` may be an edge with one member, unless it is set apart."""
    if not titles or not heading.stands_alone(table.rows):
        return False
    is_set_apart = titles[-1][0] < line - 1
    return is_set_apart or table.padded or any(" " in fields[0] for _, fields in titles)
