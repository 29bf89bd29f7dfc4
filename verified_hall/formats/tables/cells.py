"""Undoing what a data frame does to a list: row names, lists in cells, padding and floats."""

import re
from collections import defaultdict
from collections.abc import Callable

from verified_hall.formats.labels import canonical
from verified_hall.formats.source import Source, excerpt, is_number
from verified_hall.formats.tables.columns import PLURALS
from verified_hall.formats.tables.heading import names_rows, roles
from verified_hall.formats.tables.table import (
    Table,
    counts_up,
    distinct,
    has_stray_bracket,
    inert,
    restored,
)

_COLLECTION = re.compile(r"(?:frozenset\(|array\()?[\[{]([^:]*|.*['\"])[\]}]\)?|c?\((.*)\)|set\(\)")
_ITEM = r"""(?:np\.\w+\()?(?:'([^']*)'|"([^"]*)"|(\([^()]*\)|[^{0}\s)](?:[^{0})]*[^{0}\s)])?))\)?"""
_SAVETXT = re.compile(r"-?\d\.\d{18}e[-+]\d\d")
_REPR = re.compile(r"'[^']+'")  # as Python prints a string
_WHOLE_FLOAT = re.compile(r"-?[0-9]{1,99}(\.0+|[eE]\+[0-9]{2})")
_PADDING = ("NA", "NaN", "nan")
_LABEL_ROLES = ("source", "target", "member", "vertex", "edge")


def tidy(source: Source, table: Table) -> None:
    """Leave in each row only labels, weights, and columns that the header accounts for."""
    if spell := _respelling(source, table):
        for _, fields in table.rows:
            fields[:] = map(spell, fields)
    if _unpack_lists(source, table):
        return
    _drop_row_names(source, table)
    _drop_padding(source, table)
    _restore_integers(source, table)
    _drop_named_extras(source, table)


def _respelling(source: Source, table: Table) -> Callable[[str], str] | None:
    """Undo what NumPy's savetxt, Python's print or our own writer has done to every label."""
    texts = (text for _, fields in table.rows for text in fields)
    if _SAVETXT.fullmatch(table.rows[0][1][0]):
        return lambda text: str(canonical(text))
    if all(_REPR.fullmatch(text) and text not in table.quoted for text in texts):
        return lambda text: text[1:-1]
    is_sheet = table.names and table.delimiter in (",", "\t") and "\"'" in source.text
    if is_sheet and all(inert(restored(x)) == x for _, fields in table.rows for x in fields):
        return lambda text: restored(text) if text in table.quoted else text
    return None


def _drop_row_names(source: Source, table: Table) -> None:
    if (index := source.options.get("index")) is None:
        is_nameless = table.names[:1] in ([""], ["Unnamed: 0"])
        index = is_nameless or (not (table.names or table.keyed) and _is_numbered(source, table))
        if index and table.delimiter and any(table.column(0)):
            cause = "the first column is read as row names, and only the other columns as data"
            source.warn(table.rows[0][0], f"{cause}; pass --no-index if it holds vertices")
    if index:
        table.keep_as_row_names(0)
        table.rows = [(number, fields[1:] or [""]) for number, fields in table.rows]
        table.names, table.keyed = table.names[1:], False


def _is_numbered(source: Source, table: Table) -> bool:
    """Row numbers show beside words, or by the quotes that R gives them and no other number."""
    if len(table.rows) < 2 or not counts_up(x[0] if x[2:] else "" for _, x in table.rows):
        return False
    is_from_r = re.match(r'"1"[\s,;]-?[0-9]', source.text) is not None
    return is_from_r or not any(map(is_number, table.column(1) + table.column(2)))


def _unpack_lists(source: Source, table: Table) -> bool:
    """Where one column holds a whole list in each row, such as "[1, 2, 3]", those are members."""
    rows, names = table.rows, table.names
    role = dict(enumerate(roles(names)))
    first = [j for j, x in enumerate(rows[0][1]) if _COLLECTION.fullmatch(x) and x != "{}"]
    plural = [j for j, name in enumerate(names) if name.lower() in PLURALS]
    if len(first or plural) != 1 or {"source", "target"} <= set(role.values()):
        return False
    (at,) = first or plural
    if at == 0 and names[:1] == [""]:
        return False  # R prints the names of rows as [1,]
    if len(texts := table.column(at)) < len(rows) or table.keyed or table.marked:
        return False
    others = [j for j in range(max(len(fields) for _, fields in rows)) if j != at]
    besides = (text for j in others for text in table.column(j))
    if not names and any("=" in text or has_stray_bracket(text) for text in besides):
        return False  # the list is part of a larger expression
    if not first:  # "a b c" or "a;b;c" below "members"
        are_edges = at == 0 or distinct(table.column(0))
        if len(others) >= len(names) or not are_edges or not re.search(r"[ ,;|]", "".join(texts)):
            return False
        marks = r",;|" if re.search(r"[,;|]", "".join(texts)) else r"\s"
        lists = [re.findall(rf"[^{marks}\s](?:[^{marks}]*[^{marks}\s])?", x) for x in texts]
    elif not all(map(_COLLECTION.fullmatch, texts)) or not (
        at in plural or _are_lists(table, texts, role.get(at), others)
    ):
        return False
    else:
        lists = list(map(_items, texts))
    key = next((j for j in others if role.get(j) in ("edge", "vertex", "source")), None)
    if key is None and at > 0 and names[:1] != [""] and distinct(table.column(0)):
        key = 0
    if ignored := [j for j in others if j != key and names[j : j + 1] != [""]]:
        source.ignore_columns(rows[0][0], (names[j] if names[j:] else j + 1 for j in ignored))
    for j in ignored:
        if j < len(names) and names_rows(names[j]):
            table.keep_as_row_names(j)
    keys = [[]] * len(rows) if key is None else [x[key : key + 1] or [""] for _, x in rows]
    table.rows = [(n, k + x or [""]) for (n, _), k, x in zip(rows, keys, lists, strict=True)]
    table.keyed = key is not None and role.get(key) != "edge"
    table.names = ["members"] if key is None else ["edge", "members"]
    if key is not None and (role.get(key), role.get(at)) == ("vertex", "edge"):
        table.rows = [(number, [v, e]) for number, (v, *edges) in table.rows for e in edges]
        table.names, table.keyed = ["vertex", "edge"], False
    return True


