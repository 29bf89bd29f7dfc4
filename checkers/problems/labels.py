"""Finding the label of the input that a solution or a flag means."""

import re
from collections.abc import Collection
from functools import cached_property
from typing import Any

from checkers.problems.problem import Refusal
from verified_hall.formats.source import printable

_WHOLE = re.compile(r"([-+]?[0-9]{1,100})(?:[.,]0+)?")


class Labels:
    """The vertices or the edges of an input. What names none of them is left for a validator."""

    def __init__(self, known: Collection[Any]) -> None:
        self.known = known

    def from_json(self, value: str | int) -> Any:
        """JSON tells 1 from "1", but either stands for the other if the input has just one."""
        return value if value in self.known else self.from_text(str(value))

    def from_text(self, text: str) -> Any:
        number = plain(text)
        if text in self.known:
            if number != text and number in self.known and str(number) == text:
                raise Refusal(
                    f'the input has both {number} and "{text}"; only JSON tells them apart'
                )
            return text
        if number in self.known:
            return number
        return self._escaped.get(text, number)

    @cached_property
    def _escaped(self) -> dict[str, str]:
        return {printable(x): x for x in self.known if isinstance(x, str) and not x.isprintable()}


def plain(value: str | int) -> str | int:
    """Return the integer that ``value`` spells, if any: 2, "2", "02" and "2.0" are one color."""
    whole = _WHOLE.fullmatch(value) if isinstance(value, str) else None
    return int(whole[1]) if whole else value


def chosen_vertex(vertices: Collection[Any], text: str) -> Any:
    if (v := Labels(vertices).from_text(text)) not in vertices:
        raise Refusal(f"--vertex {text!r} is not in the input")
    return v
