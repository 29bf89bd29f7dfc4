"""Tables inside Python values, as pandas and R lay them out."""

from collections.abc import Mapping
from itertools import chain
from operator import itemgetter
from typing import Any

from checkers.problems.columns import Columns, layout_of
from checkers.problems.names import Names
from checkers.problems.problem import Definition, Unreadable
from checkers.problems.values import color_in, is_collection
from verified_hall.formats.source import excerpt


def table_of_mapping(names: Names, mapping: Mapping[Any, Any]) -> Columns | None:
    """Return the table that a mapping holds, in any orient of pandas's `to_json` and `to_dict`."""
    problem = names.problem
    first: Any = next(iter(mapping.values()), None)
    is_record = _has_words_as_keys(names, first) and layout_of(problem, list(map(str, first)))
    if is_record and are_objects(records := list(mapping.values())):
        return table_of_objects(problem, records)
    if not _has_words_as_keys(names, mapping):
        return None
    rows = mapping.get("data")
    if isinstance(rows, list) and "schema" in mapping and are_objects(rows):
        return table_of_objects(problem, rows)
    if isinstance(rows, list) and is_collection(mapping.get("columns")):
        return _table_of_rows(problem, list(map(str, mapping["columns"])), rows)
    return _table_of_columns(problem, mapping)


def _has_words_as_keys(names: Names, value: Any) -> bool:
    """Tell whether ``value`` is a mapping whose first key is a text that the input lacks."""
    first = next(iter(value), None) if isinstance(value, Mapping) else None
    return isinstance(first, str) and first not in names


def _table_of_rows(problem: Definition, header: list[str], rows: list[Any]) -> Columns:
    if not layout_of(problem, header):
        expected = ", ".join(problem.columns)
        raise Unreadable(f"expected the columns {expected}, found {excerpt(header)}", ("columns",))
    for index, row in enumerate(rows):
        if not is_collection(row) or len(row) != len(header):
            raise Unreadable(f"expected a value for each column: {excerpt(row)}", ("data", index))
    return Columns(header, list(map(tuple, rows)))


def _table_of_columns(problem: Definition, mapping: Mapping[Any, Any]) -> Columns | None:
    """Each column is a list, or a mapping from the names of the rows."""
    header, columns = list(map(str, mapping)), list(mapping.values())
    if not layout_of(problem, header):
        if is_collection(color_in(mapping)):
            raise Unreadable("a list of colors does not say what each belongs to; map keys to them")
        return None
    if are_objects(columns):
        row_names = dict.fromkeys(chain.from_iterable(columns))
        columns = [[column.get(name) for name in row_names] for column in columns]
    if not all(map(is_collection, columns)):
        return None
    if len(set(map(len, columns))) > 1:
        raise Unreadable("its columns differ in length")
    return Columns(header, list(zip(*columns, strict=True)))


def are_objects(items: list[Any]) -> bool:
    return bool(items) and all(issubclass(kind, Mapping) for kind in set(map(type, items)))


def table_of_objects(problem: Definition, records: list[Mapping[Any, Any]]) -> Columns:
    """Records as mappings. R writes a missing value by leaving out its key."""
    keys, rows = list(records[0]), _complete_rows(records)
    if rows is None:
        keys = list(dict.fromkeys(chain.from_iterable(records)))
        rows = [tuple(record.get(key) for key in keys) for record in records]
    header = [str(key) for key in keys]
    if not layout_of(problem, header):
        lacking = [column for column in problem.columns if column not in header]
        key = (lacking or problem.columns)[0]
        raise Unreadable(f'expected an object with the key "{key}"', (0,))
    return Columns(header, rows)


def _complete_rows(records: list[Mapping[Any, Any]]) -> list[tuple[Any, ...]] | None:
    """Return the rows if all records have the keys of the first. This is only for speed."""
    keys = list(records[0])
    if len(keys) < 2 or set(map(len, records)) != {len(keys)}:
        return None
    try:
        return list(map(itemgetter(*keys), records))
    except KeyError:
        return None


def table_of_frame(problem: Definition, frame: Any) -> Columns | None:
    """Return a data frame as a table, with its index as columns if those hold the keys."""
    for candidate in frame, frame.reset_index(allow_duplicates=True):
        header = [str(name) for name in candidate.columns]
        if layout_of(problem, header):
            return Columns(header, list(candidate.itertuples(index=False, name=None)))
    return None
