"""What makes a search the same search: its arguments, and the code and data that they stand for."""

import dis
import os
import shutil
import sys
from collections.abc import Iterator, Mapping, Set
from contextlib import suppress
from dataclasses import fields, is_dataclass
from functools import partial, reduce
from hashlib import file_digest, sha256
from numbers import Number
from pathlib import Path
from types import CodeType, FunctionType, MethodType, ModuleType
from typing import Any

import networkx as nx

from checkers.conjectures.functions import LOADED, name_of
from checkers.conjectures.programs.processes import words_of
from checkers.conjectures.result import SearchError
from checkers.conjectures.sweep.files import InstanceFile
from checkers.conjectures.sweep.modules import Module, add_with_imports, is_own
from checkers.conjectures.sweep.sources import Generated, Source
from checkers.conjectures.trials.trial import Recipe
from checkers.engine.versions import installation
from checkers.families.nauty import generators

SCRATCH = "empty"  # a container or a file that was empty at the start is a place to write to
HASH = "#"  # begins a value that is only good for comparing


def identity_of(source: Source, recipe: Recipe, finds_all: bool) -> dict[str, str]:
    """Return, by name, all that the result of a search depends on, as far as it can be seen."""
    identity = {"part": str(source.part), "all": str(finds_all)}
    if isinstance(source, Generated):
        identity |= {name: str(bound) for name, bound in vars(source.scope).items()}
        identity["generator"] = "nauty" if source.nauty else "built-in"
        if source.nauty:  # another build may split a family otherwise
            identity["build of nauty"] = _hashed(*map(file_hash, generators()))
    else:
        identity |= _of_instances(source.instances)
    subject = Subject(recipe)
    identity |= subject.arguments
    for name, module in subject.modules.items():
        file = Path(module.path).name if name == LOADED else name
        identity[f"{'file' if name == LOADED else 'module'} {file}"] = _hashed(repr(module.source))
    identity |= {f"file {name}": hash for name, hash in subject.files.items()}
    identity |= subject.variables
    versions = installation()
    return identity | {"version of our code": HASH + versions.pop("code")} | versions


def _of_instances(instances: Any) -> dict[str, str]:
    advice = "save them to a file first, or to a list"
    if isinstance(instances, InstanceFile):
        if instances.is_pipe:
            raise SearchError(f"a pipe cannot be read again, so it cannot be resumed; {advice}")
        options = {name: value for name, value in instances.options.items() if not callable(value)}
        reading = {"read-as": instances.family, "format": instances.format, **options}
        identity = {"instances": Path(instances.path).name}
        identity[f"content of {identity['instances']}"] = file_hash(instances.path)
        return identity | {name: str(value) for name, value in reading.items() if value is not None}
    if isinstance(instances, Iterator):
        raise SearchError(f"a generator cannot be read again, so it cannot be resumed; {advice}")
    digest = sha256()
    for instance in instances:
        digest.update(_Values().text(instance).encode(errors="backslashreplace"))
    return {"instances": "a collection", "collection of instances": HASH + digest.hexdigest()}


def file_hash(path: str) -> str:
    with open(path, "rb") as file:
        if not os.fstat(file.fileno()).st_size:
            return SCRATCH
        return HASH + file_digest(file, "sha256").hexdigest()


def _hashed(*texts: str) -> str:
    return HASH + sha256(repr(texts).encode()).hexdigest()


class Subject:
    """What is tested: the arguments of a recipe, and all of the user's that they reach."""

    def __init__(self, recipe: Recipe) -> None:
        values = _Values()
        self.arguments: dict[str, str] = {}
        self.files: dict[str, str] = {}  # that a command names, with their hashes
        for name, value in recipe.keywords.items():
            if name == "algorithm" and not callable(value):
                self._add_command(words_of(value))
            elif value is None or isinstance(value, str | Number):
                self.arguments[name] = str(value)
            else:
                self.arguments[name] = getattr(value, "name", None) or name_of(value)
                self.arguments[f"definition of the {name}"] = _hashed(values.text(value))
        if LOADED in sys.modules:
            add_with_imports(LOADED, values.modules)
        self.modules, self.variables = values.modules, values.variables

    def _add_command(self, words: list[str]) -> None:
        self.arguments["algorithm"] = " ".join(words)
        for word in words:
            if os.path.isfile(word):
                self.files[word] = file_hash(word)
        if (program := shutil.which(words[0])) and words[0] not in self.files:
            self.arguments[f"build of {words[0]}"] = file_hash(program)


