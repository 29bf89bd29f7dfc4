"""What the rows of a table are: edges, hyperedges, incidences, lists of neighbors, or a matrix."""

import re
from collections.abc import Callable, Iterator

from verified_hall.formats import counts
from verified_hall.formats.labels import ends_in_weights
from verified_hall.formats.source import Listing, Source, is_number, is_one
from verified_hall.formats.tables import (
    adjacency,
    arithmetic,
    blocks,
    cells,
    doubts,
    guess,
    heading,
    lists,
    matrices,
)
from verified_hall.formats.tables.table import Row, Table, counts_up, distinct

READERS: dict[str, Callable[[Source, Table], Iterator[Listing]]] = {
    "edges": lists.read_edges,
    "hyperedges": lists.read_hyperedges,
    "incidences": lists.read_incidences,
    "adjlist": adjacency.read_lists,
    "adjacency-matrix": matrices.read_adjacencies,
    "incidence-matrix": matrices.read_incidences,
}


def read(
    source: Source, table: Table, format: str | None, named: str | None = None
) -> Iterator[Listing]:
    """``format`` is the user's word, and ends all doubts. ``named`` is what the suffix suggests."""
    if not table.rows:
        raise source.error(None, "there are no edges in it")
    for number, text in table.attributes:
        if not all(map(is_one, re.findall(r"': ([^,}]*)", text))):
            source.ignore(number, "weights and other edge attributes")
    is_doubted = bool(table.delimiter) and not format
    is_settled = arithmetic.is_settled(source, table, format or named)
    if is_doubted:
        blocks.check(source, table, may_count=not is_settled)
    chosen = format or ("adjlist" if _is_adjlist(table) else named)
    if chosen != "adjlist":
        heading.skip_title(source, table)
    if not chosen and not table.keyed:
        chosen = matrices.recognize(source, table)
    if chosen in (None, "edges", "hyperedges", "incidences"):
        heading.take_header(source, table)
        may_count = not is_settled and _is_bare(table)
        if may_count and (found := arithmetic.counted_format(source, table.rows)):
            source.format = found
            source.blank_out(table.rows[0][0] - 1)
            return counts.read_hmetis(source) if found == "hmetis" else counts.read_metis(source)
        chosen = _list_layout(source, table, format, named, is_settled=is_settled)
    if chosen == "hyperedges":
        is_guess = not (format or named or table.keyed) and source.options.get("weights") is None
        doubts.check_ragged(source, table, is_guess=is_guess)
    if is_doubted:
        blocks.check_gaps(source, table, chosen)
    if table.directed:
        source.warn(table.directed, "directions are ignored")
    source.format = chosen if table.delimiter else f"json, {chosen}"
    return READERS[chosen](source, table)


def _is_bare(table: Table) -> bool:
    """Tell whether neither a header nor the notation of the rows says what the first row is."""
    return table.header is None and not table.names and not table.marked


def _list_layout(
    source: Source, table: Table, format: str | None, named: str | None, *, is_settled: bool
) -> str:
    """Tidy the rows below the header, check that they are a list, and tell of which kind."""
    is_guessed = not format and not heading.names_labels(table.names)
    had_header = not _is_bare(table)
    cells.tidy(source, table)
    doubts.check_total(source, table.rows)
    if is_guessed:
        guess.check(source, table, is_named=bool(named))
    if not format and not had_header and _is_bare(table):
        arithmetic.doubt_first_row(source, table.rows, is_settled=is_settled)
    if table.keyed:
        return _keyed_layout(source, table, format or named)
    return format or named or _layout(source, table)


def _is_adjlist(table: Table) -> bool:
    lone = sum(len(fields) == 1 for _, fields in table.rows)
    is_announced = any(re.search(r"(?i)adj(acency)?.?list", text) for _, text in table.comments[:5])
    is_multiline = 0 < lone == table.marked < len(table.rows) and table.rows[0][1][-1].isdecimal()
    is_closed = is_announced and lone > 0 and adjacency.is_closed(table.rows)
    return adjacency.is_from_networkx(table) or is_multiline or is_closed


