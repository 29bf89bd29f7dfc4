"""A solution file, or a program's output: JSON, a printed Python value, or a table."""

import os
import re
from collections.abc import Sequence
from functools import partial
from typing import Any, Unpack

from checkers.problems.catalog import BUILT_IN
from checkers.problems.decoding import tables
from checkers.problems.decoding.titles import skip_title
from checkers.problems.forms import is_document
from checkers.problems.judging import Solution
from checkers.problems.literals import NoLiteral, literal
from checkers.problems.names import Names
from checkers.problems.paper import PROBLEMS
from checkers.problems.problem import SCHEMA, Definition, Refusal, Unreadable
from verified_hall.formats import json_text
from verified_hall.formats.json_text import Place
from verified_hall.formats.source import FormatError, Options, counted, excerpt
from verified_hall.formats.text import load

_JSON = re.compile(r'\s*(?:\{\s*(?:"[^"]*"\s*:|\}|"?[^"\n]*\Z)|\[\s*(?:[\[\]{]|\Z))')
_PRINTED = re.compile(r"\s*+(?:[(\[{]|[A-Za-z_][\w.]*+\()")
_NONE = re.compile(r"\s*+(?:none|null)\s*+", re.IGNORECASE)
_COMMENTS = re.compile(r"(?:[ \t]*+(?:#.*)?\n)*+")


