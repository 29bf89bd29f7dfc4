"""Telling a title and a header row from the first edges of a list."""

import re

from verified_hall.formats.labels import ends_in_weights
from verified_hall.formats.source import Source, excerpt, is_number
from verified_hall.formats.tables.table import Row, Table, counts_up, distinct

_ROLES = {
    "source": r"(source|src|from|tail|start|origin)(node|vertex)?(id)?|srcnid|u",
    "target": r"(target|tgt|dst|dest|destination|to|head|end)(node|vertex)?(id)?|dstnid|v",
    "member": r"(node|vertex|member|pin|end|endpoint|id|v|n)(\d+|[a-c])|members|nodes|vertices",
    "vertex": r"(node|vertex|member|left)(id)?",
    "edge": r"(edge|hyperedge|net|right)(id)?|(hyper)?edges",
    "weight": r"(edge)?weights?|w|cost|value|length|capacity|distance|count",
    "other": r"id|index|type|label|name|key|colou?r|time|timestamp|unnamed0|",
}
_ROW_NAMES = re.compile(r"(hyper)?edge(id|name|label|key)?|id|name|label|key")
_SERIES = re.compile(r"(?m)^([^\d\n]{3,})1\n\1[2]$")  # such as person1 and person2


def skip_title(source: Source, table: Table) -> None:
    rows = table.rows
    if table.header is False or not table.delimiter or source.options.get("skip_lines") is not None:
        return
    if _has_title(rows) and not _is_one_short(source, table):
        number, fields = rows.pop(0)
        table.has_title = True
        cause = f"skipped {excerpt(' '.join(fields))} as a title"
        source.warn(number, f"{cause}; pass --no-header if it is an edge")
        table.header = True if table.header and not _numeric(rows[:1]) else None


def take_header(source: Source, table: Table) -> None:
    """Move the header into ``table.names``. A column of row names gets the empty name."""
    rows = table.rows
    is_short = table.header is not False and _is_one_short(source, table)
    if is_short or table.header or (table.header is None and _has_header(source, table)):
        _, names = rows.pop(0)
        table.names = ["", *names] if is_short else names
    if roles(table.names) == ["edge"]:  # this heads whole edges, and not their names
        table.names = []
    if not rows:
        raise source.error(None, "there are no edges in it")


def roles(names: list[str]) -> list[str | None]:
    """Say what each column holds, going by its name."""
    return [_role(name) for name in names]


def _role(name: str) -> str | None:
    word = re.sub(r"[\W_]", "", name.lower())
    return next((role for role, words in _ROLES.items() if re.fullmatch(words, word)), None)


def names_rows(name: str) -> bool:
    """Tell whether a column with this header gives each row a name."""
    return _ROW_NAMES.fullmatch(re.sub(r"[\W_]", "", name.lower())) is not None


def names_labels(names: list[str]) -> bool:
    """Tell whether a header says which columns hold vertices or edges."""
    words = [name for name in names if "(" not in name]  # node(1) is a fact, not a header
    return not {None, "weight", "other"}.issuperset(roles(words))


def names_columns(fields: list[str]) -> bool:
    found = roles(fields)
    pairs = {"source", "target"}, {"vertex", "edge"}
    if {"member", "edge"} in (set(found[:2]), set(found[1:3]) if fields[:1] == [""] else None):
        return True
    return None not in found or any(pair.issubset(found) for pair in pairs)


def _numeric(rows: list[Row]) -> bool:
    return all(is_number(text) for _, fields in rows for text in fields if text)


def stands_alone(rows: list[Row]) -> bool:
    """Tell whether the first row has words, and no other row uses them, or their like.

    In "node1 node2" above "node3 node4", the words are labels.
    """
    words = {_stem(text) for text in rows[0][1] if text and not is_number(text)}
    return bool(words) and all(words.isdisjoint(map(_stem, fields)) for _, fields in rows[1:])


def _stem(text: str) -> str:
    """Give node1 and node2 one stem, and node another."""
    stem = text.rstrip("0123456789")
    return f"{stem}0" if text[-1:].isdigit() else stem


