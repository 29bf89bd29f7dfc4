"""JSON with a nesting limit, no repeated keys, and line numbers for messages."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import chain, compress, repeat
from operator import is_
from typing import Any, TypeAlias

from verified_hall.formats.source import MAX_NESTING, Source, excerpt

Place: TypeAlias = tuple[str | int, ...]  # the keys and indices that lead to a value

_STRING = r'"(?:[^"\\]++|\\.)*+"?'
_TOKEN = re.compile(rf'{_STRING}|[\[\]{{}},:]|[^\s"\[\]{{}},:]+')
_STREAM = re.compile(r"\s*+\{.*\}[ \t]*+\n\s*+\{")


def documents(source: Source) -> Iterator[tuple[Source, Any]]:
    """Parse one document, or a stream with a whole object on each line."""
    if not _STREAM.match(source.text):
        yield source, parse(source)
        return
    for number, line in source.lines():
        part = replace(source, text=line, lines_before=number - 1)
        yield part, parse(part)


def parse(source: Source) -> Any:
    text = source.text
    try:
        keys = _count_keys(document := json.loads(text))
    except json.JSONDecodeError as error:
        bare = re.sub(_STRING, "", text)
        is_cut = bare.count("[") + bare.count("{") > bare.count("]") + bare.count("}")
        cause = f"invalid JSON at column {error.colno}: {error.msg.removesuffix(' at')}"
        if is_cut:
            cause += "; is the file cut short?"
        raise source.error(error.lineno, cause) from None
    except ValueError:
        raise source.error(None, "a number has thousands of digits") from None
    except RecursionError:
        keys = None
    if keys == text.count(":") or keys == re.sub(_STRING, "", text).count(":"):
        return document  # no key was lost to a later one
    seen = set()
    for place, at in _values(text):
        if len(place) >= MAX_NESTING:
            source.check_nesting(source.line_at(at), len(place) + 1)
        if place in seen:
            cause = f"the key {excerpt(place[-1])} occurs twice in one object"
            raise source.error(source.line_at(at), cause)
        seen.add(place)
    raise source.error(None, "a key occurs twice in one object")


def integer_rows(text: str, mark: str) -> list[tuple[int, ...]]:
    """Return the rows if each line is whole numbers with one ``mark`` between them, else none.

    The JSON parser is the fastest way from text to numbers.
    """
    text = text.rstrip().replace(mark + "\n", "\n")
    is_plain = not text.encode(errors="replace").translate(None, f"0123456789\n{mark}".encode())
    if is_plain and "\n\n" not in f"\n{text}\n":
        with suppress(ValueError):
            listed = text.replace(mark, ",").replace("\n", "],[")
            return list(map(tuple, json.loads(f"[[{listed}]]")))
    return []


def _count_keys(document: Any) -> int | None:
    """Count level by level. Return None if the nesting is above the limit."""
    level, count = [document], 0
    for _ in range(MAX_NESTING):
        kinds = list(map(type, level))
        objects, arrays = (list(compress(level, map(is_, kinds, repeat(k)))) for k in (dict, list))
        count += sum(map(len, objects))
        level = list(chain.from_iterable(chain(map(dict.values, objects), arrays)))
        if {dict, list}.isdisjoint(map(type, level)):
            return count
    return None


def line_of(source: Source, place: Place) -> int:
    """Return the line where the value at ``place`` begins. This scans the text again."""
    return source.line_at(next((at for found, at in _values(source.text) if found == place), 0))


def lines_in(source: Source, place: Place) -> Iterator[int]:
    """Yield the line of each value in the list or object at ``place``, then repeat the last."""
    text = source.text.rstrip()
    line = source.line_at(offset := len(text) - len(text.lstrip()))
    if "\n" in text[offset:]:  # otherwise all values are on this line
        for found, at in _values(text):
            if found and found[:-1] == place:
                line, offset = line + text.count("\n", offset, at), at
                yield line
    yield from repeat(line)


def label(source: Source, value: Any, place: Place) -> str | int:
    """Return ``value`` if it can name a vertex or an edge."""
    if type(value) is str or type(value) is int:
        return value
    if type(value) is float and value.is_integer():
        return int(value)
    found = "a list or an object" if isinstance(value, list | dict) else json.dumps(value)
    raise source.error(line_of(source, place), f"expected a string or an integer, found {found}")


def field(source: Source, record: Any, key: str, place: Place) -> str | int:
    """Return the label under ``key`` in the object at ``place``."""
    if not isinstance(record, dict) or key not in record:
        raise source.error(line_of(source, place), f'expected an object with the key "{key}"')
    return label(source, record[key], (*place, key))


def array(source: Source, value: Any, place: Place) -> list[Any]:
    if not isinstance(value, list):
        raise source.error(line_of(source, place), f'"{place[-1]}" must be a list')
    return value


def _values(text: str) -> Iterator[tuple[Place, int]]:
    """Yield the place and the offset of every value."""
    place: list[str | int] = []
    previous = ""
    for match in _TOKEN.finditer(text):
        token = match[0]
        if token in ("]", "}"):
            del place[-1:]
        elif token == "," and place and isinstance(place[-1], int):
            place[-1] += 1
        elif place and isinstance(place[-1], str) and previous in ("{", ","):
            place[-1] = token.strip('"')
        elif token not in (",", ":"):
            yield tuple(place), match.start()
            if token in ("[", "{"):
                place.append(0 if token == "[" else "")
        previous = token
