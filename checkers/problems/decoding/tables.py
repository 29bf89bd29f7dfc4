"""Solutions as plain columns, one record a row."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, partial
from itertools import dropwhile
from typing import Any

from checkers.problems.catalog import BUILT_IN
from checkers.problems.columns import ARCS, Columns, layout_of, layouts
from checkers.problems.decoding.titles import skip_title, unread
from checkers.problems.judging import Solution
from checkers.problems.literals import SHORTENED, unprinted
from checkers.problems.names import Names, require_no_twin
from checkers.problems.paper import PROBLEMS
from checkers.problems.problem import Definition, Refusal, Unreadable
from checkers.problems.values import as_flag, color_in, plain
from verified_hall.formats import json_text
from verified_hall.formats.source import FormatError, Source, counted, excerpt, is_number
from verified_hall.formats.tables.columns import read_table
from verified_hall.formats.tables.table import Row, Table, counts_up, inert, restored

ADVICE = "; --columns names others"
_COLOR = re.compile(r"""'colou?r': ([^,}]+)""", re.IGNORECASE)
_COMMENTED_HEADER = re.compile(r"(?:#.*\n)*# ?(.*)\n(?=[-\d])")  # as np.savetxt writes it
_SERIES_FOOTER = re.compile(r"(?m)^(?:Name: .*, )?(?:Length: \d+, )?dtype: \w+\s*\Z")


def stated_problem(source: Source, columns: Sequence[str] | None) -> Definition | None:
    """Return the first problem that has the columns of this table."""
    table = read_table(source)
    columns = columns or _implied(table, None)
    return _problem_with([columns] if columns else [fields for _, fields in table.rows[:2]])


def _problem_with(headers: Sequence[Sequence[str]]) -> Definition | None:
    for names in headers:
        for problem in BUILT_IN.values():
            layout = None if problem.may_choose else layout_of(problem, names)
            if layout is not None:
                return problem
    return None


def solutions(
    source: Source, columns: Sequence[str] | None, instances: Sequence[Names]
) -> list[Solution]:
    found = _solutions(source, columns, instances)
    found[0].may_have_header = bool(re.match(r"0(?:,1(?:,2)?)?\n", source.text))
    return found


def _solutions(
    source: Source, columns: Sequence[str] | None, instances: Sequence[Names]
) -> list[Solution]:
    first = instances[0]
    problem = first.problem
    if columns and not layout_of(problem, columns):
        usable = " or ".join(",".join(layout) for layout in layouts(problem))
        raise Refusal(f"--columns must name {usable}")
    columns = columns or _commented_header(source.text, problem)
    if not columns and len(instances) == 1 and (numbers := _plain_numbers(source.text, first)):
        return [Solution(Columns(problem.columns, numbers), "table", others=first.others)]
    footer = _SERIES_FOOTER.search(source.text) if "dtype: " in source.text else None
    if footer:
        source = replace(source, text=source.text[: footer.start()])
    if _is_parted_by_blanks(source, first):
        source = replace(source, options=source.options | {"delimiter": "space"})
    table = read_table(source)
    implied = _implied(table, problem)
    parts = [table.rows]
    if len(instances) > 1:
        parts = _by_graph(source, table, problem, len(instances))
    return [
        _Part(source, table, rows, names).solution(columns or implied, is_series=bool(footer))
        for rows, names in zip(parts, instances, strict=True)
    ]


def _commented_header(text: str, problem: Definition) -> list[str] | None:
    """Return the names in the last comment above the rows, if they are just the columns."""
    if problem.may_choose or not (match := _COMMENTED_HEADER.match(text)):
        return None
    names = re.split(r"[\s,;]+", match[1].strip())
    layout = layout_of(problem, names)
    return names if layout and len(layout.columns) == len(names) > 1 else None


def _plain_numbers(text: str, names: Names) -> list[tuple[int, ...]]:
    """Return the rows if they are whole numbers in the usual columns. This is only for speed."""
    columns = names.problem.columns
    header = "[ \t,]".join(columns)
    top = re.match(rf"(?:# .*\n)*+(?:{header}\n)?(?=\d+([ \t,]))", text)
    if not top or names.problem.may_choose or names.vertices.twins or names.edges.twins:
        return []
    rows = json_text.integer_rows(text[top.end() :], top[1])
    return rows if set(map(len, rows)) == {len(columns)} else []


def _is_parted_by_blanks(source: Source, names: Names) -> bool:
    """Tell whether blanks make each line a key and one label, which may then hold a comma."""
    problem = names.problem
    keys = names.vertices if problem.labels_pairs else names.keys
    if not re.search(r"[,;|]", source.text):
        return False
    for _, line in source.lines():
        words = line.split()
        if len(words) != len(problem.columns) or re.search(r"^[,;|]|[,;|]$", words[-1]):
            return False
        if not all(word in keys and not re.search(r"[,;|]", word) for word in words[:-1]):
            return False
    return True


def _implied(table: Table, problem: Definition | None) -> Sequence[str] | None:
    """Return the columns that arrows or networkx's attributes imply. A color joins its row."""
    colors = {line: _color_among(text) for line, text in table.attributes}
    if any(colors.values()) and (problem is None or problem.label in ("color", "label")):
        table.rows = [(n, [*x, colors[n] or "None"] if n in colors else x) for n, x in table.rows]
        return problem.columns if problem else ("u", "v", "color")
    if problem is None or problem.label == "tail":
        is_digraph = table.attributes and problem is not None
        return ARCS if table.directed or is_digraph else None
    return None