class _Values:
    """Writes a value as a text that is the same in every process.

    What a module defines stands for itself by name, and an own module is noted with its source.
    Other functions, as those of a script or a notebook, are written with their code, and the
    variables that they read are noted.
    """

    def __init__(self) -> None:
        self.modules: dict[str, Module] = {}
        self.variables: dict[str, str] = {}
        self._open: set[int] = set()  # the values that are being written
        self._noted: set[tuple[int, str]] = set()

    def text(self, value: Any) -> str:
        if value is None or isinstance(value, str | bytes | Number | range):
            return repr(value)
        if id(value) in self._open:
            return "..."
        self._open.add(id(value))
        text = self._named(value) or f"{type(value).__name__}({', '.join(self._parts(value))})"
        self._open.remove(id(value))
        return text

    def _named(self, value: Any) -> str:
        """Return the name under which a value can be imported, if there is one."""
        if isinstance(value, ModuleType):
            add_with_imports(value.__name__, self.modules)
            return value.__name__
        module, name = getattr(value, "__module__", None), getattr(value, "__qualname__", None)
        if not isinstance(module, str) or not isinstance(name, str) or module == "__main__":
            return ""
        add_with_imports(module, self.modules)
        with suppress(KeyError, AttributeError):
            if reduce(getattr, name.split("."), sys.modules[module]) is value:
                return f"{module}.{name}"
        return ""

    def _parts(self, value: Any) -> Iterator[str]:
        if isinstance(value, Set):
            yield from sorted(map(self.text, value))
        elif isinstance(value, FunctionType):
            self._note_variables(value)
            yield from map(self.text, [value.__code__, value.__defaults__, value.__kwdefaults__])
        elif (parts := _contents(value)) is not None:
            yield from map(self.text, parts)
        elif is_own(type(value).__module__) or type(value).__module__ == "__main__":
            yield from map(self.text, [type(value), getattr(value, "__dict__", None)])
        elif " at 0x" not in repr(value):
            yield repr(value)

    def _note_variables(self, function: FunctionType) -> None:
        """Note what a function reads from outside. What it assigns to is its own bookkeeping."""
        steps = list(_instructions(function.__code__))
        assigned = {s.argval for s in steps if s.opname in ("STORE_GLOBAL", "STORE_DEREF")}
        read: list[tuple[object, str, Any]] = []
        cells = function.__closure__ or ()
        for name, cell in zip(function.__code__.co_freevars, cells, strict=True):
            with suppress(ValueError):  # it has no value yet
                read.append((cell, name, cell.cell_contents))
        names = function.__globals__
        if names.get("__name__") == "__main__" or names.get("__name__") not in sys.modules:
            loaded = dict.fromkeys(s.argval for s in steps if s.opname == "LOAD_GLOBAL")
            read += [(names, name, names[name]) for name in loaded if name in names]
        for home, name, value in read:
            if name in assigned or (id(home), name) in self._noted:
                continue
            self._noted.add((id(home), name))
            key = f"value of {name}"
            while key in self.variables:
                key += "'"
            self.variables[key] = SCRATCH
            if not isinstance(value, list | dict | set) or value:
                self.variables[key] = _hashed(self.text(value))


def _contents(value: Any) -> list[Any] | None:
    """Return what a value of a known kind consists of."""
    if isinstance(value, nx.Graph):
        return [value.graph, dict(value.nodes(data=True)), dict(value.adjacency())]
    if isinstance(value, Mapping):
        return list(value.items())
    if isinstance(value, list | tuple):
        return list(value)
    if isinstance(value, CodeType):
        return [value.co_code, value.co_consts, value.co_names, value.co_varnames]
    if isinstance(value, partial):
        return [value.func, value.args, value.keywords]
    if isinstance(value, MethodType):
        return [value.__func__, value.__self__]
    if isinstance(value, type):
        members = {k: v for k, v in vars(value).items() if callable(v) or not k.startswith("_")}
        return [value.__bases__, members]
    if is_dataclass(value):
        return [type(value), *(getattr(value, field.name, None) for field in fields(value))]
    if hasattr(value, "__wrapped__"):
        return [value.__wrapped__]
    if hasattr(value, "tolist"):  # NumPy abridges what it prints
        return [value.tolist()]
    return None


def _instructions(code: CodeType) -> Iterator[dis.Instruction]:
    yield from dis.get_instructions(code)
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _instructions(constant)


def difference(then: Mapping[str, str], now: Mapping[str, str]) -> str:
    """Say how a stored identity differs from the present one, if it does."""
    for name in [*now, *then]:
        old, new = then.get(name), now.get(name)
        is_written_since = old is None and name.startswith("file ")
        if old in (new, SCRATCH) or is_written_since:
            continue
        if old is None:
            return f"no {name}"
        if new is None:
            return name if old.startswith(HASH) else f"{name} {old}"
        return f"another {name}" if old.startswith(HASH) else f"{name} {old}, not {new}"
    return ""
