"""A smallest counterexample to a conjecture, or the scope in which there is none."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from os import PathLike
from typing import Any

from checkers.conjectures.functions import as_predicate, name_of
from checkers.conjectures.result import SearchResult
from checkers.conjectures.sweep import Instances, Progress, Sweep, source_of
from checkers.conjectures.trials.given import relabeled
from checkers.conjectures.trials.labelings import labeled
from checkers.conjectures.trials.trial import Trial
from checkers.conjectures.trials.variation import MaxId, free_parameters, variation_of


def search(
    predicate: Callable[..., bool],
    family: str | None = None,
    *,
    max_vertices: int | None = None,
    max_edges: int | None = None,
    min_vertices: int = 1,
    min_degree: int = 0,
    max_degree: int | None = None,
    max_rank: int | None = None,
    connected: bool = False,
    bipartite: bool = False,
    where: Callable[[Any], bool] | None = None,
    labelings: int = 1,
    max_id: MaxId | None = None,
    jobs: int = 1,
    generator: str = "auto",
    timeout: float | None = None,
    progress: Progress | None = None,
    instances: Instances | None = None,
    all: bool | Callable[[Any], object] = False,
    part: tuple[int, int] | str | None = None,
    resume: str | PathLike[str] | None = None,
    scheduler: str | None = None,
) -> SearchResult:
    """Test ``predicate`` on one instance of each isomorphism class within the bounds.

    ``family`` is "hypergraphs", "multigraphs", "graphs", "three-graphs" or "clusters", and
    ``where`` is the hypothesis of the conjecture. A predicate that depends on labels or on order
    needs more ``labelings`` of each class than one. A counterexample has the fewest vertices, then
    edges, then incidences. The ``timeout``, in seconds, is looked at between instances.
    A parameter ``ids`` or ``seed`` of the predicate is varied, up to ``max_id``, as in
    `check_algorithm`.

    ``instances``, an iterable or the name of a file, takes the place of the family and the bounds.
    The counterexample is then the first. With ``all`` the search goes on after a counterexample,
    and keeps each, or passes it to ``all`` if that is a function. ``part=(i, k)`` tests only part
    i of k, counting from 0. ``resume`` is a directory that keeps the progress for the next call,
    and ``scheduler`` is the address of a Dask cluster that does the work.

    >>> import networkx as nx
    >>> search(nx.is_bipartite, "graphs", max_vertices=6).counterexample.edges
    EdgeView([(0, 1), (0, 2), (1, 2)])
    >>> search(nx.is_planar, "three-graphs", max_vertices=8).verdict
    'holds'
    >>> search(nx.is_bipartite, instances=map(nx.cycle_graph, [4, 6, 1001, 8])).index
    2
    """
    source = source_of(
        instances,
        part,
        generator,
        family,
        max_vertices=max_vertices,
        max_edges=max_edges,
        min_vertices=min_vertices,
        min_degree=min_degree,
        max_degree=max_degree,
        max_rank=max_rank,
        connected=connected,
        bipartite=bipartite,
    )
    recipe = partial(
        _trial,
        predicate=predicate,
        where=where,
        labelings=labelings,
        max_id=max_id,
        given=instances is not None,
    )
    sweep = Sweep(
        all=all, jobs=jobs, scheduler=scheduler, resume=resume, timeout=timeout, progress=progress
    )
    return sweep.run(source, recipe)


@contextmanager
def _trial(
    *,
    predicate: Callable[..., bool],
    where: Callable[[Any], bool] | None,
    labelings: int,
    max_id: MaxId | None,
    given: bool,
) -> Iterator[Trial]:
    holds = as_predicate(predicate, free_parameters(predicate))
    variation = variation_of(predicate, max_id)

    def fault(instance: Any, **varied: Any) -> str:
        return "" if holds(instance, **varied) else f"{name_of(predicate)} is false"

    copies = relabeled if given else labeled
    unpacks = labelings == 1 and variation is None
    yield Trial(fault, where, labelings, copies, unpacks=unpacks, variation=variation)
