"""The claims that a run can draw on: ours, and those of a user's Python file."""

import re
import sys
import traceback
from collections.abc import Mapping
from contextlib import redirect_stdout
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import cache
from hashlib import sha256
from importlib.util import decode_source
from os import PathLike
from pathlib import Path
from types import ModuleType

from checkers import claims
from checkers.engine.errors import RunError, describe
from checkers.framework.check import Check, Claim, Settings

SAFE_NAME = re.compile(r"\w[\w-]*")  # claims name folders, and checks begin the names of files
# Releases let users take these ids for claims of their own, so a user's claim still comes first.
FORMERLY_FREE = ("optimality",)


@dataclass(frozen=True)
class ClaimsFile:
    """A user's file. Its text travels with each task, so that a worker needs no copy of it."""

    path: str
    source: str

    @classmethod
    def read(cls, path: str | PathLike[str] | None) -> "ClaimsFile | None":
        if path is None:
            return None
        try:
            return cls(str(Path(path).absolute()), decode_source(Path(path).read_bytes()))
        except (OSError, SyntaxError, UnicodeError) as error:
            raise RunError(f"{path}: {getattr(error, 'strerror', None) or error}") from error

    def digest(self) -> str:
        """Hash the file, and the modules beside it that have been imported."""
        folder, digest = Path(self.path).parent, sha256(self.source.encode())
        for name, module in sorted(sys.modules.items()):
            package = name.partition(".")[0]
            file = str(getattr(module, "__dict__", {}).get("__file__"))
            beside = file.startswith(str(folder / package)) and Path(file).is_file()
            if beside and package not in ("checkers", "verified_hall"):
                digest.update(Path(file).read_bytes())
        return digest.hexdigest()

    def place(self, error: BaseException) -> str:
        """Name the line at which an error arose, in this file or in a module beside it."""
        places = [(f.filename, f.lineno) for f in traceback.extract_tb(error.__traceback__)]
        if isinstance(error, SyntaxError):
            places.append((str(error.filename), error.lineno))
        own = [f"{x}:{line}" for x, line in places if Path(x).parent == Path(self.path).parent]
        return own[-1] if own else self.path


def claims_of(file: ClaimsFile | None) -> Mapping[str, Claim]:
    """Return the claims that a run checks unless some are named."""
    return _load(file) if file else claims.CLAIMS


def known_ids(file: ClaimsFile | None) -> list[str]:
    return list(dict.fromkeys([*claims.CLAIMS, *claims_of(file)]))


def our_claim(claim_id: str, result: str) -> Claim | None:
    """Return the claim of ours that has this id and states this result. A user's gives None."""
    if claim_id not in claims.CLAIMS:
        return None
    claim = claims.CLAIMS[claim_id]
    if claim_id in FORMERLY_FREE and claim.result != result:
        return None
    return claim


def find_claim(claim_id: str, file: ClaimsFile | None) -> Claim:
    """Return a claim with all the checks that a run or a run directory can name."""
    if file and claim_id in _load(file):
        return _load(file)[claim_id]
    if claim_id in claims.CLAIMS:
        claim = claims.CLAIMS[claim_id]
        return _with_other_checks(claim) if claim_id in claims.IDS else claim
    close = get_close_matches(claim_id, known_ids(file), n=1)
    hint = f"did you mean {close[0]}?" if close else "`verified-hall claims` lists them"
    raise RunError(f"there is no claim {claim_id!r}; {hint}")


def _with_other_checks(claim: Claim) -> Claim:
    """Add the regression checks and the superseded ones. A plain run never imports either."""

    def regression(settings: Settings) -> list[Check]:
        from checkers.regression import checks

        return checks(claim.id, settings)

    def superseded(settings: Settings) -> list[Check]:
        from checkers.superseded import checks

        return list(checks(claim, settings))

    return replace(claim, regression=regression, superseded=superseded)


@cache
def _load(file: ClaimsFile) -> dict[str, Claim]:
    names = _execute(file)
    found = names.get("CLAIMS", claims.CLAIMS)
    if found is claims.CLAIMS:  # which `from checkers.claims import *` brings along
        found = [names.get("CLAIM")]
    if not (found and isinstance(found, list | tuple) and all(isinstance(c, Claim) for c in found)):
        raise RunError(f"{file.path}: it must set CLAIM to a Claim, or CLAIMS to a list of them")
    loaded: dict[str, Claim] = {}
    for claim in found:
        if not (isinstance(claim.id, str) and SAFE_NAME.fullmatch(claim.id)):
            raise RunError(f"{file.path}: the id {claim.id!r} is not made of letters, digits and -")
        reserved = claim.id in claims.CLAIMS and claim.id not in FORMERLY_FREE
        if reserved or claim.id in loaded:
            raise RunError(f"{file.path}: there already is a claim {claim.id}")
        loaded[claim.id] = claim
    return loaded


def _execute(file: ClaimsFile) -> dict[str, object]:
    """Run the file as a module that, like a script, can import the files beside it."""
    module = sys.modules["__claims__"] = ModuleType("__claims__")
    module.__file__ = file.path
    if (folder := str(Path(file.path).parent)) not in sys.path:
        sys.path.append(folder)
    try:
        with redirect_stdout(sys.stderr):
            exec(compile(file.source, file.path, "exec"), vars(module))
    except MemoryError:
        raise
    except (Exception, SystemExit) as error:
        raise RunError(f"{file.place(error)}: {describe(error)}") from error
    return vars(module)
