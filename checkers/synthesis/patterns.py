"""Which outputs break a condition? Found by calling it, and branching only on what it reads."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from math import log10, prod
from typing import Any, TypeAlias

from checkers.synthesis.knowledge import Unfit

Condition: TypeAlias = Callable[[Mapping[int, Any]], bool]  # of the outputs, by id
Pattern: TypeAlias = tuple[tuple[int, int], ...]  # ids, each with the position of an output

MAX_CALLS = 100_000  # of one condition


class _Outputs(Mapping[int, Any]):
    """Outputs that are chosen when they are read: as the ``plan`` says, and after it the first."""

    def __init__(self, choices: Mapping[int, Sequence[Any]], plan: Mapping[int, int]) -> None:
        self._choices, self._plan = choices, plan
        self.read: dict[int, int] = {}  # in the order of reading

    def __getitem__(self, v: int) -> Any:
        options = self._choices[v]
        return options[self.read.setdefault(v, self._plan.get(v, 0))]

    def __contains__(self, v: object) -> bool:
        return v in self._choices

    def __iter__(self) -> Iterator[int]:
        return iter(self._choices)

    def __len__(self) -> int:
        return len(self._choices)

    def __repr__(self) -> str:
        return repr(dict(self))


def cases(
    condition: Condition, choices: Mapping[int, Sequence[Any]]
) -> Iterator[tuple[Pattern, bool]]:
    """Split all ways to choose an output for each id into patterns that decide the condition.

    The patterns are the leaves of the condition's decision tree, in depth-first order.

    >>> for pattern, holds in cases(lambda out: out[7] and out[9], {7: [0, 1], 9: [0, 1]}):
    ...     print(pattern, holds)
    ((7, 0),) 0
    ((7, 1), (9, 0)) 0
    ((7, 1), (9, 1)) 1
    """
    if not all(choices.values()):
        return
    plan: dict[int, int] = {}
    for _ in range(MAX_CALLS):
        out = _Outputs(choices, plan)
        holds = condition(out)
        if list(out.read)[: len(plan)] != list(plan):
            raise Unfit("happy must depend on its arguments alone, but two equal calls differ")
        pattern = list(out.read.items())
        yield tuple(pattern), holds
        while pattern and pattern[-1][1] + 1 == len(choices[pattern[-1][0]]):
            pattern.pop()
        if not pattern:
            return
        plan = dict(pattern)
        plan[pattern[-1][0]] += 1
    ways = prod(map(len, choices.values()))
    raise Unfit(
        f"the request is too large: node {next(iter(choices))} and its neighbors have "
        f"{in_words(ways)} combinations of outputs, and happy tells more than {MAX_CALLS:,} apart"
    )


def in_words(number: int) -> str:
    """Write a number that may have thousands of digits.

    >>> in_words(40320), in_words(7 * 10**5000)
    ('40,320', 'about 10^5001')
    """
    return f"{number:,}" if number < 10**15 else f"about 10^{round(log10(number))}"