def _keyed_layout(source: Source, table: Table, chosen: str | None) -> str:
    """In "a: b c", a is the name of an edge, or a vertex with two neighbors."""
    rows, keys = table.rows, set(table.column(0))
    shared = {text for _, fields in rows for text in fields[1:] if text in keys}
    if shared and not chosen:
        is_graph = adjacency.is_closed(rows) and adjacency.is_symmetric(rows)
        if is_graph or not all(map(is_number, shared)):
            cause = "read as vertices with their neighbors; pass --format hyperedges"
            source.warn(rows[0][0], f"{cause} if they are edges with their members")
            table.header = False
            return "adjlist"
        cause = "read as edges with their members; pass --format adjlist"
        source.warn(rows[0][0], f"{cause} if they are vertices with their neighbors")
    if not chosen:
        doubts.check_transposed(source, [] if doubts.is_numbered(rows) else _unnamed(rows))
        doubts.check_repeats(source, _unnamed(rows))
    table.names = ["edge", "source", "target"] if chosen == "edges" else ["edge", "members"]
    return chosen or "hyperedges"


def _layout(source: Source, table: Table) -> str:
    rows, roles = table.rows, heading.roles(table.names)
    weights, widths = source.options.get("weights"), {len(fields) for _, fields in rows}
    if {"source", "target"} <= set(roles):
        return "edges"
    has_one_member = roles.count("member") == 1 and max(widths) <= len(roles)
    has_row_an_edge = roles[:1] == ["edge"] and distinct(table.column(0))
    if "edge" in roles and ("vertex" in roles or (has_one_member and not has_row_an_edge)):
        return "incidences"
    is_named = roles[:1] in (["edge"], ["other"])
    if is_named or roles.count("member") > 2 or table.names == ["members"]:
        if "member" not in roles and weights is None:
            doubts.check_repeats(source, _unnamed(rows))
        return "hyperedges"
    if widths == {1} and table.delimiter and "member" not in roles:
        _check_single_column(source, rows)
    if widths == {2} or table.marked >= len(rows):
        doubts.check_pairs(source, table)
        return "edges"
    is_graph = _has_pairs(source, table, widths)
    if weights is not False:
        is_weighted = ends_in_weights(rows) if is_graph else lists.has_weights(source, table)
        labels = [(number, x[:-1] or x) for number, x in rows] if is_weighted else rows
        if not is_graph or not (weights or table.names or all(map(is_number, table.column(2)))):
            doubts.check_members(source, table, labels)
        if not weights and "weight" not in roles:
            doubts.check_row_names(source, table, labels)
    return "edges" if is_graph else "hyperedges"


def _check_single_column(source: Source, rows: list[Row]) -> None:
    """One field a row is a list only if the name says so, and the fields hide no separator."""
    cause = "every edge would have just one member, so this is no list that is known"
    if source.suffix in arithmetic.SHEETS and all(fields[0].isdecimal() for _, fields in rows):
        source.warn(rows[0][0], f"every edge has just one member; pass {doubts.AS_IT_IS}")
        return
    mark = re.fullmatch(r"\w+([^\w\s.'(])\w.*", rows[0][1][0])
    advice = f"pass --delimiter {mark[1]!r}" if mark else "set --delimiter"
    raise source.error(rows[0][0], f"{cause}; {advice}, or pass {doubts.AS_IT_IS}")


def _unnamed(rows: list[Row]) -> list[Row]:
    return [(number, fields[1:] or [""]) for number, fields in rows]


def _has_pairs(source: Source, table: Table, widths: set[int]) -> bool:
    rows, roles, weights = table.rows, heading.roles(table.names), source.options.get("weights")
    if roles[2:] == ["weight"] and widths == {2, 3} and weights is None:
        return True
    if widths == {3} and weights is not False:
        if source.for_graph or weights or roles[2:] == ["weight"] or ends_in_weights(rows):
            return True
        if "member" not in roles and all(map(str.isdigit, table.column(2))):
            question = "is the third column a weight? Pass --weights or --no-weights"
            if counts_up(table.column(0)):
                question += ", or --index if the first numbers the rows"
            for number, fields in rows:
                if fields[2] in fields[:2]:
                    if set(fields) <= {"0", "1"}:
                        question += f". For a matrix, pass {matrices.FORMATS}"
                    raise source.error(number, question)
            cause = "read as edges of three vertices; pass --weights if the third is a weight"
            source.warn(rows[0][0], f"{cause}, or --no-weights to confirm")
    return source.for_graph and (max(widths) == 2 or bool(weights))