class SolutionFile:
    """A solution file. Without ``problem``, its JSON or its header row must tell which it is.

    ``columns`` names the columns of a file that has no header row, or other words in it.
    """

    def __init__(
        self,
        path: str | os.PathLike[str] | bytes,
        problem: Definition | None = None,
        columns: Sequence[str] | None = None,
        **options: Unpack[Options],
    ) -> None:
        self._source = load(path, options)
        self._columns = columns
        self._title: tuple[int, str] | None = None
        self._notation, self._values = self._decoded(problem)
        stated = None
        if self._values:
            stated = self._stated_problem(self._values[0], problem)
        elif problem is None:
            stated = tables.stated_problem(self._source, columns)
        if not (found := problem or stated):
            cause = f"it names no problem; choose from {', '.join(BUILT_IN)}"
            raise self._source.error(None, cause)
        self.problem = found

    def _decoded(self, problem: Definition | None) -> tuple[Any, list[Any]]:
        """Return the notation and the values in the text. A table has to wait for its instance."""
        text = self._source.text
        if _NONE.fullmatch(text):
            return "python", [None]
        start = _end_of_comments(text, 0)
        offset = start
        if not _PRINTED.match(text, start):  # the first line may be a title, so try the next
            offset = _end_of_comments(text, text.find("\n", start) + 1 or len(text))
        decoded = self._values_from(offset, problem)
        if decoded is None:
            return "table", []
        if offset > start:
            self._title = self._source.line_at(start), text[start:].partition("\n")[0]
        return decoded

    def _values_from(self, offset: int, problem: Definition | None) -> tuple[str, list[Any]] | None:
        source, whole = self._source, self._source.text
        if not _PRINTED.match(whole, offset):
            return None
        line = source.line_at(offset)
        if offset:
            source.blank_out(line - 1)
        not_json = None
        if _JSON.match(source.text):
            try:
                return "json", [json_text.parse(source)]
            except FormatError as error:
                not_json = error
        try:
            values = _printed(source.text)
        except Refusal as refusal:
            if not_json and '"' in source.text:  # Python would have printed other quotes
                raise not_json from None
            raise source.error(line, str(refusal)) from None
        if values and (not_json or not self._are_rows(values, problem)):
            return "python", values
        if not_json and not values and not self._columns and _is_one_value(source.text):
            raise not_json
        source.text = whole
        return None

    def _are_rows(self, values: list[Any], problem: Definition | None) -> bool:
        """Tell whether lines such as (0, 1, 2) are just the rows of a table, in brackets."""
        if self._columns or problem is None:
            return all(map(_is_flat, values))
        if problem.may_choose and not problem.labels_pairs:
            return False
        width = len(problem.columns)
        sizes = (width - 1, width) if problem.may_choose else (width,)
        are_flat = all(_is_flat(value) and len(value) in sizes for value in values)
        return are_flat and (len(values) == 1 or problem.takes_records)

    def _stated_problem(self, document: Any, expected: Definition | None) -> Definition | None:
        """Return the problem that JSON names; refuse one whose records are of another kind."""
        source = self._source
        if isinstance(document, list):
            keys = document[0].keys() if document and isinstance(document[0], dict) else ()
            return next((p for p in PROBLEMS.values() if set(p.columns).issubset(keys)), None)
        if not isinstance(document, dict) or not (is_document(document) or "problem" in document):
            return None
        if (schema := document.get("schema", SCHEMA)) not in (SCHEMA, str(SCHEMA)):
            cause = f"this version reads schema {SCHEMA}, not {excerpt(schema)}"
            raise source.error(self._line(("schema",)), cause)
        if "problem" not in document:
            return None
        name = str(document["problem"]).strip()
        if expected and name == expected.name:
            return expected
        stated = BUILT_IN.get(name.lower())
        if stated is None or (expected and expected.columns != stated.columns):
            other = expected.name if expected else "one of our problems"
            cause = f"this solves {excerpt(document['problem'])}, which is not {other}"
            raise source.error(self._line(("problem",)), cause)
        return stated

    def solutions(self, instances: Sequence[Names]) -> list[Solution]:
        """Return one solution for each of the instances."""
        source = self._source
        if self._notation == "table":
            return tables.solutions(source, self._columns, instances)
        doubt = skip_title(source, *self._title, instances[0]) if self._title else None
        solutions = []
        for (value, place), names in zip(self._parts(len(instances)), instances, strict=True):
            if isinstance(value, tuple) and self.problem.may_choose and value in names.vertices:
                value = [value]  # the one chosen vertex of a grid, such as (0, 1)
            solution = Solution(value, self._notation, others=names.others, doubt=doubt)
            solution.warn, solution.locate = partial(source.warn, None), partial(self._error, place)
            solutions.append(solution)
        return solutions

    def _parts(self, count: int) -> list[tuple[Any, Place]]:
        """Many solutions are the "results" of a document, or stand on one line each."""
        values, first = self._values, self._values[0]
        parts: list[tuple[Any, Place]]
        if len(values) > 1:
            parts = [(values, ())] if count == 1 else [(value, ()) for value in values]
        elif isinstance(first, dict) and isinstance(first.get("results"), list):
            parts = [(result, ("results", i)) for i, result in enumerate(first["results"])]
        else:
            parts = [(first, ())]
        if len(parts) != count:
            cause = f"{counted(len(parts), 'result')} for {counted(count, 'graph')} in the input"
            raise self._source.error(None, cause)
        return parts

    def _error(self, place: Place, error: Unreadable) -> FormatError:
        return self._source.error(self._line((*place, *error.place)), str(error))

    def _line(self, place: Place) -> int | None:
        if self._notation == "json":
            return json_text.line_of(self._source, place)
        lines = [number for number, _ in self._source.lines()]
        if len(self._values) == len(lines) > 1 and place and isinstance(place[0], int):
            return lines[place[0]] if place[0] < len(lines) else None
        return lines[0]


def _end_of_comments(text: str, offset: int) -> int:
    match = _COMMENTS.match(text, offset)
    return match.end() if match else offset


def _printed(text: str) -> list[Any]:
    """Return the one value that the text prints, or the value of each line, or else nothing."""
    lines = [line for line in text.split("\n") if line.strip()]
    try:
        if _is_one_value(text):
            return [literal(text)]
        return [literal(line.strip().removesuffix(",")) for line in lines]
    except NoLiteral:
        return []


def _is_one_value(text: str) -> bool:
    """A value that spans several lines leaves a bracket open at the end of the first."""
    first, _, rest = text.strip().partition("\n")
    opened, closed = (sum(map(first.count, brackets)) for brackets in ("([{", ")]}"))
    return not rest or opened > closed


def _is_flat(value: Any) -> bool:
    if not isinstance(value, list | tuple):
        return False
    return not any(isinstance(part, list | tuple | set | dict) for part in value)
