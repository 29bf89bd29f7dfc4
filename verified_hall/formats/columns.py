"""Text in columns: delimiters, quotes and comments."""

import re
from collections.abc import Iterable
from typing import TypeAlias

from verified_hall.formats.source import Source, excerpt

Row: TypeAlias = tuple[int, list[str]]  # a line number and the fields

DELIMITERS = {"tab": "\t", "semicolon": ";", "comma": ",", "pipe": "|", "space": " "}
COMMENTS = ("#", "%", "//")

_QUOTED = r'"(?:[^"]|"")*+"'
_GROUP = r"\([^()]*+\)"  # a label such as (0, 1)
_OPAQUE = re.compile(f"{_QUOTED}|{_GROUP}")
_REMARK = re.compile(rf"({_QUOTED})|\s[#%](?:\s.*|$)")
_ATTRIBUTES = re.compile(r"\s\{(?:'[^']*': .*)?\}$")  # as networkx writes them
_WRAPPED = re.compile(r"(?:\(([^()]*+)\)|\[([^\[\]]*+)\]|\{([^{}]*+)\}),?")
_NUMBERS = re.compile(r"[0-9]++(?:(?:\s++|\s*+[,;]\s++|;)[0-9.]++)++")


def read_rows(source: Source) -> list[Row]:
    """Split the lines into fields. Empty rows, and empty fields at the end, are dropped."""
    lines, comments, attributes = [], set(), None
    for number, line in enumerate(source.text.split("\n"), 1):
        if line.lstrip().startswith(COMMENTS):
            comments.add(re.split(r"[\s,;|]", line.lstrip(), maxsplit=1)[0])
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
    given = source.options.get("delimiter")
    if lines and (hint := re.fullmatch(r"sep=(.) *", lines[0][1])):  # as Excel reads it
        given, lines = given or hint[1], lines[1:]
    delimiter = DELIMITERS.get(given, given) if given else _delimiter([line for _, line in lines])
    if len(delimiter) != 1 or delimiter in '"()':
        raise source.error(None, f"--delimiter takes one character or: {', '.join(DELIMITERS)}")
    rows = [(number, _split(source, number, line, delimiter)) for number, line in lines]
    for number, fields in rows if comments or (not given and delimiter != " ") else ():
        for text in fields:
            if text in comments and f'"{text}"' not in source.text:
                cause = f"lines that begin with the label {excerpt(text)} would be comments"
                raise source.error(number, f"{cause}; put it in double quotes")
            if not given and _NUMBERS.fullmatch(text) and f'"{text}"' not in source.text:
                raise source.error(number, f"is {excerpt(text)} one label? Set --delimiter")
    return [row for row in rows if row[1]]


def join(fields: Iterable[str], delimiter: str) -> str:
    """Return a line that is read back as ``fields``."""
    return delimiter.join(
        text if re.fullmatch(r"[\w.+:'-]+", text) else '"' + text.replace('"', '""') + '"'
        for text in fields
    )


def _delimiter(lines: list[str]) -> str:
    """Choose the mark that is in every line with several words. The first may be a title."""
    bare = [(_OPAQUE.sub("x", s) if '"' in s or "(" in s else s).strip() for s in lines]
    sample = [line for line in bare[1:] if re.search(r"[\s,;|]", line)] or bare[:1]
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
