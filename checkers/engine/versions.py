"""Which code is running."""

from functools import cache
from hashlib import sha256
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]  # holds both of our packages
LIBRARIES = ("verified-hall", "python-sat", "z3-solver", "networkx", "canonaut", "dratify")


def fingerprint() -> str:
    """Hash the source of this installation. A version number would miss a local edit."""
    paths = [*ROOT.glob("verified_hall/**/*.py"), *ROOT.glob("checkers/**/*.py")]
    digest = sha256()
    for name in sorted(path.relative_to(ROOT).as_posix() for path in paths if path.is_file()):
        source = (ROOT / name).read_bytes().replace(b"\r\n", b"\n")
        digest.update(name.encode() + b"\0" + source + b"\0")
    return digest.hexdigest()


@cache
def versions() -> dict[str, str]:
    """Return the versions of the distributions that results depend on."""
    from importlib.metadata import version

    return {name: version(name) for name in LIBRARIES}


def installation(code: str | None = None) -> dict[str, str]:
    """Return what all processes of a run must share, so that its manifest speaks for each."""
    return {"code": code or fingerprint(), **versions()}


def difference(ours: dict[str, str], theirs: object) -> str:
    """Say how another installation differs from ours, if it does."""
    if not isinstance(theirs, dict) or theirs.get("code") != ours["code"]:
        return "other code"
    others = (name for name in ours if theirs.get(name) != ours[name])
    return ", ".join(f"{name} {theirs.get(name)}, not {ours[name]}" for name in others)
