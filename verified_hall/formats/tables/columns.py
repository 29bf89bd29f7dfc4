"""Text in columns: delimiters, quotes and comments."""

import re
from itertools import accumulate

from verified_hall.formats.source import Source, excerpt
from verified_hall.formats.tables.heading import names_columns
from verified_hall.formats.tables.table import Line, Table

DELIMITERS = {"tab": "\t", "semicolon": ";", "comma": ",", "pipe": "|", "space": " "}
COMMENTS = ("#", "%", "//", "```")
PLURALS = ("members", "nodes", "vertices")  # names of a column that may hold a list in each cell
ARROW = r"<?[-=]+>|--|[–—→↔]"

_QUOTED = r'"(?:[^"]|"")*+"'
_TUPLE = r"\((?:[^()]++|\([^()]*+\))*+\)"  # a label such as (0, 1) or ((0, 1), 2)
_GROUP = rf"{_TUPLE}|\[[^\[\]]*+\]|\{{[^{{}}]*+\}}"
_OPENING = re.compile(r'["(\[{]')
_OPAQUE = re.compile(f"{_QUOTED}|{_GROUP}")
_RECORD = re.compile(  # a line, or more where a quoted field has line breaks
    rf"(?m)^(?:[ \t]*+(?:{'|'.join(COMMENTS)}).*"
    rf"|(?:(?<![^\s,;|]){_QUOTED}(?![^\s,;|])|[ \t][#%][ \t].*|.)*+)"
)
_REMARK = re.compile(rf"({_QUOTED})|\s[#%](?:\s.*|$)")
_ATTRIBUTES = re.compile(r"[\s,;|]\{(?:'[^']*': .*)?\}$")  # as networkx writes them
_WRAPPED = re.compile(r"(?:\(([^()]*+)\)|\[([^\[\]]*+)\]|\{([^{}]*+)\}),?")
_NUMBERS = re.compile(r"[0-9]++(?:(?:\s++|\s*+[,;]\s++|;)[0-9.]++)++")
_LABEL = rf"{_QUOTED}|{_GROUP}|(?:(?!{ARROW})[^\s,;|:\"])++"
_JOINED = re.compile(rf"\s*+({_LABEL})(?:\s*+({ARROW})\s*+| - )({_LABEL})\s*+;?\s*+")
_ENDED = re.compile(rf"((?:{_QUOTED}|{_GROUP}|[^,;])++)[,;]\s*+")  # as in "a b;"
_RULER = re.compile(r"\|?(?: *:?-{3,}:? *\|)+[-: ]*")  # below the header of a Markdown table
_KEYED = re.compile(rf"\s*+({_LABEL})(?: ?:| =)(?:\s++|$)(.*)")


def read_table(source: Source) -> Table:
    """Split the lines into fields. Empty rows, and empty fields at the end, are dropped."""
    table = Table([], header=source.options.get("header"))
    lines = _content(source, table)
    given = source.options.get("delimiter")
    if lines and (hint := re.fullmatch(r"sep=(.) *", lines[0][1])):  # as Excel reads it
        given, lines = given or hint[1], lines[1:]
    if lines[1:] and _RULER.fullmatch(lines[1][1]):
        table.header, lines = table.header is not False, [lines[0], *lines[2:]]
    if not given and (ended := _all_match(_ENDED, lines)):
        lines = [(number, match[1]) for number, match in ended]
    keys = []
    if not given and (joined := _all_match(_JOINED, lines)):
        lines = [(number, f"{match[1]} {match[3]}") for number, match in joined]
        table.marked, table.header = len(lines), False
        one_way = (n for n, match in joined if re.fullmatch(r"[-=]+>|→", match[2] or ""))
        table.directed = next(one_way, None)
    elif keyed := _all_match(_KEYED, lines):
        keys = [_split(source, table, number, match[1], " ") for number, match in keyed]
        lines = [(number, _unwrapped(match[2])) for number, match in keyed]
        table.keyed, table.header = True, False
    mark = (
        DELIMITERS.get(given, given) if given else _delimiter(source, [line for _, line in lines])
    )
    if len(mark) != 1 or mark in '"()':
        raise source.error(None, f"--delimiter takes one character or: {', '.join(DELIMITERS)}")
    rows = [(number, _split(source, table, number, line, mark)) for number, line in lines]
    for key, (_, fields) in zip(keys, rows, strict=False):
        fields[:0] = key
    table.rows, table.delimiter = [row for row in rows if row[1]], mark
    if not given and mark != " ":
        _check_numbers(source, table)
    if table.rows and table.comments:
        _check_comments(source, table)
    return table


