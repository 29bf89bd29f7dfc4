"""Edge lists, hyperedge lists, and lists of incidences."""

import re
from collections import Counter
from collections.abc import Iterator

from verified_hall.formats import sides
from verified_hall.formats.labels import ends_in_weights, labelled
from verified_hall.formats.source import Listing, Source, excerpt, is_number, is_one, numbered
from verified_hall.formats.tables import heading
from verified_hall.formats.tables.table import Row, Table
from verified_hall.hypergraph import Edge


def read_edges(source: Source, table: Table) -> Iterator[Listing]:
    """One edge a row. Columns after the two ends are ignored."""
    rows = _two_columns(source, table, "source", "target")
    if directed := re.search(r"(?im)^[#%] *(directed|asym)\b", source.text):
        source.warn(source.line_at(directed.start()), "directions are ignored")
    stated = re.search(r"(?m)^# Nodes: \d+\s+Edges: (\d{1,18})", source.text)  # as SNAP does
    if stated and len(rows) < int(stated[1]):
        cause = f"{stated[1]} edges are announced, but {len(rows)} follow; is the file cut short?"
        raise source.error(source.line_at(stated.start()), f"{cause} If not, delete this comment")
    listing = numbered((), labelled(source, rows), [n for n, _ in rows], may_list_twice=True)
    yield _with_row_names(listing, table)


def read_hyperedges(source: Source, table: Table) -> Iterator[Listing]:
    """The members of one edge a row. A header can mark columns of weights and of edge names."""
    rows, roles = table.rows, heading.roles(table.names)
    if has_weights(source, table):
        at = roles.index("weight") if "weight" in roles[:-1] else -1
        has_numbers = at >= 0 or any(is_number(fields[-1]) for _, fields in rows)
        for number, fields in rows:
            if len(fields) < max(2, at + 1) or is_number(weight := fields.pop(at)) != has_numbers:
                raise source.error(number, "expected members and a weight; or pass --no-weights")
            source.ignore_weights(number, [weight], "; pass --no-weights if they are vertices")
        roles = [role for role in roles if role != "weight"]
    named = roles[:1] in (["edge"], ["other"])
    unnamed = [(number, fields[1:]) for number, fields in rows] if named else rows
    filled = [(n, list(filter(None, x)) if "" in x else x) for n, x in unnamed]
    members = labelled(source, filled)
    if not named:
        yield _with_row_names(numbered((), members, [number for number, _ in rows]), table)
        return
    lines: dict[Edge, int] = {}
    names = labelled(source, [(number, fields[:1] or [""]) for number, fields in rows])
    for (number, _), (e,) in zip(rows, names, strict=True):
        if e in lines:
            cause = f"edge {excerpt(e)} has a second row; for one member a row pass"
            raise source.error(number, f"{cause} --format incidences")
        lines[e] = number
    yield _with_row_names(Listing((), dict(zip(lines, members, strict=True)), lines.get), table)


def _with_row_names(listing: Listing, table: Table) -> Listing:
    """Each row is an edge, so what names the row names the edge."""
    for column in table.row_names:
        if len(column) == len(listing.edges):
            listing.edge_names.append(dict(zip(listing.edges, column, strict=True)))
    return listing


def has_weights(source: Source, table: Table) -> bool:
    """Tell whether the rows of a hyperedge list have a weight besides their members."""
    if (weights := source.options.get("weights")) is not None:
        return weights
    roles = heading.roles(table.names)
    return "weight" in roles or (roles[-1:] != ["member"] and ends_in_weights(table.rows))


def read_incidences(source: Source, table: Table) -> Iterator[Listing]:
    """A vertex and one of its edges a row: a bipartite graph, left side first."""
    rows = _two_columns(source, table, "vertex", "edge")
    left = [v for (v,) in labelled(source, [(number, fields[:1]) for number, fields in rows])]
    right = [e for (e,) in labelled(source, [(number, fields[1:]) for number, fields in rows])]
    arcs = numbered((), zip(left, right, strict=True), [number for number, _ in rows])
    sizes = Counter(right)
    if is_graph := source.for_graph and not source.asked and set(sizes.values()) == {2}:
        source.format += ", two for each edge; --format incidences reads the bipartite graph"
    yield sides.listing(source, dict.fromkeys(left), sizes, arcs, source.for_graph and not is_graph)


def _two_columns(source: Source, table: Table, first: str, second: str) -> list[Row]:
    """Keep the columns that the header gives these roles, or else the first two."""
    rows, names, roles = table.rows, table.names, heading.roles(table.names)
    if first == "vertex" and first not in roles and roles.count("member") == 1:
        roles[roles.index("member")] = first
    if first in roles and second in roles:
        i, j = roles.index(first), roles.index(second)
    elif roles.count("member") == 2:
        i, j = (k for k, role in enumerate(roles) if role == "member")
    else:
        i, j = 0, 1
        if "weight" in roles[:2]:
            cause = f"the header {excerpt(names)} does not begin with two columns of labels"
            raise source.error(rows[0][0] - 1, f"{cause}; name them {first} and {second}")
    for k, name in enumerate(names):
        if k not in (i, j) and heading.names_rows(name):
            table.keep_as_row_names(k)
    weights = source.options.get("weights")
    for number, fields in rows:
        unnamed = fields[max(2, len(names)) :]
        if len(fields) <= max(i, j) or not (fields[i] and fields[j]):
            is_alone = len(fields) == 1 and not names
            hint = "; pass --format adjlist if rows list neighbors" if is_alone else ""
            raise source.expected(number, "two labels", fields, hint)
        if unnamed and not weights and (weights is False or not all(map(is_number, unnamed))):
            hint = "; pass --weights to ignore further columns, or set --format or --delimiter"
            raise source.expected(number, "two labels", fields, hint)
    others = (cell for _, fields in rows if fields[2:] for cell in enumerate(fields))
    if surplus := {k for k, x in others if k not in (i, j) and x and not is_one(x)}:
        line = next(number for number, fields in rows if fields[2:])
        source.ignore_columns(line, (name for k, name in enumerate(names) if k in surplus))
    return [(number, [fields[i], fields[j]]) for number, fields in rows]
