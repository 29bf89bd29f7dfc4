"""Finding the label of the input that a solution or a flag means."""

from collections import defaultdict
from collections.abc import Collection
from functools import cached_property
from typing import Any

from checkers.problems.problem import Refusal
from verified_hall.formats.labels import canonical
from verified_hall.formats.source import printable


class Labels:
    """The vertices or the edges of an input. What names none of them is left for a validator."""

    def __init__(self, known: Collection[Any]) -> None:
        self.known = known

    def from_json(self, value: str | int) -> Any:
        """JSON tells 1 from "1", but either stands for the other if the input has just one."""
        return value if value in self.known else self.from_text(str(value))

    def from_text(self, text: str) -> Any:
        number = int(text) if text.isdecimal() and len(text) < 100 else canonical(text)
        is_known_number = isinstance(number, int) and number in self.known
        if text in self.known:
            if is_known_number and str(number) == text:
                raise Refusal(f'the input has {text} and "{text}"; only JSON tells them apart')
            return text
        return number if is_known_number else self._respelled.get(number, number)

    @cached_property
    def _respelled(self) -> dict[str | int, str]:
        """The labels by their canonical and their printed forms, where these tell them apart."""
        meanings: defaultdict[str | int, set[str]] = defaultdict(set)
        for label in self.known:
            if isinstance(label, str):
                meanings[canonical(label)].add(label)
                meanings[canonical(printable(label))].add(label)
        return {form: labels.pop() for form, labels in meanings.items() if len(labels) == 1}


def chosen_vertex(vertices: Collection[Any], text: str) -> Any:
    if (v := Labels(vertices).from_text(text)) not in vertices:
        raise Refusal(f"--vertex {text!r} is not in the input")
    return v