def _content(source: Source, table: Table) -> list[Line]:
    """Return the lines of data, without remarks, attributes and enclosing brackets."""
    text, lines = source.text, []
    if not re.search(r'[#%/`"(\[{]', text):
        return [line for line in enumerate(text.split("\n"), 1) if line[1].strip()]
    records = _RECORD.findall(text) if '"' in text else text.split("\n")
    numbers = accumulate((1 + record.count("\n") for record in records), initial=1)
    for number, line in zip(numbers, records, strict=False):
        if line.lstrip().startswith(COMMENTS):
            table.comments.append((number, line.strip()))
            continue
        if "#" in line or "%" in line:
            line = _REMARK.sub(lambda match: match[1] or "", line)
        if "{" in line and (match := _ATTRIBUTES.search(line.rstrip())):
            line, table.marked = line[: match.start()], table.marked + 1
            table.attributes.append((number, match[0]))
        if line.strip():
            lines.append((number, line))
    has_tuples = any(line[0] == "(" and _unwrapped(line) == line for _, line in lines)
    if has_tuples or not re.search(r"[(\[{]", text):
        return lines  # beside "(0, 1) (0, 2)", the row "(0, 2)" is one label
    return [(number, inner) for number, line in lines if (inner := _unwrapped(line)).strip()]


def _unwrapped(line: str) -> str:
    wrapped = _WRAPPED.fullmatch(line.strip())
    return "".join(wrapped.groups("")) if wrapped else line


def _all_match(pattern: re.Pattern[str], lines: list[Line]) -> list[tuple[int, re.Match[str]]]:
    matches = []
    for number, line in lines:
        if not (match := pattern.fullmatch(line)):
            return []
        matches.append((number, match))
    return matches


def _check_numbers(source: Source, table: Table) -> None:
    """Numbers with another mark between them may be several labels, unless a header parts them."""
    fields = ((number, text) for number, row in table.rows for text in row)
    odd = (x for x in fields if _NUMBERS.fullmatch(x[1]) and x[1] not in table.quoted)
    heads = (row for _, row in table.rows[:3])
    has_header = any(
        (x[1:] and names_columns(x)) or {*map(str.lower, x)} & {*PLURALS} for x in heads
    )
    if not has_header and (found := next(odd, None)):
        (number, text), first = found, table.rows[0][1]
        if len(first) < 2 or not all(name[:1].isalpha() for name in first):
            raise source.error(number, f"is {excerpt(text)} one label? Set --delimiter")
        source.warn(number, f"{excerpt(text)} is read as one label; --delimiter would split it")


def _check_comments(source: Source, table: Table) -> None:
    """Notice rows that pass for comments because their first label begins like one."""
    rows, mark = table.rows, table.delimiter.strip(" ") or None
    split = [(number, line.split(mark)) for number, line in table.comments]
    suspect = {fields[0] for _, fields in split} - table.quoted
    for number, fields in rows:
        for text in filter(suspect.__contains__, fields):
            cause = f"a line that begins with the label {excerpt(text)} would be a comment"
            raise source.error(number, f"{cause}; put the label in double quotes")
    for number, fields in split:
        is_like_data = number > rows[0][0] and len(fields) == len(rows[-1][1])
        if is_like_data and fields[0][1:2].isalpha():
            cause = f"read as a comment; put {excerpt(fields[0])} in double quotes if it is a label"
            source.warn(number, cause)
            break


