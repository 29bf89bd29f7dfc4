"""Telling a title and a header row from the first edges of a list."""

import re
from dataclasses import dataclass

from verified_hall.formats.columns import Row, read_rows
from verified_hall.formats.source import Source, excerpt, is_number

_ROLES = {
    "source": r"(source|src|from|tail|start|origin)(node|vertex)?(id)?|srcnid|u",
    "target": r"(target|tgt|dst|dest|destination|to|head|end)(node|vertex)?(id)?|dstnid|v",
    "member": r"(node|vertex|member|pin|end|endpoint|id|v|n)(\d+|[a-c])|members|nodes|vertices",
    "vertex": r"(node|vertex|member|left)(id)?",
    "edge": r"(edge|hyperedge|net|right)(id)?",
    "weight": r"(edge)?weights?|w|cost|value|length|capacity|distance|count",
    "other": r"id|index|type|label|name|key|colou?r|time|timestamp|",
}


@dataclass
class Table:
    """The rows of a list. If it has a header, ``roles`` says what each column holds."""

    rows: list[Row]
    names: list[str]
    roles: list[str | None]


def read_table(source: Source) -> Table:
    rows = read_rows(source)
    header = source.options.get("header")
    if header is not False and source.options.get("skip_lines") is None and _has_title(rows):
        number, fields = rows.pop(0)
        cause = f"skipped {excerpt(' '.join(fields))} as a title"
        source.warn(number, f"{cause}; pass --no-header if it is an edge")
        header = True if header and rows and not _numeric(rows[:1]) else None
    if header is None:
        header = _has_header(source, rows)
    names = rows.pop(0)[1] if header and rows else []
    if not rows:
        raise source.error(None, "there are no edges in it")
    return Table(rows, names, [_role(name) for name in names])


def _role(name: str) -> str | None:
    word = re.sub(r"[\W_]", "", name.lower())
    return next((role for role, words in _ROLES.items() if re.fullmatch(words, word)), None)


def _names_columns(fields: list[str]) -> bool:
    roles = [_role(name) for name in fields]
    pairs = {"source", "target"}, {"vertex", "edge"}
    return None not in roles or any(pair.issubset(roles) for pair in pairs)


def _numeric(rows: list[Row]) -> bool:
    return all(is_number(text) for _, fields in rows for text in fields if text)


def _stands_alone(rows: list[Row]) -> bool:
    """Tell whether the first row has words, and no other row uses them, or their like.

    In "node1 node2" above "node3 node4", the words are labels.
    """
    words = {_stem(text) for text in rows[0][1] if text and not is_number(text)}
    return bool(words) and all(words.isdisjoint(map(_stem, fields)) for _, fields in rows[1:])


def _stem(text: str) -> str:
    return text.rstrip("0123456789") + "0" * text[-1:].isdigit()


def _has_title(rows: list[Row]) -> bool:
    """A title has words of its own, and not the shape of the rows below it."""
    if len(rows) < 2 or _names_columns(first := rows[0][1]):
        return False
    if not re.search(r"[^\W\d]{3}", " ".join(first)) or not _stands_alone([rows[0], *rows[2:]]):
        return False
    if len(rows) > 2 and _names_columns(rows[1][1]) and _stands_alone(rows[1:]):
        return True
    widths = {len(fields) for _, fields in rows[1:]}
    if _numeric(rows[2:]) and (len(rows) > 2 or _numeric(rows[1:])):
        return widths != {len(first)} or not _numeric(rows[1:2])
    is_phrase = len(first) == 1 and " " in first[0]
    return _stands_alone(rows) and len(first) not in widths and (is_phrase or widths == {2})


def _has_header(source: Source, rows: list[Row]) -> bool:
    if not rows:
        return False
    number, first = rows[0]
    shown = excerpt(" ".join(first))
    skipped = f"skipped {shown} as a header; pass --no-header if it is an edge"
    if not _stands_alone(rows):
        if usual := [name.lower() for name in first[:2]] == ["source", "target"]:
            source.warn(number, skipped)
        return usual
    known = len(first) > 1 and _names_columns(first)
    if known and max(map(len, first)) > 3:
        return True
    if len(rows) == 1:
        return False
    over_numbers = _numeric(rows[1:]) and not any(map(is_number, first))
    if over_numbers or (known and not any(_names_columns(fields) for _, fields in rows[1:])):
        if not (known and over_numbers):
            source.warn(number, skipped)
        return True
    source.warn(number, f"read {shown} as an edge; pass --header if it is a header or a title")
    return False
