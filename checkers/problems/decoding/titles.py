"""Lines above a solution that are no part of it."""

import re
from itertools import pairwise

from checkers.problems.names import Names
from verified_hall.formats.source import FormatError, Source, excerpt


def skip_title(source: Source, line: int, text: str, names: Names) -> FormatError | None:
    """Warn that a line is skipped. If it may hold records after all, return an error that says so.

    That is the case if it begins with a vertex or an edge of the input, or names two of them in
    a row, or has a bracket before a number.
    """
    source.warn(line, f"skipped {excerpt(text)} as a title or a header")
    known = [word in names for word in re.findall(r"[\w.+]+", text)]
    has_pair = any(first and second for first, second in pairwise(known))
    begins_with_one = bool(known) and known[0]
    if begins_with_one or has_pair or re.search(r"[(\[{]\W*\d+\s*[,:\]}]", text):
        return unread(source, line, text, names)
    return None


def unread(source: Source, line: int, text: str, names: Names) -> FormatError:
    columns = ", ".join(names.problem.columns)
    forms = f"rows with the columns {columns}, JSON, or a printed dictionary or list"
    return source.error(line, f"cannot read {excerpt(text)}; a solution consists of {forms}")