def _delimiter(source: Source, lines: list[str]) -> str:
    """Choose the mark that is in every line with several words. The first may be a title."""
    if not re.search(r"[\t;,|]", "".join(lines)):
        return " "
    bare = [(_OPAQUE.sub("x", s) if _OPENING.search(s) else s).strip() for s in lines]
    for mark in "\t;,| ":  # a header that parts the rows as it is parted
        names, top = bare[0].split(mark), bare[1:100]
        is_parted = bool(top) and all(line.count(mark) == len(names) - 1 > 0 for line in top)
        is_spaced = mark == " " and re.search(r"[,;|] |\t", "".join(top))
        if is_parted and not is_spaced and all(names) and names_columns(names):
            return mark
    may_have_title = any(c.isalpha() for line in bare[:1] for c in line)
    body = bare[1:] if may_have_title else bare
    sample = [line for line in body if re.search(r"[\s,;|]", line)] or bare[:1]
    share = {mark: sum(mark in line for line in sample) for mark in "\t;,|"}
    if not share["\t"] or (share["\t"] < len(sample) and not _are_cells(source, sample, lines)):
        del share["\t"]  # tabs mixed with spaces are just white space
    for mark in share:  # below "edge,members", another mark may separate the members
        if any(name in PLURALS for name in "".join(bare[:1]).split(mark)[1:]):
            return mark
    first = re.findall(r"([\t;,|])(?=\w)", bare[0]) or bare[0]  # a header breaks a tie
    best = max(share, key=lambda mark: (share[mark], mark in first))
    return best if 2 * share[best] >= len(sample) > 0 else " "


def _are_cells(source: Source, sample: list[str], lines: list[str]) -> bool:
    """Tell whether the lines of ``sample`` that have no tab are whole cells of a table with tabs.

    That shows if the same words stand elsewhere beside a tab, or have empty cells after them.
    Below the name .tsv, it is enough that some other cell has several words.
    """
    cells = {
        _OPAQUE.sub("x", cell).strip()
        for line in lines
        if "\t" in line
        for cell in line.split("\t")
    }
    alone = [line for line in sample if "\t" not in line]
    has_words = all(re.search(r"[^\W\d]", line) for line in alone)
    is_usual = source.suffix == ".tsv" and any(" " in cell for cell in cells)
    return has_words and (is_usual or cells.issuperset(alone))


def _split(source: Source, table: Table, number: int, line: str, delimiter: str) -> list[str]:
    if _OPENING.search(line):
        fields = _split_with_quotes(source, table, number, line, delimiter)
    elif delimiter == " ":
        return line.split()
    else:
        fields = [text.strip() for text in line.split(delimiter)]
    while fields and not fields[-1]:
        fields.pop()
        table.padded = True
    return fields


def _split_with_quotes(
    source: Source, table: Table, number: int, line: str, delimiter: str
) -> list[str]:
    """The `csv` module would split the label (0, 1), and forgets which fields were quoted."""
    mark = r"\s" if delimiter == " " else re.escape(delimiter)
    padding = r"\s*+" if delimiter == " " else rf"[^\S{mark}]*+"
    cell = re.compile(
        rf'{padding}(?:({_QUOTED})[^\S{mark}]*+|(?!")((?:{_GROUP}|[^{mark}])*+))(?:[{mark}]|$)'
    )
    fields, at = [], 0
    while at < len(line):
        if not (match := cell.match(line, at)):
            raise source.error(number, f"unbalanced quotes in {excerpt(line[at:])}")
        fields.append(match[1][1:-1].replace('""', '"') if match[1] else match[2].strip())
        if match[1]:
            table.quoted.add(fields[-1])
        at = match.end()
    return [*fields, ""] if delimiter != " " and line.endswith(delimiter) else fields
