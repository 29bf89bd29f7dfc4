"""Tasks on a Dask cluster. Each Dask thread drives a worker process that it can kill."""

from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress
from importlib import import_module
from threading import Timer
from time import monotonic
from typing import Any, cast

from checkers.engine.errors import PoolLost, RunError, describe
from checkers.engine.progress import Observer
from checkers.engine.versions import difference, installation
from checkers.engine.worker import Crew, Mismatch, Pickled

CONNECT_SECONDS = 10
IDLE_SECONDS = 2  # after which a Dask worker ends its processes, whatever became of the client
POLL_SECONDS = 0.2
RECOUNT_SECONDS = 5  # workers come and go
SAME = "every worker must have the same verified-hall and solvers as this machine"


class Cluster:
    """The client's side. Dask itself gives the tasks of a lost worker to another."""

    def __init__(self, address: str, code: str, observer: Observer) -> None:
        try:
            dask = import_module("distributed")
        except ImportError as error:
            raise RunError("a scheduler needs Dask: install the extra `dask`") from error
        try:
            # A client that is given a malformed address hangs when it closes, with a traceback.
            scheme, _ = dask.comm.parse_address(address)
            dask.comm.registry.get_backend(scheme)
            if scheme in ("tcp", "tls"):
                dask.comm.get_address_host_port(address)
            self._client = dask.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            raise RunError(f"cannot reach a scheduler at {address}: {error}") from error
        self._ours = installation(code)
        self._executor = self._client.get_executor(pure=False)
        self._threads, self._counted = 0, -float("inf")
        try:
            if not self._vet_workers():
                observer.note(f"Waiting for workers to join {address}.")
        except BaseException:
            self.close()
            raise

    def _vet_workers(self) -> int:
        """Count the workers, and refuse to go on if one has other code or solvers."""
        try:
            found = self._client.run(installation, on_error="return")
        except Exception as error:
            raise RunError(f"the workers cannot run this code: {describe(error)}") from error
        for address in sorted(found):
            if differs := difference(self._ours, found[address]):
                raise RunError(f"refusing {address}: it has {differs}; {SAME}")
        return len(found)

    def capacity(self) -> int:
        if monotonic() > self._counted + RECOUNT_SECONDS:
            with self._connected():
                self._threads, self._counted = sum(self._client.nthreads().values()), monotonic()
        return 2 * max(self._threads, 1)

    def submit(self, task: Any) -> Future[Any]:
        pickled = Pickled.of(task)

        # In the client's own thread, which walks through its futures when it loses the scheduler.
        async def hand_over() -> Future[Any]:
            with self._connected():
                return cast(Future[Any], self._executor.submit(run_task, pickled, self._ours))

        with self._connected():
            return cast(Future[Any], self._client.sync(hand_over))

    @contextmanager
    def _connected(self) -> Iterator[None]:
        lost = PoolLost("the connection to the scheduler was lost")
        if self._client.status != "running":
            raise lost
        try:
            yield
        except Exception as error:
            raise lost from error

    def close(self) -> None:
        with suppress(Exception):  # a broken connection must not cost the results so far
            self._client.close()  # the scheduler cancels the tasks of a client that leaves


class _Host:
    """A Dask worker's side, shared by its threads."""

    crew = Crew()
    dismissal = Timer(0, crew.dismiss_idle)


def run_task(task: Pickled, ours: dict[str, str]) -> Pickled:
    """Do a task on a Dask worker, and stop it as soon as nobody waits for it."""
    host = import_module("distributed").get_worker()
    state = host.state.tasks.get(host.get_current_task())
    try:
        with _Host.crew.worker() as worker, ThreadPoolExecutor(1) as thread:
            reply = thread.submit(worker.run, task, ours)
            while not wait([reply], POLL_SECONDS).done:
                closing = host.status.name in ("closing", "closed", "failed")
                if closing or state is None or state.state == "cancelled":
                    worker.kill()
            return reply.result()
    except Mismatch as error:  # it joined after the others were vetted
        raise RunError(f"refusing {host.address}: {error}; {SAME}") from None
    finally:
        _Host.dismissal.cancel()
        _Host.dismissal = timer = Timer(IDLE_SECONDS, _Host.crew.dismiss_idle)
        timer.daemon = True
        timer.start()