def _has_title(rows: list[Row]) -> bool:
    """A title has words of its own, and not the shape of the rows below it."""
    if len(rows) < 2 or (len(first := rows[0][1]) > 1 and names_columns(first)):
        return False
    if not re.search(r"[^\W\d]{3}", " ".join(first)) or not stands_alone([rows[0], *rows[2:]]):
        return False
    if len(rows) > 2 and names_columns(rows[1][1]) and stands_alone(rows[1:]):
        return True
    widths = {len(fields) for _, fields in rows[1:]}
    if _numeric(rows[2:]) and (len(rows) > 2 or _numeric(rows[1:])):
        return widths != {len(first)} or not _numeric(rows[1:2])
    is_phrase = len(first) == 1 and " " in first[0]
    are_pairs = widths == {2} and len(rows) > 2
    return stands_alone(rows) and len(first) not in widths and (is_phrase or are_pairs)


def _is_one_short(source: Source, table: Table) -> bool:
    """Tell whether the header leaves out the column of row names, as in R and pandas' print."""
    rows, index = table.rows, source.options.get("index")
    if len(rows) < 2 or index is False or not table.delimiter:
        return False
    (number, first), body = rows[0], rows[1:]
    if any(len(fields) != len(first) + 1 for _, fields in body):
        return False
    if index:
        return bool(table.header) or stands_alone(rows) or counts_up(first)
    if not distinct(heads := table.column(0)[1:]):
        return False
    if len(first) == 2 and (source.options.get("weights") or ends_in_weights(body)):
        return False  # it is the last column that has no name
    is_indented = source.text.split("\n", number)[number - 1].startswith("  ")
    if not stands_alone(rows):
        return is_indented and counts_up(first)
    is_quoted = table.quoted.issuperset(first + heads)
    return (
        is_indented or is_quoted or (counts_up(heads) and len(first) > 1 and names_columns(first))
    )


def _has_header(source: Source, table: Table) -> bool:
    rows = table.rows
    number, first = rows[0]
    shown = excerpt(" ".join(first))
    skipped = f"skipped {shown} as a header; pass --no-header if it is an edge"
    if not first[0] and len(rows) > 1 and all(table.column(0)[1:]):
        return counts_up(first[1:]) or not all(map(is_number, first[1:]))
    if first[0] == "0" and counts_up(first) and not table.marked:
        return _is_default_header(source, table)
    if not stands_alone(rows):
        if usual := [name.lower() for name in first[:2]] == ["source", "target"]:
            source.warn(number, skipped)
        return usual
    for j, name in enumerate(first[:10]):
        opening = "([{" if len(first) == 1 else "[{"
        is_listed = [fields[j:] and fields[j].startswith(tuple(opening)) for _, fields in rows[:99]]
        if name.isidentifier() and rows[1:] and all(is_listed[1:]):
            return True  # a word above a column of lists
    known = len(first) > 1 and names_columns(first)
    if known and max(map(len, first)) > 3:
        return True
    if len(rows) == 1:
        return False
    has_weights = len(rows) > 2 and len(first) == len(rows[1][1]) and ends_in_weights(rows[1:])
    over_numbers = (has_weights or _numeric(rows[1:])) and not any(map(is_number, first))
    is_only_names = known and not any(names_columns(fields) for _, fields in rows[1:])
    if over_numbers or is_only_names or _SERIES.search("\n".join(first)):
        if not (known and over_numbers):
            source.warn(number, skipped)
        return True
    source.warn(number, f"read {shown} as an edge; pass --header if it is a header or a title")
    return False


def _is_default_header(source: Source, table: Table) -> bool:
    """pandas calls nameless columns 0, 1, ..., which is also a usual first edge."""
    (number, first), body = table.rows[0], table.rows[1:]
    if not body or any(len(fields) > len(first) for _, fields in body):
        return False
    shown = excerpt(" ".join(first))
    has_floats = table.padded and all(x.endswith(".0") for x in table.column(len(first) - 1)[1:])
    has_words = not any(is_number(text) for _, fields in body for text in fields[:2])
    if has_words or (has_floats and any(len(fields) == len(first) > 2 for _, fields in body)):
        source.warn(number, f"skipped {shown} as a header; pass --no-header if it is an edge")
        return True
    if table.delimiter != " " and not table.comments:
        cause = f"read {shown} as an edge; pass --header if it is the header that pandas writes"
        source.warn(number, f"{cause}, or --no-header to confirm")
    return False
