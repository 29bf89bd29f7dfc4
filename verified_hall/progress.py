"""Telling a listener how far a long computation is. Internal; it never changes a result.

>>> with listening(print):
...     sum(tracked("adding", range(3)))
adding 0 3
adding 3 3
3
"""

from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from itertools import islice
from typing import TypeAlias, TypeVar

T = TypeVar("T")
# Told (phase, done, total). A phase may recur, and calls may come fast: a display throttles them.
Listener: TypeAlias = Callable[[str, int, int], None]

_STRIDE = 4096
_listener: ContextVar[Listener | None] = ContextVar("listener", default=None)


@contextmanager
def listening(listener: Listener | None) -> Iterator[None]:
    """Send the progress of this thread or task to ``listener``; None silences it."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


def report(phase: str, done: int, total: int) -> None:
    if listener := _listener.get():
        listener(phase, done, total)


def tracked(phase: str, items: Collection[T]) -> Iterable[T]:
    """Return ``items``, reporting how many a loop has taken if anyone listens."""
    return items if _listener.get() is None else _counted(phase, items)


def _counted(phase: str, items: Collection[T]) -> Iterator[T]:
    rest = iter(items)
    for done in range(0, len(items), _STRIDE):
        report(phase, done, len(items))
        yield from islice(rest, _STRIDE)
    report(phase, len(items), len(items))
