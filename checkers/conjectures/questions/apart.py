"""Work for the SAT solver, done in a process of its own.

The solver and the proof checker are compiled code that watches no clock, and that cannot safely
be left on Ctrl-C. A process can be killed, and if the system kills it for its memory, we survive.
"""

import multiprocessing
import os
from collections.abc import Callable
from typing import Any, TypeVar

from checkers.conjectures.workers import WorkerDied, Workers
from checkers.oracles.sat import CutProof
from verified_hall.memory import collector_paused

T = TypeVar("T")
NO_TIME, NO_MEMORY = "the time ran out", "the memory ran out"


class Undecided(Exception):
    """The machine kept the work from ending. The message says how."""


def apart(work: Callable[[], T], seconds: float | None) -> T:
    """Return what ``work`` returns, or raise Undecided. It may take so many ``seconds``.

    Where no process can be forked, work without a time limit is done in this one.
    """
    if seconds == float("inf"):
        seconds = None
    can_fork = hasattr(os, "fork") and not multiprocessing.current_process().daemon
    if seconds is None and not can_fork:
        value, error = _attempt(work)
    else:
        try:
            with Workers(lambda _: _attempt(work), 1) as worker:
                timeout = None if seconds is None else float(seconds)
                value, error = worker.submit(None).result(timeout)
        except TimeoutError:
            raise Undecided(NO_TIME) from None
        except WorkerDied as death:
            raise Undecided(f"{death}, perhaps for lack of memory") from None
    if error is not None:
        raise error
    return value  # type: ignore[no-any-return]


@collector_paused()  # a proof is millions of tuples
def _attempt(work: Callable[[], Any]) -> tuple[Any, BaseException | None]:
    """Return the value or the exception, either of which can be sent to another process."""
    try:
        return work(), None
    except CutProof as error:
        return None, Undecided(str(error))
    except MemoryError:
        return None, Undecided(NO_MEMORY)
    except (Exception, KeyboardInterrupt) as error:
        return None, error
