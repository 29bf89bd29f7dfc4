"""A real Dask scheduler and its workers, as processes on the loopback interface."""

import json
import subprocess

from distributed import Client

from tests.runs import toys
from tests.runs.processes import until

LOOPBACK = "--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"


class Dask:
    def __init__(self, spawn, folder):
        self._spawn, self._folder = spawn, folder
        file = folder / "scheduler.json"
        self.scheduler = self._start("scheduler", "--port", 0, "--scheduler-file", file)
        until(lambda: file.exists() and file.read_text().rstrip().endswith("}"))
        self.address = json.loads(file.read_text())["address"]

    def _start(self, role, *arguments, **options):
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL, "cwd": self._folder}
        return self._spawn(
            "-m", f"distributed.cli.dask_{role}", *arguments, *LOOPBACK, **quiet, **options
        )

    def worker(self, **options):
        flags = "--nthreads", 1, "--no-nanny", "--local-directory", self._folder
        return self._start("worker", self.address, *flags, "--preload", toys.__file__, **options)

    def await_workers(self, count):
        with Client(self.address, set_as_default=False) as client:
            until(lambda: len(client.nthreads()) == count)
