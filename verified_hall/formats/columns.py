"""Text in columns: delimiters, quotes and comments."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import TypeAlias

from verified_hall.formats.source import Source, excerpt

Row: TypeAlias = tuple[int, list[str]]  # a line number and the fields

DELIMITERS = {"tab": "\t", "semicolon": ";", "comma": ",", "pipe": "|", "space": " "}
COMMENTS = ("#", "%", "//", "```")

_QUOTED = r'"(?:[^"]|"")*+"'
_GROUP = r"\([^()]*+\)"  # a label such as (0, 1)
_OPAQUE = re.compile(f"{_QUOTED}|{_GROUP}")
_REMARK = re.compile(rf"({_QUOTED})|\s[#%](?:\s.*|$)")
_ATTRIBUTES = re.compile(r"\s\{(?:'[^']*': .*)?\}$")  # as networkx writes them
_WRAPPED = re.compile(r"(?:\(([^()]*+)\)|\[([^\[\]]*+)\]|\{([^{}]*+)\}),?")
_NUMBERS = re.compile(r"[0-9]++(?:(?:\s++|\s*+[,;]\s++|;)[0-9.]++)++")


def read_rows(source: Source) -> list[Row]:
    """Split the lines into fields. Empty rows, and empty fields at the end, are dropped."""
    lines, comments = _content(source)
    given = source.options.get("delimiter")
    if lines and (hint := re.fullmatch(r"sep=(.) *", lines[0][1])):  # as Excel reads it
        given, lines = given or hint[1], lines[1:]
    delimiter = DELIMITERS.get(given, given) if given else _delimiter([line for _, line in lines])
    if len(delimiter) != 1 or delimiter in '"()':
        raise source.error(None, f"--delimiter takes one character or: {', '.join(DELIMITERS)}")
    rows = [(number, _split(source, number, line, delimiter)) for number, line in lines]
    rows = [row for row in rows if row[1]]
    if not given and delimiter != " ":
        for number, text in _unquoted(source, rows, _NUMBERS.fullmatch):
            raise source.error(number, f"is {excerpt(text)} one label? Set --delimiter")
    if rows and comments:
        _check_comments(source, rows, comments, delimiter)
    return rows


def join(fields: Iterable[str], delimiter: str) -> str:
    """Return a line that is read back as ``fields``."""
    return delimiter.join(
        text if re.fullmatch(r"[\w.+:'-]+", text) else '"' + text.replace('"', '""') + '"'
        for text in fields
    )


def _content(source: Source) -> tuple[list[tuple[int, str]], list[tuple[int, str]]]:
    """Return the lines of data, without remarks and enclosing brackets, and the comment lines."""
    lines, comments, attributes = [], [], None
    for number, line in enumerate(source.text.split("\n"), 1):
        if line.lstrip().startswith(COMMENTS):
            comments.append((number, line.strip()))
            continue
        if "#" in line or "%" in line:
            line = _REMARK.sub(lambda match: match[1] or "", line)
        if "{" in line and (match := _ATTRIBUTES.search(line.rstrip())):
            line = line[: match.start()]
            attributes = attributes or (number if ":" in match[0] else None)
        if wrapped := _WRAPPED.fullmatch(line.strip()):
            line = "".join(wrapped.groups(""))
        if line.strip():
            lines.append((number, line))
    if attributes:
        source.warn(attributes, "weights and other edge attributes are ignored")
    return lines, comments


def _unquoted(
    source: Source, rows: list[Row], suspect: Callable[[str], object]
) -> Iterator[tuple[int, str]]:
    """Yield the suspect fields that do not stand in quotes, with their line numbers."""
    lines = source.text.split("\n")
    for number, fields in rows:
        for text in filter(suspect, fields):
            if f'"{text}"' not in lines[number - 1]:
                yield number, text


def _check_comments(
    source: Source, rows: list[Row], comments: list[tuple[int, str]], delimiter: str
) -> None:
    """Notice rows that pass for comments because their first label begins like one."""
    split = [(number, line.split(delimiter.strip(" ") or None)) for number, line in comments]
    for number, text in _unquoted(source, rows, {fields[0] for _, fields in split}.__contains__):
        cause = f"a line that begins with the label {excerpt(text)} would be a comment"
        raise source.error(number, f"{cause}; put the label in double quotes")
    for number, fields in split:
        is_like_data = number > rows[0][0] and len(fields) == len(rows[-1][1])
        if is_like_data and fields[0][1:2].isalpha():
            cause = f"read as a comment; put {excerpt(fields[0])} in double quotes if it is a label"
            source.warn(number, cause)
            break


def _delimiter(lines: list[str]) -> str:
    """Choose the mark that is in every line with several words. The first may be a title."""
    bare = [(_OPAQUE.sub("x", s) if '"' in s or "(" in s else s).strip() for s in lines]
    may_have_title = any(c.isalpha() for line in bare[:1] for c in line)
    sample = [line for line in bare[may_have_title:] if re.search(r"[\s,;|]", line)] or bare[:1]
    share = {mark: sum(mark in line for line in sample) for mark in "\t;,|"}
    if share["\t"] < len(sample):
        del share["\t"]  # tabs mixed with spaces are just white space
    best = max(share, key=share.__getitem__)
    return best if 2 * share[best] >= len(sample) > 0 else " "


def _split(source: Source, number: int, line: str, delimiter: str) -> list[str]:
    if '"' in line or "(" in line:
        fields = _split_with_quotes(source, number, line, delimiter)
    elif delimiter == " ":
        return line.split()
    else:
        fields = [text.strip() for text in line.split(delimiter)]
    while fields and not fields[-1]:
        fields.pop()
    return fields


def _split_with_quotes(source: Source, number: int, line: str, delimiter: str) -> list[str]:
    mark = r"\s" if delimiter == " " else re.escape(delimiter)
    padding = r"\s*+" if delimiter == " " else rf"[^\S{mark}]*+"
    field = re.compile(
        rf'{padding}(?:({_QUOTED})[^\S{mark}]*+|(?!")((?:{_GROUP}|[^{mark}])*+))(?:[{mark}]|$)'
    )
    fields, at = [], 0
    while at < len(line):
        if not (match := field.match(line, at)):
            raise source.error(number, f"unbalanced quotes in {excerpt(line[at:])}")
        fields.append(match[1][1:-1].replace('""', '"') if match[1] else match[2].strip())
        at = match.end()
    return fields