def _are_lists(table: Table, texts: list[str], role: str | None, others: list[int]) -> bool:
    """A tuple such as (0, 1) is also a usual label."""
    if role in ("source", "target", "vertex", "member"):
        return False
    if not texts[0].startswith("("):
        return any(re.search(r"[, ]", text) for text in texts)
    if table.names:
        return "vertex" not in roles(table.names)
    is_named = others == [0] and distinct(table.column(0))
    has_numbers = all(is_number(x) for j in others for x in table.column(j))
    are_edges = distinct(texts) or len({text.count(",") for text in texts}) > 1
    return (is_named and not table.delimiter) or (are_edges and (is_named or has_numbers))


def _items(text: str) -> list[str]:
    inner = "".join(match.groups("")) if (match := _COLLECTION.fullmatch(text)) else text
    pattern = _ITEM.format("," if "," in inner else r"\s")
    return ["".join(groups) for groups in re.findall(pattern, inner)]


def _drop_padding(source: Source, table: Table) -> None:
    """R fills short rows with NA, which it does not quote, and NumPy with nan."""
    rows = table.rows
    padded = [row for row in rows if row[1][-1] in _PADDING and row[1][-1] not in table.quoted]
    if not padded or len({len(fields) for _, fields in rows}) > 1:
        return
    if len(rows[0][1]) < 3 and not counts_up(table.names):
        return
    texts = {text for _, fields in rows for text in fields}.difference(_PADDING, table.quoted)
    cause = f"{excerpt(padded[0][1][-1])} is read as"
    if not all(map(is_number, texts)) and not counts_up(table.names):
        source.warn(padded[0][0], f"{cause} a label, not as a missing value")
        return
    source.warn(padded[0][0], f"{cause} a missing value; put it in double quotes if it is a label")
    for _, fields in padded:
        while fields[1:] and fields[-1] in _PADDING:
            fields.pop()
    table.padded = True


def _restore_integers(source: Source, table: Table) -> None:
    """pandas writes 3 as 3.0 throughout a column that has gaps."""
    if not re.search(r"\.0|[eE]\+", source.text):
        return
    role, columns = dict(enumerate(roles(table.names))), defaultdict[int, list[str]](list)
    for _, fields in table.rows:
        for j, text in enumerate(fields if table.padded else fields[:2]):
            columns[j].append(text)
    for j, texts in list(columns.items()):
        may_be_weights = j > 1 and len(texts) == len(table.rows)
        if role.get(j) not in _LABEL_ROLES and (role.get(j) or may_be_weights):
            del columns[j]
    floats = [j for j, x in columns.items() if all(map(_WHOLE_FLOAT.fullmatch, filter(None, x)))]
    if not floats or not any(all(map(str.isdecimal, texts)) for texts in columns.values()):
        return
    if floats == [2] and not role.get(2):
        cause = f"{columns[2][0]} is read as a vertex; pass --format edges if it is a weight"
        source.warn(next(number for number, fields in table.rows if fields[2:]), cause)
    for _, fields in table.rows:
        fields[:] = [str(canonical(x)) if j in floats else x for j, x in enumerate(fields)]


def _drop_named_extras(source: Source, table: Table) -> None:
    """A header that names columns of members also says that its other columns are none."""
    found = roles(table.names)
    if found.count("member") < 2:
        return
    if not found[0] and set(table.column(0)) & {v for _, x in table.rows for v in x[1:]}:
        return  # as in "leader,member1,member2"
    idle = (j for j, role in enumerate(found) if role is None or (j and role == "other"))
    if extra := [j for j in idle if table.names[j]]:
        source.ignore_columns(table.rows[0][0], (table.names[j] for j in extra))
        for j in extra:
            if names_rows(table.names[j]):
                table.keep_as_row_names(j)
        for fields in table.names, *(fields for _, fields in table.rows):
            fields[:] = [text for j, text in enumerate(fields) if j not in extra] or [""]
            while fields[1:] and not fields[-1]:
                fields.pop()
