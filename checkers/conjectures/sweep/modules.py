"""The user's own Python modules: those that are no part of Python, of a library or of us."""

import ast
import sys
import sysconfig
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from importlib.abc import MetaPathFinder, SourceLoader
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import resolve_name, spec_from_loader
from pathlib import Path
from typing import NamedTuple

from checkers.conjectures.functions import LOADED

OURS = ("checkers", "verified_hall")
_STANDARD = Path(sysconfig.get_path("stdlib"))


class Module(NamedTuple):
    path: str  # of its file; empty for a package that is only a folder
    source: bytes
    folders: list[str] | None  # of its submodules, if it is a package


def is_own(name: str) -> bool:
    if name.partition(".")[0] in ("__main__", *OURS):
        return False
    file, folders = _locate(name)
    if not (place := file or next(iter(folders or ()), None)):
        return False
    path = Path(place)
    is_installed = not {"site-packages", "dist-packages"}.isdisjoint(path.parts)
    return not is_installed and not path.is_relative_to(_STANDARD) and path.exists()


def add_with_imports(name: str, modules: dict[str, Module]) -> None:
    """Add an own module, its packages, and the own modules that an import in any of them names."""
    package = name.rpartition(".")[0]
    if name in modules or not is_own(name.partition(".")[0]) or not is_own(name):
        return
    file, folders = _locate(name)
    if file and not file.endswith(".py") and name not in sys.modules:
        return
    source = Path(file).read_bytes() if file else b""
    modules[name] = Module(file or "", source, None if folders is None else list(folders))
    for other in [package, *_imported(source, package if folders is None else name)]:
        if other:
            add_with_imports(other, modules)


def _locate(name: str) -> tuple[str | None, Sequence[str] | None]:
    """Return the file and the folders of a module, without importing it."""
    if module := sys.modules.get(name):
        if name == LOADED and module.__spec__:  # its __file__ is as the user has typed it
            return module.__spec__.origin, None
        return vars(module).get("__file__"), vars(module).get("__path__")
    package = name.rpartition(".")[0]
    folders = _locate(package)[1] if package else sys.path
    with suppress(ImportError, KeyError, ValueError):
        if folders and (spec := PathFinder.find_spec(name, list(folders))):
            return spec.origin, spec.submodule_search_locations
    return None, None


def _imported(source: bytes, package: str) -> Iterator[str]:
    """Yield each name in an import statement that could be a module."""
    try:
        tree = ast.parse(source)
    except (SyntaxError, ValueError):
        return
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            with suppress(ImportError):
                module = resolve_name("." * node.level + (node.module or ""), package)
                yield module
                yield from (f"{module}.{alias.name}" for alias in node.names)


class _Importer(MetaPathFinder, SourceLoader):  # type: ignore[misc]
    def __init__(self, modules: dict[str, Module]) -> None:
        self._modules = modules

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        module = self._modules.get(name)
        if module is None or module.path.endswith((".so", ".pyd", ".pyc")):
            return None  # compiled code has to be where it is on the client
        if spec := spec_from_loader(name, self):
            spec.submodule_search_locations = module.folders
        return spec

    def get_filename(self, name: str) -> str:
        return self._modules[name].path or name

    def get_data(self, path: str) -> bytes:
        return next((m.source for m in self._modules.values() if m.path == path), b"")


@contextmanager
def importable(modules: dict[str, Module]) -> Iterator[None]:
    """Within the block, import these modules from their sources, whatever the disk holds."""
    importer = _Importer(modules)
    tops = [module for name, module in modules.items() if "." not in name and not module.folders]
    folders = [str(Path(module.path).parent) for module in tops]
    sys.meta_path.insert(0, importer)
    sys.path.extend(folders)
    try:
        yield
    finally:
        sys.meta_path.remove(importer)
        for folder in folders:
            sys.path.remove(folder)
        for name in modules:
            sys.modules.pop(name, None)