def _color_among(text: str) -> str:
    """Return the color in the attributes of an edge as a field would spell it, if there is one."""
    attributes = unprinted(text[1:])
    if not isinstance(attributes, dict):  # some value does not print as a literal
        match = _COLOR.search(text)
        return match[1].strip("'") if match and not re.match(r"[\w.]*[(\[{]", match[1]) else ""
    if not any(str(name).lower() in ("color", "colour") for name in attributes):
        return ""
    color = color_in(attributes)
    return color if isinstance(color, str) and color else repr(color)


def _by_graph(source: Source, table: Table, problem: Definition, count: int) -> list[list[Row]]:
    """Split the rows by their column "graph", or where the header comes again."""
    header = ["graph", *problem.columns, "violator"]
    if table.rows and table.rows[0][1] == header:
        numbered: dict[str, list[Row]] = {str(i): [] for i in range(1, count + 1)}
        for line, (number, *fields) in table.rows[1:]:
            if (part := numbered.get(number)) is None or not fields:
                raise source.error(line, f"expected a graph from 1 to {count}, and a record")
            if any(fields[: len(problem.columns)]):
                part.append((line, fields))
                continue
            if not part:
                part.append((line, ["violator"]))
            part.append((line, fields[len(problem.columns) :]))
        return list(numbered.values())
    parts: list[list[Row]] = []
    headers = layouts(problem)
    for row in table.rows:
        if not parts or tuple(row[1]) in headers:
            parts.append([])
        parts[-1].append(row)
    if len(parts) != count:
        cause = f"it holds {counted(len(parts), 'solution')}, but the input has {count} graphs"
        raise source.error(None, f"{cause}; use JSON, or begin each with its header")
    return parts


