"""Loading and calling a user's function, with messages that point into the user's code."""

import inspect
import sys
import traceback
from collections.abc import Callable, Sequence
from importlib.machinery import ModuleSpec
from pathlib import Path
from types import ModuleType
from typing import Any

import networkx as nx

from checkers.conjectures.result import SearchError
from checkers.families.named import unpack
from checkers.families.records import describe

# A function that calls sys.exit(0) must not end the command with the code for "holds".
FAILURES = (Exception, SystemExit)
LOADED = "__conjecture__"  # the name of the module that `load` makes


def load(path: Path) -> ModuleType:
    """Run a Python file as a module. As for a script, the modules beside it can be imported."""
    module = ModuleType(LOADED)
    module.__file__ = name = str(path)
    module.__spec__ = ModuleSpec(LOADED, None, origin=str(path.absolute()))
    source = path.read_bytes()
    sys.modules[module.__name__] = module  # dataclasses and pickle look for it there
    sys.path.insert(0, str(path.resolve().parent))
    try:
        exec(compile(source, name, "exec"), vars(module))
    except FAILURES as error:
        raise SearchError(f"{name} does not load: {explain(error, name)}") from error
    return module


def function_in(module: ModuleType, name: str) -> Callable[..., Any]:
    found = getattr(module, name, None)
    if callable(found):
        return found  # type: ignore[no-any-return]
    own = [k for k, f in vars(module).items() if getattr(f, "__module__", "") == module.__name__]
    hint = f"; it defines {', '.join(own)}" if own else ""
    raise SearchError(f"{module.__file__} has no function {name!r}{hint}")


def name_of(function: Callable[..., Any]) -> str:
    name = getattr(function, "__name__", "<unnamed>")
    return "the given function" if name.startswith("<") else name


def require_arguments(
    function: Callable[..., Any], *names: str, keywords: Sequence[str] = ()
) -> None:
    """Refuse a function that cannot be called with these arguments."""
    try:
        inspect.signature(function).bind(*names, **dict.fromkeys(keywords))
    except ValueError:
        pass  # some built-in functions do not tell their signature
    except TypeError as error:
        wanted = f"must be callable with ({', '.join([*names, *keywords])})"
        raise SearchError(f"{name_of(function)} {wanted}: {error}") from None


def private(instance: Any) -> Any:
    """Return an instance that a user's function cannot spoil for us, in the same order."""
    if not isinstance(instance, nx.Graph):
        return unpack(instance)
    if type(instance) is nx.Graph:
        return _plain_copy(instance)
    copy: Any = instance.copy()  # which lists the neighbors of a vertex in another order
    for v, neighbors in instance.adjacency():
        copy._adj[v] = {u: copy._adj[v][u] for u in neighbors}
    if isinstance(instance, nx.DiGraph):
        for v, tails in instance.pred.items():
            copy._pred[v] = {u: copy._pred[v][u] for u in tails}
    return copy


def _plain_copy(graph: Any) -> Any:
    """Copy the dictionaries that make up a graph, which is three times as fast as its own way."""
    copy: Any = nx.Graph()
    copy.graph.update(graph.graph)
    copy._node.update({v: attributes.copy() for v, attributes in graph._node.items()})
    adjacency = copy._adj
    for v, neighbors in graph._adj.items():
        adjacency[v] = own = {}
        for u, attributes in neighbors.items():  # both ends of an edge share its attributes
            own[u] = adjacency[u][v] if u in adjacency and u != v else attributes.copy()
    return copy


def as_predicate(function: Callable[..., Any], keywords: Sequence[str] = ()) -> Callable[..., bool]:
    """Insist on True or False: a forgotten return or a generator would pass for an answer."""
    require_arguments(function, "instance", keywords=keywords)

    def predicate(instance: Any, **varied: Any) -> bool:
        try:
            answer = function(private(instance), **varied)
        except FAILURES as error:
            raise refusal(raised(function, error), instance, varied) from error
        if type(answer).__name__ not in ("bool", "bool_"):  # NumPy has one of its own
            raise refusal(
                f"{name_of(function)} returned {answer!r:.80}, not True or False", instance, varied
            )
        return bool(answer)

    def refusal(cause: str, instance: Any, varied: dict[str, Any]) -> SearchError:
        given = "".join(f", {name}={value}" for name, value in varied.items())
        return SearchError(f"{cause}\non {describe(unpack(instance))}{given}")

    return predicate


def raised(function: Callable[..., Any], error: BaseException) -> str:
    home = getattr(getattr(inspect.unwrap(function), "__code__", None), "co_filename", None)
    return f"{name_of(function)} raised {explain(error, home)}"


def explain(error: BaseException, file: str | None) -> str:
    """Name an exception, and the last line of ``file`` that it passed through.

    A lack of memory and an interrupt are no failures of the user's code, so they are passed on.
    That holds also if the user's code has wrapped an interrupt in an error of its own.
    """
    for cause in error, error.__cause__, error.__context__:
        if isinstance(cause, KeyboardInterrupt):
            raise cause
        if cause is not None and "pysolvers" in sys.modules:
            from checkers.oracles.sat import raise_if_interrupt

            raise_if_interrupt(cause)
    if isinstance(error, MemoryError):
        raise error
    text = f"{type(error).__name__}: {error}".removesuffix(": ")
    lines = [f.lineno for f in traceback.extract_tb(error.__traceback__) if f.filename == file]
    return f"{text} ({file}, line {lines[-1]})" if lines and Path(str(file)).is_file() else text
