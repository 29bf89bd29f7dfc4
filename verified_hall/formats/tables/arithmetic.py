"""Arithmetic is no evidence against what the file says.

A first row that counts the others may be the header of METIS or hMETIS. It may also be an edge
that does so by chance. The counts have a say only where nothing else settles the layout.
"""

from collections.abc import Collection
from dataclasses import replace
from itertools import chain

from verified_hall.formats.counts import read_metis
from verified_hall.formats.source import FormatError, Source, excerpt, is_number
from verified_hall.formats.tables.table import Row, Table

SHEETS = (".csv", ".tsv")


def is_settled(source: Source, table: Table, format: str | None) -> bool:
    """Tell whether a ``format``, the name, the separator or a flag says that this is a list."""
    has_separator = table.delimiter not in (" ", "\t")
    return bool(format) or source.suffix in SHEETS or has_separator or table.header is not None


def counted_format(source: Source, rows: list[Row]) -> str | None:
    """Return "metis" or "hmetis" if the first row is their header, and None if it is an edge."""
    if len(rows) < 2 or source.options.get("skip_lines") or not _whole(rows[0][1]):
        return None
    if _is_metis(source, rows):
        return "metis"
    if _is_hmetis(source, rows):
        return "hmetis"
    return None


def doubt_first_row(source: Source, rows: list[Row], *, is_settled: bool) -> None:
    """Notice a first row that counts the vertices or the edges below it.

    If it is unlike the other rows, it is refused, or gets a warning if the layout is settled.
    If it is like them, it gets a warning, or none if the layout is settled.
    """
    top = 2 if len(rows) > 2 and len(rows[0][1]) == len(rows[1][1]) == 1 else 1
    first = [text for _, fields in rows[:top] for text in fields]
    if source.options.get("skip_lines") or len(rows) == top or len(first) > 2 or not _whole(first):
        return
    body = [fields for _, fields in rows[top:]]
    sizes, line, shown = list(map(int, first)), rows[top - 1][0], excerpt(" ".join(first))
    is_packed = len(rows[0][1]) == 2 and sum(map(len, body)) == 2 * sizes[1] > 2 * len(body)
    if is_packed and not is_settled and "  " in source.text:  # as nauty prints its edges
        cause = f"{shown} counts pairs that share rows; write one edge a line"
        raise source.error(line, f"{cause}, or pass --no-header if each row is one")
    if len(sizes) == 2 and len(body) not in sizes:
        return
    n = sizes[-1] if sizes[0] == len(body) else sizes[0]  # the count that is left for the vertices
    ends = {text for fields in body for text in fields[:2]}
    holds_all = n >= (max(map(int, ends)) if _whole(ends) else len(ends))
    widths = set(map(len, body))
    if not (holds_all or sizes == [len(body)]) or 1 in widths or sizes == [1]:
        return
    has_other_width = len(widths) == 1 and len(rows[0][1]) not in widths and n == sizes[0]
    is_unlike = len(body) > 1 and (has_other_width or not any(map(is_number, ends)))
    advice = f"--skip-lines {line} if it counts vertices or edges, or --no-header if it is an edge"
    if is_unlike and not is_settled:
        raise source.error(line, f"{shown} is unlike the rows below; pass {advice}")
    is_suspect = len(body) > 1 and (n == sizes[0] or "0" in chain(*body))
    if is_unlike or has_other_width or (is_suspect and not is_settled):
        source.warn(line, f"read {shown} as an edge; pass {advice}")


def _whole(texts: Collection[str]) -> bool:
    return all(map(str.isdecimal, texts)) and max(map(len, texts), default=0) < 19


def _is_metis(source: Source, rows: list[Row]) -> bool:
    """Neighbor lists that agree with each other and with both counts are no accident."""
    line, first = rows[0]
    is_named = ".graph" in source.name.lower()[-10:]
    if not 2 <= len(first) <= 4:
        return False
    if is_named and {len(fields) for _, fields in rows[1:]} not in ({2}, {len(first)}):
        return True
    if not len(rows) - 1 <= int(first[0]) <= source.line_at(len(source.text)):
        return False
    try:
        next(read_metis(replace(source, options={"on_warning": lambda _: None})))
    except FormatError:
        return False
    if not is_named:
        cause = f"read {excerpt(' '.join(first))} as a METIS header"
        source.warn(line, f"{cause}; pass --no-header if it is an edge, or --format hmetis")
    return True


def _is_hmetis(source: Source, rows: list[Row]) -> bool:
    """Tell whether the first row counts the others. Refuse if it may just as well be an edge."""
    (line, first), body = rows[0], [fields for _, fields in rows[1:]]
    m, n, code = [*map(int, first), 0, 0][:3]
    if len(first) not in (2, 3) or code not in (0, 1, 10, 11):
        return False
    if not _whole(texts := set(chain.from_iterable(body))):
        return False
    shown, pairs = excerpt(" ".join(first)), all(len(row) == 2 for row in body)
    in_range = all(1 <= int(v) <= n for row in body[:m] for v in row[code % 10 :])
    has_vertex_weights = code >= 10
    fits = in_range and len(body) == (m + n if has_vertex_weights else m)
    if fits and (m > n or not pairs):
        source.warn(line, f"read {shown} as an hMETIS header; pass --no-header if it is an edge")
        return True
    if fits or (pairs and len(body) == n and max(map(int, texts)) <= m):
        cause = f"is {shown} an edge or a header of counts? Pass --no-header, --header"
        raise source.error(line, f"{cause} or --format hmetis")
    if in_range and m > n:
        cause = f"read {shown} as an edge; pass --format hmetis if it is the header of a file"
        source.warn(line, f"{cause} that does not have {m} edges")
    return False
