"""Keeps a second run out of a directory, also on a file system that has no locks."""

import errno
import os
import re
import socket
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from pathlib import Path
from threading import Event, Thread

from checkers.engine.errors import RunError

LOCK, LEASE = ".lock", ".lease"
RENEWAL, EXPIRY = 10, 120  # seconds
_UNSUPPORTED = errno.ENOSYS, errno.ENOLCK, errno.EOPNOTSUPP, errno.ENOTSUP, errno.EINVAL
_LITTER = re.compile(r"\.DS_Store|\._.*|\.directory|Thumbs\.db|[Dd]esktop\.ini")  # of file managers


def is_incidental(path: str, size: int) -> bool:
    """Tell whether the file at a path within a run directory is only a lock, or litter."""
    if path == LOCK:
        return size == 0
    if path == LEASE:
        return size < 512
    return _LITTER.fullmatch(path.rpartition("/")[2]) is not None


@contextmanager
def locked(root: Path) -> Iterator[None]:
    """Hold the directory for the ``with`` block, or raise RunError if another run does."""
    if not _can_lock(root / LOCK):
        with _leased(root):
            yield
        return
    from filelock import FileLock, Timeout

    lock = FileLock(root / LOCK)  # the system releases it, however this process ends
    try:
        lock.acquire(blocking=False)
    except Timeout:
        raise RunError(f"another run is using {root}") from None
    try:
        yield
    finally:
        lock.release()


def _can_lock(path: Path) -> bool:
    """Ask before filelock does. Its own fallback cannot tell that a run elsewhere was killed."""
    if os.name != "posix":
        return True
    fcntl = import_module("fcntl")
    descriptor = os.open(path, os.O_RDWR | os.O_CREAT | os.O_NOFOLLOW, 0o666)
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:
        return error.errno not in _UNSUPPORTED
    finally:
        os.close(descriptor)
    return True


@contextmanager
def _leased(root: Path) -> Iterator[None]:
    """Create a file that names this process, and renew its date for as long as we hold it."""
    lease, ended = root / LEASE, Event()
    if _is_abandoned(lease):
        lease.unlink(missing_ok=True)
    try:
        lease.touch(exist_ok=False)
    except FileExistsError:
        advice = f"if it was killed on another machine, wait {EXPIRY} s or delete {lease}"
        raise RunError(f"another run is using {root}; {advice}") from None

    def renew() -> None:
        while not ended.wait(RENEWAL):
            with suppress(OSError):
                os.utime(lease)

    try:
        lease.write_text(f"{os.getpid()} {socket.gethostname()}")
        Thread(target=renew, daemon=True).start()
        yield
    finally:
        ended.set()
        lease.unlink(missing_ok=True)


def _is_abandoned(lease: Path) -> bool:
    """Tell whether a lease was not renewed in time, or names a process of ours that is gone."""
    try:
        if time.time() - lease.stat().st_mtime > EXPIRY:
            return True
        pid, _, host = lease.read_text(errors="replace").partition(" ")
        if host == socket.gethostname():
            os.kill(int(pid), 0)  # which sends no signal
    except ProcessLookupError:
        return True
    except (OSError, ValueError, OverflowError):
        pass
    return False
