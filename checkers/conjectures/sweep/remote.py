"""A search on a cluster. Each task carries what a worker needs to build the trial for itself."""

import os
import pickle
from concurrent.futures import Future
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from importlib import import_module
from time import monotonic
from typing import Any
from uuid import uuid4

from checkers.conjectures.functions import FAILURES
from checkers.conjectures.result import SearchError
from checkers.conjectures.sweep.identity import SCRATCH, Subject, file_hash
from checkers.conjectures.sweep.modules import Module, importable
from checkers.conjectures.sweep.pieces import Piece, Stretch, Tester, Trouble
from checkers.conjectures.sweep.sources import Generated
from checkers.conjectures.trials.trial import Recipe
from checkers.engine.cluster import Cluster
from checkers.engine.errors import describe
from checkers.engine.progress import Observer
from checkers.engine.versions import fingerprint


@dataclass(frozen=True)
class _Search:
    """What all tasks of one search share."""

    token: str
    folder: str  # the client's working directory
    modules: dict[str, Module]
    files: dict[str, str]  # that a command names, with their hashes
    recipe: bytes
    source: Generated | None
    finds_all: bool


class ClusterPool:
    """Takes stretches, as the forked workers do."""

    def __init__(self, address: str, recipe: Recipe, tester: Tester, observer: Observer) -> None:
        for name, value in recipe.keywords.items():
            if getattr(getattr(value, "func", value), "__name__", "") == "<lambda>":
                advice = "define it with def, or use jobs in place of a scheduler"
                raise SearchError(f"{name} is a lambda, which is not sent to a cluster; {advice}")
        subject, self._deadline = Subject(recipe), tester.deadline
        self._search = _Search(
            uuid4().hex,
            os.getcwd(),
            subject.modules,
            subject.files,
            _pickled(recipe, "what is tested"),
            tester.source,
            tester.finds_all,
        )
        self._cluster = Cluster(address, fingerprint(), observer)

    def capacity(self) -> int:
        return self._cluster.capacity()

    def submit(self, stretch: Stretch) -> Future[Any]:
        seconds_left = self._deadline - monotonic()  # each machine has a clock of its own
        place = stretch.size, stretch.shard, stretch.start
        pickled = _pickled(stretch, "an instance")
        return self._cluster.submit(_Task(self._search, place, pickled, seconds_left))

    def close(self) -> None:
        self._cluster.close()


def _pickled(value: Any, what: str) -> bytes:
    """Unlike pickle, cloudpickle takes along what a script or a notebook has defined."""
    try:
        cloudpickle = import_module("cloudpickle")
    except ImportError as error:
        raise SearchError("a scheduler needs Dask: install the extra `dask`") from error
    try:
        return bytes(cloudpickle.dumps(value))
    except (pickle.PicklingError, AttributeError, TypeError) as error:
        raise SearchError(f"{what} cannot be sent to a cluster: {error}") from None


@dataclass(frozen=True)
class _Task:
    search: _Search
    place: tuple[Any, int, int]
    stretch: bytes  # its instances may need the user's modules
    seconds_left: float

    def __call__(self) -> Piece:
        deadline = monotonic() + self.seconds_left
        with ExitStack() as stack:
            try:
                trial = stack.enter_context(_Host.recipe_of(self.search)())
                stretch = pickle.loads(self.stretch)
            except FAILURES as error:
                cause = error if isinstance(error, SearchError) else describe(error)
                refusal = SearchError(f"a worker of the cluster cannot run this search: {cause}")
                return Piece(*self.place, trouble=Trouble(refusal))
            return Tester(self.search.source, trial, self.search.finds_all, deadline)(stretch)


class _Host:
    """A worker process keeps the user's modules loaded until a task of another search comes."""

    token = ""
    loaded = ExitStack()
    recipe: Recipe

    @classmethod
    def recipe_of(cls, search: _Search) -> Recipe:
        if cls.token != search.token:
            cls.token = ""
            cls.loaded.close()
            with suppress(OSError):  # the machines need not share a file system
                os.chdir(search.folder)
            for path, hash in search.files.items():
                if not os.path.isfile(path) or (hash != SCRATCH and file_hash(path) != hash):
                    raise SearchError(f"it lacks {path}, or has another file of that name")
            cls.loaded.enter_context(importable(search.modules))
            cls.recipe, cls.token = pickle.loads(search.recipe), search.token
        return cls.recipe