class _Part:
    """The rows of a table that answer for one instance."""

    def __init__(self, source: Source, table: Table, rows: list[Row], names: Names) -> None:
        self._source, self._table, self._rows = source, table, rows
        self._names, self._problem = names, names.problem
        self._skipped: list[Row] = []
        self._doubt: FormatError | None = None

    def solution(self, columns: Sequence[str] | None, is_series: bool) -> Solution:
        source = self._source
        header = self._take_heading()
        if not self._rows and self._skipped and not header:
            line = self._skipped[0][0]
            raise unread(source, line, self._lines[line - 1].strip(), self._names)
        if not self._table.rows:
            self._doubt = self._doubt or source.error(None, "there are no records in it")
        self._refuse_twins()
        self._refuse_dots()
        if header:
            self._undo_sheet()
        value: Any
        if names := columns or header:
            value = self._under(names, may_have_row_names=not columns)
        else:
            value = self._without_names(is_series)
        solution = Solution(value, "table", others=self._names.others, doubt=self._doubt)
        if self._are_words(value):
            solution.notation = "words"
        solution.warn, solution.locate = partial(source.warn, None), self._error
        return solution

    def _are_words(self, value: Any) -> bool:
        if isinstance(value, Columns) or self._table.delimiter not in " \t":
            return False
        return not any(" " in fields[-1] for _, fields in self._rows)

    @cached_property
    def _lines(self) -> list[str]:
        return self._source.text.split("\n")

    def _error(self, error: Unreadable) -> FormatError:
        line = self._rows[int(error.place[0])][0] if error.place else None
        advice = ADVICE if str(error).startswith("expected the columns") else ""
        return self._source.error(line, f"{error}{advice}")

    def _take_heading(self) -> list[str] | None:
        """Split off a title and a header. A row that may be a record stays, to be judged."""
        for line, fields in self._rows[:2]:
            if self._is_header(fields):
                self._rows = self._rows[1:]
                return fields
            if not self._is_title(fields):
                break
            other = _problem_with([fields])
            if other is not None and other.name in PROBLEMS:
                cause = f"these are the columns of {other.name}, not {self._problem.name}"
                raise self._source.error(line, cause)
            if self._is_made_up(fields):
                self._source.warn(line, "skipped a header that only numbers the columns")
            else:
                doubt = skip_title(self._source, line, " ".join(fields), self._names)
                self._doubt = self._doubt or doubt
            self._skipped.append((line, fields))
            self._rows = self._rows[1:]
        return None

    def _is_header(self, fields: list[str]) -> bool:
        """Where a key needs no label, the row "u v" is a record if the graph has such vertices."""
        layout = layout_of(self._problem, fields)
        if layout is None:
            return False
        return not self._problem.may_choose or fields[layout.positions[0]] not in self._names

    def _is_made_up(self, fields: list[str]) -> bool:
        """Tell the header of columns that have no names: 0, 1, ... in pandas, V1, V2, ... in R."""
        problem, vertices = self._problem, self._names.vertices
        names = list(dropwhile(lambda name: not name, fields))  # an index has no name
        if not names:
            return False
        if names == [f"V{i + 1}" for i in range(len(names))] or names == ["x"]:
            return not any(name in self._names for name in names)
        if names != [str(i) for i in range(len(names))]:
            return False
        if not fields[0]:
            least = len(problem.columns) - 1 if problem.may_choose else len(problem.columns)
            return len(names) >= least or names == ["0"]
        holds_a_vertex = problem.on_graphs or problem.label in ("tail", "edge")
        return holds_a_vertex and vertices.span is None and not any(x in vertices for x in names)

    def _is_title(self, fields: list[str]) -> bool:
        problem = self._problem
        if self._is_made_up(fields):
            return True
        if problem.labels_pairs and self._names.ends(fields[0]) is not None:
            return False
        words = [self._is_word(text) for text in fields if text]
        if all(words):
            is_record = problem.may_choose and len(fields) < len(problem.columns)
            return not is_record or " " in fields[0] or self._names.vertices.span is not None
        is_long = " " in fields[0] or len(fields) > len(problem.columns)
        return self._is_word(fields[0]) and is_long and words.count(True) > len(fields) // 2

    def _is_word(self, text: str) -> bool:
        return plain(text) is not None and not is_number(text) and text not in self._names

    def _refuse_twins(self) -> None:
        for labels in self._names.vertices, self._names.edges:
            if not labels.twins:
                continue
            for line, fields in self._rows:
                try:
                    for text in fields:
                        require_no_twin(labels, text)
                except Refusal as refusal:
                    raise self._source.error(line, str(refusal)) from None

    def _refuse_dots(self) -> None:
        """pandas prints a long table with a row of dots in place of its middle."""
        if ".." not in self._source.text:
            return
        for line, fields in self._rows:
            if all(text in ("..", "...") and text not in self._names for text in fields):
                raise self._source.error(line, SHORTENED)

    def _undo_sheet(self) -> None:
        """A sheet of ours has no comments, and an apostrophe before every label like a formula."""
        if "'" not in self._source.text or self._table.comments:
            return
        if all(x[:1] == "'" or inert(x) == x for _, fields in self._rows for x in fields):
            for _, fields in self._rows:
                fields[:] = [restored(x) if restored(x) in self._names else x for x in fields]

    def _filled(self, row: Row, width: int) -> list[str]:
        """Restore the empty fields that end a line, which is how pandas writes "missing"."""
        line, fields = row
        if len(fields) < width and self._lines[line - 1].endswith((self._table.delimiter, '""')):
            return fields + [""] * (width - len(fields))
        return fields

    def _under(self, names: Sequence[str], may_have_row_names: bool) -> Columns:
        """R's tables, and pandas's printed ones, have no name above the names of their rows."""
        if may_have_row_names and self._have_row_names(len(names)):
            names = ["", *names]
        layout = layout_of(self._problem, names)
        assert layout is not None
        rows = []
        for row in self._rows:
            fields = self._filled(row, len(names))
            if not max(layout.positions) < len(fields) <= len(names):
                cause = f"expected the columns {', '.join(filter(None, names))}"
                raise self._source.error(row[0], f"{cause}, found {excerpt(fields)}{ADVICE}")
            rows.append((*fields, *[""] * (len(names) - len(fields))))
        return Columns(names, rows)

    def _have_row_names(self, width: int) -> bool:
        """Tell whether each row has one field more than ``width``, and the first ones differ."""
        if not self._rows or max(len(fields) for _, fields in self._rows) != width + 1:
            return False
        if any(len(self._filled(row, width + 1)) != width + 1 for row in self._rows):
            return False
        firsts = [fields[0] for _, fields in self._rows]
        are_quoted = self._table.quoted.issuperset(firsts)
        return len(set(firsts)) == len(firsts) and (are_quoted or all(map(str.isdecimal, firsts)))

    def _without_names(self, is_series: bool) -> Any:
        problem, width = self._problem, len(self._problem.columns)
        count = 1 if is_series else self._columns_beside_row_names()
        if count == width and self._have_row_names(count):
            return self._under(problem.columns, may_have_row_names=True)
        if count and problem.may_choose and self._have_row_names(count):
            if count != width - 1 or self._may_be_labels():
                cause = "is the first column only the names of the rows? Name the columns"
                raise self._source.error(self._rows[0][0], f"{cause}, or pass --columns")
            return self._under(problem.columns[:-1], may_have_row_names=True)
        if self._is_one_line_of_keys():
            return self._rows[0][1]
        longest = max((len(fields) for _, fields in self._rows), default=0)
        if self._table.delimiter == " ":  # where a blank at the end of a line may mean nothing
            width = 0 if problem.may_choose else min(width, longest)
        elif problem.may_choose:
            width = longest
        return [self._filled(row, width) for row in self._rows]

    def _columns_beside_row_names(self) -> int:
        """Return how many columns there are if the rows have names, or 0 if nothing suggests so."""
        if self._skipped:
            heading = self._skipped[-1][1]
            names = heading if heading[0] else heading[1:]
            return len(names) if names and names[0] else 0
        firsts = [fields[0] for _, fields in self._rows]
        if not counts_up(firsts) or not self._table.quoted.issuperset(firsts):
            return 0  # R numbers its rows, and quotes the numbers
        count = max(len(fields) for _, fields in self._rows) - 1
        return count if count > 1 or not self._may_be_labels() else 0

    def _may_be_labels(self) -> bool:
        """Tell whether one column beside row names may label those, and not list what is chosen."""
        if self._problem.labels_pairs:
            return False
        if self._problem.label == "label":
            return True
        values = [fields[-1] for _, fields in self._rows if plain(fields[-1]) is not None]
        return all(as_flag(value) is not None for value in values)

    def _is_one_line_of_keys(self) -> bool:
        """Tell "0 2 4", three chosen vertices, from "0 1", a vertex with its label."""
        problem = self._problem
        if not problem.may_choose or problem.labels_pairs or len(self._rows) != 1:
            return False
        fields = self._rows[0][1]
        if len(fields) == 2 and (problem.label == "label" or fields[1] in ("0", "1")):
            return False
        return len(set(fields)) == len(fields) and all(x in self._names.keys for x in fields)
